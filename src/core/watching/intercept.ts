import { type Data, sharedWeakMap } from '../base/index.js';
import type { Stop } from '../messages/index.js';

/** Maps each prototype that `intercept` has inserted to the number of accessors that use it. */
const insertedPrototypes = sharedWeakMap<object, number>('layers');

/**
 * Installs an accessor that forwards to the property and calls `onAssigned` after each assignment.
 * If the object has no own property of that name, the accessor goes on a prototype that is inserted
 * for this one object. Lit and other libraries would mistake an own property for a value that the
 * page has set.
 */
export function intercept(
  owner: Data,
  name: string,
  onAssigned: (value: unknown, becameOwn: boolean) => void,
): Stop {
  const own = Object.getOwnPropertyDescriptor(owner, name);
  const holder = own ? owner : retainInsertedPrototype(owner);
  const get = (): unknown => {
    if (!own) return Reflect.get(prototypeOf(holder), name, owner);
    return own.get ? own.get.call(owner) : own.value;
  };
  const set = (value: unknown) => {
    if (!own) Reflect.set(prototypeOf(holder), name, value, owner);
    else if (own.writable) own.value = value;
    else own.set?.call(owner, value);
    onAssigned(value, !own && Object.hasOwn(owner, name));
  };
  const enumerable = !!own?.enumerable;
  const restore = defineAccessor(holder, name, { get, set, configurable: true, enumerable }, own);
  return () => {
    if (!own) releaseInsertedPrototype(owner, holder);
    restore();
  };
}

/** Defines an accessor. The result puts the `original` property back, or else deletes the accessor. */
export function defineAccessor(
  holder: object,
  name: string,
  accessor: PropertyDescriptor,
  original?: PropertyDescriptor,
): Stop {
  Reflect.defineProperty(holder, name, accessor);
  return () => {
    // Another library may have put its own accessor in front since.
    if (Object.getOwnPropertyDescriptor(holder, name)?.get !== accessor.get) return;
    if (original) Reflect.defineProperty(holder, name, original);
    else Reflect.deleteProperty(holder, name);
  };
}

function retainInsertedPrototype(owner: object): object {
  const prototype = prototypeOf(owner);
  const inserted = insertedPrototypes.has(prototype)
    ? prototype
    : (Object.create(prototype) as object);
  Reflect.setPrototypeOf(owner, inserted);
  insertedPrototypes.set(inserted, (insertedPrototypes.get(inserted) ?? 0) + 1);
  return inserted;
}

function releaseInsertedPrototype(owner: object, inserted: object): void {
  const left = insertedPrototypes.get(inserted)! - 1;
  insertedPrototypes.set(inserted, left);
  // Upgrading a custom element replaces its prototype, so the inserted one may be gone already.
  if (!left && prototypeOf(owner) === inserted)
    Reflect.setPrototypeOf(owner, prototypeOf(inserted));
}

export function prototypeOf(object: object): object {
  return Object.getPrototypeOf(object) as object;
}

/**
 * Works like the `in` operator, but ignores the accessors on a prototype that `intercept` inserted.
 */
export function hasProperty(owner: object, name: string): boolean {
  const prototype = Reflect.getPrototypeOf(owner) ?? {};
  return (
    Object.hasOwn(owner, name) ||
    name in (insertedPrototypes.has(prototype) ? prototypeOf(prototype) : prototype)
  );
}
