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

/** Empties the set, and returns its former members as an array. */
export function drain<Item>(set: Set<Item>): Item[] {
  const items = [...set];
  set.clear();
  return items;
}

export type Data = Record<string, unknown>;

export function isObject(value: unknown): value is Data {
  return typeof value === 'object' && value !== null;
}

/** Returns whether the value is like an object literal, and not an array or a class instance. */
export function isPlainObject(value: unknown): value is Data {
  return isObject(value) && !Object.getPrototypeOf(Object.getPrototypeOf(value) ?? value);
}

export function toArray<Item>(value: Item | Item[]): Item[] {
  return Array.isArray(value) ? value : [value];
}

/** Converts a value to the text that a page shows. `null` and `undefined` give an empty string. */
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

/** Converts a value, or an array of values, to strings, to compare with the values of options. */
export function toTexts(value: unknown): string[] {
  return toArray(value).map(toText);
}
