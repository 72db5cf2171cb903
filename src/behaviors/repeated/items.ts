import { fail } from '../../core/base/errors.js';

/** An iterator gives its items only once, but a list may be read many times. */
const spent = new WeakMap<object, unknown[]>();

/** A copy, with no holes, so that later changes to the user's list do not show until it is assigned. */
export function itemsOf(list: unknown): unknown[] {
  if (list == null) return [];
  if (!(Symbol.iterator in Object(list)))
    fail('bad-option', `list must be iterable, but it is of type ${typeof list}`);
  const items = spent.get(list) ?? [...(list as Iterable<unknown>)];
  if ((list as Iterable<unknown>)[Symbol.iterator]() === list) spent.set(list, items);
  return items;
}

/** A bound that is missing or not a number leaves that end open. */
export function boundOf(value: unknown, open: number): number {
  const bound = Math.floor(parseFloat(value as string));
  return isNaN(bound) ? open : bound;
}
