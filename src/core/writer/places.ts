// This module assigns to a place, which is the object and path that an expression refers to. Any
// step of the path may come from data, and so is not trusted.
import { isObject } from '../base/index.js';
import { isElement } from '../dom/index.js';
import { fail, quote } from '../messages/index.js';
import { Cause, announceContents } from '../updates/index.js';
import { GLOBALS, type Place, ownerOfLastStep } from '../expression/index.js';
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

/**
 * Assigns a value to a place. A property of `stateOwner` is written at once, because it is state
 * that the next statement may read. A write to any other element may wait for a gesture to end.
 */
export function writePlace(
  place: Place,
  value: unknown,
  stateOwner: unknown,
  always?: boolean,
): void {
  checkAssignable(place);
  const { start, path, isKeyChosen } = place;
  const name = path.at(-1);
  const objectsOnPath = [start as object];
  const holder = ownerOfLastStep(place, (object) => objectsOnPath.push(object));
  if (Object.values(GLOBALS).includes(holder)) fail('refused', 'changing a global is refused');
  if (isKeyChosen && isObject(holder)) checkChosenKey(holder, name!);

  // The write starts from the last element on the path, so that the checks for elements apply
  // however the element was reached.
  const last = Math.max(0, isObject(holder) ? objectsOnPath.findLastIndex(isElement) : 0);
  const owner = objectsOnPath[last]!;
  // Without the element, there is no way to tell whether `baseVal` is the URL of an SVG script.
  if (name === 'baseVal' && !isElement(owner))
    fail('refused', 'baseVal is refused, except in a path from its element');
  const rest = path.slice(last);
  const target = pathTarget(rest);
  const mayDefer = isElement(owner) && owner !== stateOwner;
  (mayDefer ? deferIfInUse(rest.join('.'), target) : target).write(owner, value, always);
  announceWrite(place);
}

/** Notifies the readers of every object along the place's path that its contents have changed. */
export function announceWrite(place: Place, cause = Cause.Mutated): void {
  ownerOfLastStep(place, (object) => announceContents(object, cause));
}
