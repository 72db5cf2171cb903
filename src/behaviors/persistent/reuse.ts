import { type Data, getOrCreate, isPlainObject } from '../../core/base/index.js';
import { encode } from './format.js';

/** The fresh value, made of the old one's objects where it can be. Rows, and names that hold an item, go by the object. */
export function reuse(old: unknown, fresh: unknown): unknown {
  if (Array.isArray(old) && Array.isArray(fresh)) return reuseItems(old, fresh);
  if (!isPlainObject(old) || !isPlainObject(fresh)) return fresh;
  return textOf(old) === textOf(fresh) ? old : reuseMembers(old, fresh);
}

function reuseMembers(old: Data, fresh: Data): Data {
  const entries = Object.entries(fresh);
  return Object.fromEntries(
    entries.map(([key, one]) => [key, Object.hasOwn(old, key) ? reuse(old[key], one) : one]),
  );
}

function reuseItems(old: unknown[], fresh: unknown[]): unknown[] {
  const waiting = new Map<string, Data[]>();
  for (const item of old.filter(isPlainObject))
    getOrCreate(waiting, identityOf(item), () => []).push(item);
  return fresh.map((item) => {
    const same = isPlainObject(item) && waiting.get(identityOf(item))?.shift();
    if (!same || !mayUpdate(same, item)) return reuse(same, item);
    return Object.assign(same, reuseMembers(same, item));
  });
}

/** Other names may hold the item too, so it is changed only if it is surely the same record. */
function mayUpdate(old: Data, fresh: Data): boolean {
  const isKept = (key: string) =>
    Object.hasOwn(fresh, key) && Object.getOwnPropertyDescriptor(old, key)!.writable;
  return (
    old.id != null &&
    Object.isExtensible(old) &&
    !Object.hasOwn(fresh, '__proto__') &&
    Object.keys(old).every(isKept)
  );
}

function identityOf(item: Data): string {
  return item.id == null ? textOf(item) : `id ${textOf(item.id)}`;
}

function textOf(value: unknown): string {
  return JSON.stringify(encode(value));
}
