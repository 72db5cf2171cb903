import { type Data, getOrCreate, isPlainObject, isSameList } from '../base/index.js';
import { oncePerBatch } from '../updates/index.js';
import { MAX_DEPTH } from '../config/index.js';

/** What the array holds. Its readers share the copy, and the comparison below. */
export function snapshotOf(array: unknown[]): unknown[] {
  return oncePerBatch(array, 'copy', () => [...array]);
}

export function holdsSame(copy: unknown[], array: unknown[]): boolean {
  const verdicts = oncePerBatch(copy, 'same', () => new Map<unknown[], boolean>());
  return getOrCreate(verdicts, array, () => isSameList(copy, array));
}

/**
 * Whether a result stands for the same as an earlier one. A getter may make its objects anew at each
 * reading, which shows in a second result. Those are compared by content, and all others by identity.
 * `before` may be a copy of an outermost array.
 */
export function isAsBefore(before: unknown, now: unknown, again: unknown, depth = 0): boolean {
  if (Object.is(now, again)) return Object.is(before, now);
  if (now instanceof Date) return before instanceof Date && Object.is(+before, +now);
  const [old, first, second] = [before, now, again].map(asKeyed);
  if (!old || !first || !second || depth > MAX_DEPTH) return false;
  const keys = Object.keys(first);
  return (
    keys.length === Object.keys(old).length &&
    keys.every((key) => key in old && isAsBefore(old[key], first[key], second[key], depth + 1))
  );
}

function asKeyed(value: unknown): Data | undefined {
  const members = value instanceof Set || value instanceof Map ? [...value] : value;
  return Array.isArray(members) || isPlainObject(members) ? (members as Data) : undefined;
}
