// When a host such as a Lit element renders, any of its properties may have changed. This module
// compares a binding's new result with its previous one, so that needless writes are skipped.
import { type Data, getOrCreate, isPlainObject, isSameList } from '../base/index.js';
import { oncePerBatch } from '../updates/index.js';
import { MAX_DEPTH } from '../config/index.js';

/** Returns a shallow copy of the array. All bindings in a batch share the same copy. */
export function snapshotOf(array: unknown[]): unknown[] {
  return oncePerBatch(array, 'copy', () => [...array]);
}

/** Returns whether the array still has the members of the copy. A batch compares each pair once. */
export function matchesSnapshot(copy: unknown[], array: unknown[]): boolean {
  const verdicts = oncePerBatch(copy, 'same', () => new Map<unknown[], boolean>());
  return getOrCreate(verdicts, array, () => isSameList(copy, array));
}

/**
 * Returns whether the result `now` is equivalent to the earlier result `before`. A getter may
 * create new objects each time it is read, which is detected by comparing `now` with a second
 * evaluation, `again`. Such objects are compared by content, and all others by identity. If the
 * result is an array, `before` may be a snapshot of it.
 */
export function isEquivalent(before: unknown, now: unknown, again: unknown, depth = 0): boolean {
  if (Object.is(now, again)) return Object.is(before, now);
  if (now instanceof Date) return before instanceof Date && Object.is(+before, +now);
  const [old, first, second] = [before, now, again].map(asKeyed);
  if (!old || !first || !second || depth > MAX_DEPTH) return false;
  const keys = Object.keys(first);
  return (
    keys.length === Object.keys(old).length &&
    keys.every((key) => key in old && isEquivalent(old[key], first[key], second[key], depth + 1))
  );
}

function asKeyed(value: unknown): Data | undefined {
  const members = value instanceof Set || value instanceof Map ? [...value] : value;
  return Array.isArray(members) || isPlainObject(members) ? (members as Data) : undefined;
}
