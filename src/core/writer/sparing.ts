import { isObject } from '../base/collections.js';
import { isConnected, isRendered, native } from '../base/dom.js';
import { report } from '../base/errors.js';
import { afterGesture, isAtStake, isGestureUnderWay, pressedWithin } from '../controls/gesture.js';
import type { Target } from './targets.js';

/** Makes a write wait for the end of a gesture if it would disable or hide what the gesture needs. */
export function sparingGestures(name: string, target: Target): Target {
  const disables = /^(disabled|inert|readonly)$/i.test(name);
  const held = new Map<object, unknown>();

  function write(owner: object, value: unknown, always?: boolean): void {
    if (held.size) held.delete(owner);
    if (!isGestureUnderWay()) return target.write(owner, value, always);
    const turnsOff = disables && (!!value || value === '') && isAtStake(owner);
    if (!turnsOff && writeUnlessHiding(target, owner, value, always)) return;
    held.set(owner, value);
    afterGesture(() => {
      try {
        if (held.has(owner)) write(owner, held.get(owner), always);
      } catch (error) {
        report(owner as Element, 'be-kit', error);
      }
    });
  }
  return { read: target.read, write };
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
