import { isObject } from '../../core/base/index.js';
import { fail } from '../../core/messages/index.js';
import { spread } from '../../core/updates/index.js';

const MAX_RANGE = 1_000_000;

/** What a list shows. */
export interface Items {
  values: unknown[];
  /** The key of each, where they come from an object. */
  labels?: string[] | undefined;
  /** True for the entries of a `Map`, which are new arrays at each reading. */
  areEntries?: boolean | undefined;
  /** The index of the first in the whole list. */
  offset: number;
}

/** An iterator gives its items only once, but a list may be read many times. */
const spent = new WeakMap<object, unknown[]>();

/**
 * A copy, with no holes, so that later changes to the user's list do not show until it is assigned.
 * Only a list whose rows have names takes a number or an object: elsewhere those are mistakes.
 */
export function itemsOf(list: unknown, hasNames: boolean): Items {
  if (list == null) return { values: [], offset: 0 };
  if (Symbol.iterator in Object(list)) {
    const values = spent.get(list) ?? spread(list as Iterable<unknown>);
    if ((list as Iterable<unknown>)[Symbol.iterator]() === list) spent.set(list, values);
    return { values, areEntries: list instanceof Map, offset: 0 };
  }
  if (hasNames && typeof list === 'number') {
    if (list > MAX_RANGE) fail('limit', `the range is over ${MAX_RANGE}`);
    return { values: Array.from({ length: list }, (_, index) => index + 1), offset: 0 };
  }
  if (hasNames && isObject(list) && !(list instanceof Promise))
    return { values: Object.values(list), labels: Object.keys(list), offset: 0 };
  return fail(
    'bad-option',
    `list must be iterable, but it is of type ${typeof list}; a number or an object needs a name, as in "n of 5"`,
  );
}

/** The items from one index to another. A bound that is missing or not a number leaves that end open. */
export function within(items: Items, lower: unknown, upper: unknown): Items {
  if (lower === undefined && upper === undefined) return items;
  const { values, labels } = items;
  const offset = Math.max(0, boundOf(lower, 0));
  const end = Math.max(0, boundOf(upper, Infinity) + 1);
  return {
    ...items,
    values: values.slice(offset, end),
    labels: labels?.slice(offset, end),
    offset,
  };
}

function boundOf(value: unknown, open: number): number {
  const bound = Math.floor(parseFloat(value as string));
  return isNaN(bound) ? open : bound;
}
