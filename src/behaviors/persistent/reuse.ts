import { type Data, getOrCreate, isPlainObject } from '../../core/base/index.js';
import { encode } from './format.js';

/**
 * The fresh value, made of the old one's objects where they are the same records. Rows, and names
 * that hold an item, go by the object. Only one that an `id` vouches for is changed in place.
 */
export function reuse(old: unknown, fresh: unknown): unknown {
  if (Array.isArray(old) && Array.isArray(fresh)) return reuseMembers(old, fresh);
  if (!isPlainObject(old) || !isPlainObject(fresh)) return fresh;
  if (identityOf(old) !== identityOf(fresh)) {
    return Object.fromEntries(
      Object.entries(fresh).map(([key, member]) => [key, reuse(old[key], member)]),
    );
  }
  if (textOf(old) === textOf(fresh)) return old;
  for (const key of Object.keys(old)) if (!Object.hasOwn(fresh, key)) delete old[key];
  for (const [key, member] of Object.entries(fresh))
    if (key !== '__proto__') old[key] = reuse(old[key], member);
  return old;
}

function reuseMembers(old: unknown[], fresh: unknown[]): unknown[] {
  const waiting = new Map<string, unknown[]>();
  for (const member of old.filter(isPlainObject))
    getOrCreate(waiting, identityOf(member), () => []).push(member);
  return fresh.map((member) =>
    isPlainObject(member) ? reuse(waiting.get(identityOf(member))?.shift(), member) : member,
  );
}

function identityOf(record: Data): string {
  return record.id == null ? textOf(record) : `id ${textOf(record.id)}`;
}

function textOf(value: unknown): string {
  return JSON.stringify(encode(value));
}
