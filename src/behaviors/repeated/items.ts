import { isObject } from '../../core/base/index.js';
import { fail } from '../../core/messages/index.js';
import { copyMembers } from '../../core/updates/index.js';

const MAX_RANGE = 1_000_000;

/** The items that a list renders. */
export interface Items {
  values: unknown[];
  /** The property name of each item, if the list is an object. */
  labels?: string[] | undefined;
  /** True for the entries of a `Map`, which are new arrays each time the map is iterated. */
  areEntries?: boolean | undefined;
  /** The index of the first of these items in the whole list, before `lBound` is applied. */
  offset: number;
}

/** Caches the items of each iterator, which yields them only once but may be read many times. */
const iteratorItems = new WeakMap<object, unknown[]>();

/**
 * Copies the items into an array without holes, so that later changes to the page's list have no
 * effect until the binding is updated. A number or an object is accepted only if the rows have
 * names, as in `n of 5`. Otherwise such a value is likely a mistake.
 */
export function itemsOf(list: unknown, hasNames: boolean): Items {
  if (list == null) return { values: [], offset: 0 };
  if (Symbol.iterator in Object(list)) {
    const values = iteratorItems.get(list) ?? copyMembers(list as Iterable<unknown>);
    if ((list as Iterable<unknown>)[Symbol.iterator]() === list) iteratorItems.set(list, values);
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

/**
 * Returns the items from index `lower` to `upper`, inclusive. A bound that is missing or not a
 * number leaves that end open.
 */
export function sliceItems(items: Items, lower: unknown, upper: unknown): Items {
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
