import { camelCase, getOrCreate, isObject } from '../base/index.js';
import {
  PARKED,
  hiddenByMarkup,
  isConnected,
  isCustom,
  isElement,
  isPlatformProperty,
  isRendered,
  native,
} from '../dom/index.js';
import { type Stop, report } from '../messages/index.js';
import type { Path } from '../config/index.js';
import { watch } from '../watching/index.js';
import { afterGesture, isInUse, isLayoutInUse, pressedWithin } from '../controls/index.js';
import { type Target, pathTarget } from './targets.js';

/** The writes that wait, by element and name, each with the function that calls it off. */
const held = new Map<object, Map<string, Stop>>();

/** Makes a write wait for the end of a gesture if it would disable or hide what the gesture needs. */
export function deferIfInUse(name: string, target: Target): Target {
  // A class may be named like a property. A property and its attribute are one place.
  const place = target.list ? `${target.list}.${name}` : name;
  const disables = /^(disabled|inert|readonly)$/i.test(name);
  const reflows = name === 'hidden' || name === 'style.display';
  const property = camelCase(name.split('.')[0]!);

  function write(owner: object, value: unknown, always?: boolean): void {
    if (held.size) held.get(owner)?.get(place)?.();
    if (place === 'hidden') hiddenByMarkup.add(owner);
    // A control that hides itself is disabled already, and must stay so when it shows.
    if (place === 'disabled' && value && isElement(owner))
      native(owner).removeAttribute(`${PARKED}disabled`);
    if (!writeUnlessCostly(owner as Element, value, always))
      hold(owner as Element, place, () => write(owner, value, always));
  }

  function writeUnlessCostly(element: Element, value: unknown, always?: boolean): boolean {
    if (reflows && isLayoutInUse()) return false;
    if (isInUse(element)) {
      if (disables ? !!value || value === '' : name === 'type' && value === 'button') return false;
      // Trying the write and taking it back would set off a component's own code, which hides later anyway.
      const isComponents =
        isCustom(element) && property in element && !isPlatformProperty(element, property);
      if (!isComponents) return writeUnlessHiding(target, element, value, always);
    }
    target.write(element, value, always);
    return true;
  }
  return { read: target.read, write };
}

export function propertyWriter(path: Path): Target['write'] {
  return deferIfInUse(path.join('.'), pathTarget(path)).write;
}

/** A later write of the same name calls it off, also one by the page's own script. */
function hold(element: Element, name: string, write: () => void): void {
  const byName = getOrCreate(held, element, () => new Map());
  const callOff = () => {
    stopWatching();
    byName.delete(name);
    if (!byName.size) held.delete(element);
  };
  const stopWatching = watch(element, name, callOff);
  byName.set(name, callOff);
  afterGesture(() => {
    try {
      if (byName.get(name) === callOff) write();
    } catch (error) {
      report(element, 'be-kit', error);
    }
  });
}

/** Any class, style or attribute may hide an element, so only trying it tells. Returns whether the write stands. */
function writeUnlessHiding(
  target: Target,
  owner: object,
  value: unknown,
  always?: boolean,
): boolean {
  const pressed = pressedWithin(owner);
  const live = pressed && target.read(owner);
  // An object changes with the write, so of those only a style can be put back.
  const before = isObject(live) ? live.cssText : live;
  target.write(owner, value, always);
  if (!pressed || before === undefined || !isConnected(pressed) || isRendered(pressed)) return true;
  target.write(owner, before);
  // Firefox takes no key into a field until it has been laid out again.
  native(pressed).getClientRects();
  return false;
}
