// Writes to where an expression points. Data may have chosen any step of the way.
import { isObject } from '../base/index.js';
import { isElement } from '../dom/index.js';
import { fail, quote } from '../messages/index.js';
import { Cause, announceContents } from '../updates/index.js';
import { GLOBALS, type Place, holderAt } from '../expression/index.js';
import { checkChosenKey } from './merge.js';
import { deferIfInUse } from './deferring.js';
import { pathTarget } from './targets.js';

export function isAssignable({ path, isValue }: Place): boolean {
  return !isValue || path.length > 1;
}

export function checkAssignable(place: Place): void {
  if (!isAssignable(place)) {
    fail(
      'bad-binding',
      `${quote(place.path[0])} cannot be assigned; assign a property of it, or its place in the list, as in tags[i]`,
    );
  }
}

/** The properties of `host` are state, which the next statement may read. Other elements' may wait for a gesture. */
export function writePlace(place: Place, value: unknown, host: unknown, always?: boolean): void {
  checkAssignable(place);
  const { start, path, isKeyChosen } = place;
  const name = path.at(-1);
  const trail = [start as object];
  const holder = holderAt(place, (object) => trail.push(object));
  if (Object.values(GLOBALS).includes(holder)) fail('refused', 'changing a global is refused');
  if (isKeyChosen && isObject(holder)) checkChosenKey(holder, name!);

  // The rules for an element apply however it was reached.
  const last = Math.max(0, isObject(holder) ? trail.findLastIndex(isElement) : 0);
  const owner = trail[last]!;
  // Without its element, it cannot be told from the address of a script.
  if (name === 'baseVal' && !isElement(owner))
    fail('refused', 'baseVal is refused, except in a path from its element');
  const rest = path.slice(last);
  const target = pathTarget(rest);
  const isSpared = isElement(owner) && owner !== host;
  (isSpared ? deferIfInUse(rest.join('.'), target) : target).write(owner, value, always);
  announceWrite(place);
}

/** Tells whatever has read through the same objects of a write to a nested path. */
export function announceWrite(place: Place, cause = Cause.Mutated): void {
  holderAt(place, (object) => announceContents(object, cause));
}
