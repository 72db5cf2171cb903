interface Store<Key, Value> {
  get(key: Key): Value | undefined;
  set(key: Key, value: Value): unknown;
}

export function getOrCreate<Key, Value>(
  store: Store<Key, Value>,
  key: Key,
  create: () => NoInfer<Value>,
): Value {
  let value = store.get(key);
  if (value === undefined) store.set(key, (value = create()));
  return value;
}

/** Empties a set and returns what it held. */
export function drain<Item>(set: Set<Item>): Item[] {
  const items = [...set];
  set.clear();
  return items;
}

/** A longer copy. `push` would set room aside for many more, in lists that mostly stay at one. */
export function withAdded<Item>(items: Item[] | undefined, item: Item): Item[] {
  return items?.length ? [...items, item] : [item];
}

export type Data = Record<string, unknown>;

export function isObject(value: unknown): value is Data {
  return typeof value === 'object' && value !== null;
}

/** An object literal, as opposed to an array or an instance of a class. */
export function isPlainObject(value: unknown): value is Data {
  return isObject(value) && !Object.getPrototypeOf(Object.getPrototypeOf(value) ?? value);
}

export function toArray<Item>(value: Item | Item[]): Item[] {
  return Array.isArray(value) ? value : [value];
}

/** Any value as the text a page shows for it. */
export function toText(value: unknown): string {
  // eslint-disable-next-line @typescript-eslint/no-base-to-string -- objects choose their own text
  return String(value ?? '');
}

export function isSameList(one: unknown[], other: unknown[]): boolean {
  return (
    one.length === other.length && one.every((member, index) => Object.is(member, other[index]))
  );
}

export function isList(value: unknown): value is unknown[] | Set<unknown> {
  return Array.isArray(value) || value instanceof Set;
}

export function sizeOf(list: unknown[] | Set<unknown>): number {
  return Array.isArray(list) ? list.length : list.size;
}

/** One value or several, each as text, which is how options are compared. */
export function toTexts(value: unknown): string[] {
  return toArray(value).map(toText);
}
