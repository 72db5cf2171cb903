import { camelCase, getOrCreate, isObject } from '../base/index.js';
import {
  SAVED_PREFIX,
  hiddenWrittenByBinding,
  isConnected,
  isCustom,
  isElement,
  isPlatformProperty,
  isRendered,
  native,
} from '../dom/index.js';
import { type Stop, report } from '../messages/index.js';
import { trackMembers } from '../updates/index.js';
import type { Path } from '../config/index.js';
import { watch } from '../watching/index.js';
import { afterGesture, isInUse, mustKeepLayout, pressedWithin } from '../controls/index.js';
import { type Target, pathTarget } from './targets.js';

/** Holds the function that cancels each postponed write, by element and by the target's name. */
const deferredWrites = new Map<object, Map<string, Stop>>();

/**
 * Wraps a target so that a write waits until the current click or key press ends, if the write
 * would disable or hide an element that the gesture needs.
 */
export function deferIfInUse(name: string, target: Target): Target {
  // The key of a class has a prefix, because a class may have the same name as a property. A
  // property and its attribute share one key.
  const key = target.list ? `${target.list}.${name}` : name;
  const disables = /^(disabled|inert|readonly)$/i.test(name);
  const reflows = name === 'hidden' || name === 'style.display';
  const property = camelCase(name.split('.')[0]!);

  function write(owner: object, value: unknown, always?: boolean): void {
    if (deferredWrites.size) deferredWrites.get(owner)?.get(key)?.();
    if (key === 'hidden') hiddenWrittenByBinding.add(owner);
    // A hidden control is already disabled by be-switched. Removing the marker keeps the control
    // disabled when it is shown again.
    if (key === 'disabled' && value && isElement(owner))
      native(owner).removeAttribute(`${SAVED_PREFIX}disabled`);
    if (!writeUnlessDisruptive(owner as Element, value, always))
      deferWrite(owner as Element, key, () => write(owner, value, always));
  }

  function writeUnlessDisruptive(element: Element, value: unknown, always?: boolean): boolean {
    if (reflows && mustKeepLayout()) return false;
    if (isInUse(element)) {
      if (disables ? !!value || value === '' : name === 'type' && value === 'button') return false;
      // A component's own property is written without the test for hiding. Writing and undoing
      // would run the component's code, and a component hides its content later anyway.
      const isComponentProperty =
        isCustom(element) && property in element && !isPlatformProperty(element, property);
      if (!isComponentProperty) return writeUnlessHiding(target, element, value, always);
    }
    target.write(element, value, always);
    return true;
  }
  const isCondition = target.list ?? (disables || /^(hidden|required|checked|open)$/.test(name));
  return { read: target.read, write, track: isCondition ? trackMembers : target.track };
}

export function propertyWriter(path: Path): Target['write'] {
  return deferIfInUse(path.join('.'), pathTarget(path)).write;
}

/**
 * Postpones a write until the gesture ends. A later write to the same name cancels the postponed
 * one, even if the later write comes from the page's own script.
 */
function deferWrite(element: Element, name: string, write: () => void): void {
  const byName = getOrCreate(deferredWrites, element, () => new Map());
  const cancel = () => {
    stopWatching();
    byName.delete(name);
    if (!byName.size) deferredWrites.delete(element);
  };
  const stopWatching = watch(element, name, cancel);
  byName.set(name, cancel);
  afterGesture(() => {
    try {
      if (byName.get(name) === cancel) write();
    } catch (error) {
      report(element, 'be-kit', error);
    }
  });
}

/**
 * Makes the write, and undoes it if it hides the element that is being pressed. Any class, style or
 * attribute may hide an element, so trying is the only way to know. Returns whether the write was
 * kept.
 */
function writeUnlessHiding(
  target: Target,
  owner: object,
  value: unknown,
  always?: boolean,
): boolean {
  const pressed = pressedWithin(owner);
  const live = pressed && target.read(owner);
  // A live object changes with the write, so it cannot serve as the old value. Only a style object
  // can be restored, from its `cssText`.
  const before = isObject(live) ? live.cssText : live;
  target.write(owner, value, always);
  if (!pressed || before === undefined || !isConnected(pressed) || isRendered(pressed)) return true;
  target.write(owner, before);
  // Layout is forced, because Firefox ignores keys in a field until the field is laid out again.
  native(pressed).getClientRects();
  return false;
}
