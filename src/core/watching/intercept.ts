import { type Data, shared } from '../base/index.js';
import { isCustom, isElement } from '../dom/index.js';
import type { Stop } from '../messages/index.js';

/** The prototypes that we slipped under objects, each with its number of accessors. */
const layers = shared('layers', () => new WeakMap<object, number>());

/**
 * Puts an accessor in front of the property. For an inherited or unset one it goes on a prototype
 * of the object's own, since Lit and others take an own property for a value set by the page.
 */
export function intercept(
  owner: Data,
  name: string,
  onAssigned: (value: unknown, becameOwn: boolean) => void,
): Stop {
  const own = Object.getOwnPropertyDescriptor(owner, name);
  // A page may have thousands of fields and options, and a prototype for each would slow them all.
  const inPlace = own ?? (isElement(owner) && !isCustom(owner) && 'form' in owner && name in owner);
  const holder = inPlace ? owner : holdLayer(owner);
  const get = (): unknown => {
    if (!own) return Reflect.get(prototypeOf(holder), name, owner);
    return own.get ? own.get.call(owner) : own.value;
  };
  const set = (value: unknown) => {
    if (!own) Reflect.set(prototypeOf(holder), name, value, owner);
    else if (own.writable) own.value = value;
    else own.set?.call(owner, value);
    onAssigned(value, !inPlace && Object.hasOwn(owner, name));
  };
  const enumerable = !!own?.enumerable;
  Reflect.defineProperty(holder, name, { get, set, configurable: true, enumerable });

  return () => {
    if (!inPlace) releaseLayer(owner, holder);
    if (Object.getOwnPropertyDescriptor(holder, name)?.get !== get) return;
    if (own) Reflect.defineProperty(holder, name, own);
    else Reflect.deleteProperty(holder, name);
  };
}

function holdLayer(owner: object): object {
  const prototype = prototypeOf(owner);
  const layer = layers.has(prototype) ? prototype : (Object.create(prototype) as object);
  Reflect.setPrototypeOf(owner, layer);
  layers.set(layer, (layers.get(layer) ?? 0) + 1);
  return layer;
}

function releaseLayer(owner: object, layer: object): void {
  const left = layers.get(layer)! - 1;
  layers.set(layer, left);
  // An upgrade replaces the prototype, and the layer with it.
  if (!left && prototypeOf(owner) === layer) Reflect.setPrototypeOf(owner, prototypeOf(layer));
}

function prototypeOf(object: object): object {
  return Object.getPrototypeOf(object) as object;
}

/** Like `in`, but blind to the accessors that only watch for a property. */
export function hasProperty(owner: object, name: string): boolean {
  const prototype = Reflect.getPrototypeOf(owner) ?? {};
  return (
    Object.hasOwn(owner, name) ||
    name in (layers.has(prototype) ? prototypeOf(prototype) : prototype)
  );
}
