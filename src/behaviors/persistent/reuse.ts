import { type Data, getOrCreate, isPlainObject } from '../../core/base/index.js';
import { rawOf } from '../../core/updates/index.js';
import { encode } from './format.js';

/**
 * Returns a value equal to `fresh` that is made of the objects in `old` wherever possible. Rows,
 * and names that refer to an item, recognize the item by its identity, which must therefore
 * survive.
 */
export function reuseObjects(old: unknown, fresh: unknown): unknown {
  if (Array.isArray(old) && Array.isArray(fresh)) return reuseItems(old, fresh);
  if (!isPlainObject(old) || !isPlainObject(fresh)) return fresh;
  return toEncodedJson(old) === toEncodedJson(fresh) ? old : reuseMembers(old, fresh);
}

/**
 * Gives the objects in `fresh` the getters that their counterparts in `old` have, because the storage
 * holds only what a getter once returned. The counterpart of a list's item is only a guess, so its
 * getter is used only if that gives the stored value.
 */
export function keepAccessors(old: unknown, fresh: unknown, isGuess?: boolean): unknown {
  if (Array.isArray(old) && Array.isArray(fresh))
    fresh.forEach((item, index) => keepAccessors(old[index] ?? old[0], item, true));
  else if (isPlainObject(old) && isPlainObject(fresh) && rawOf(fresh) === fresh) {
    for (const [key, member] of Object.entries(Object.getOwnPropertyDescriptors(old))) {
      const stored = Object.getOwnPropertyDescriptor(fresh, key);
      if (!member.get) keepAccessors(member.value, stored?.value, isGuess);
      // A getter that does not read `this` would go on describing the old object.
      else if (
        stored?.writable &&
        /\bthis\b/.test(member.get.toString()) &&
        (!isGuess || givesStoredValue(old, fresh, key))
      )
        Reflect.defineProperty(fresh, key, member);
    }
  }
  return fresh;
}

function givesStoredValue(old: Data, fresh: Data, key: string): boolean {
  try {
    return toEncodedJson(Reflect.get(rawOf(old), key, fresh)) === toEncodedJson(fresh[key]);
  } catch {
    return false;
  }
}

function reuseMembers(old: Data, fresh: Data): Data {
  const entries = Object.entries(fresh);
  return Object.fromEntries(
    entries.map(([key, one]) => [key, Object.hasOwn(old, key) ? reuseObjects(old[key], one) : one]),
  );
}

function reuseItems(old: unknown[], fresh: unknown[]): unknown[] {
  const waiting = new Map<string, Data[]>();
  for (const item of old.filter(isPlainObject))
    getOrCreate(waiting, identityOf(item), () => []).push(item);
  return fresh.map((item) => {
    const same = isPlainObject(item) && waiting.get(identityOf(item))?.shift();
    if (!same || !mayUpdate(same, item)) return reuseObjects(same, item);
    return Object.assign(same, reuseMembers(same, item));
  });
}

/**
 * Returns whether the old item may be changed in place. Other names may refer to the same object,
 * so that is allowed only if an `id` shows that both items are the same record.
 */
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
  return item.id == null ? toEncodedJson(item) : `id ${toEncodedJson(item.id)}`;
}

function toEncodedJson(value: unknown): string {
  return JSON.stringify(encode(value));
}
