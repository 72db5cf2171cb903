import { type Data, getOrCreate, isObject, isPlainObject } from '../base/index.js';
import { rawOf, trackings } from '../updates/index.js';
import { announceAssignment, watch } from '../watching/index.js';
import { type Collection, CollectionTracker } from './collections.js';
import { ArrayTracker, ObjectTracker, isChange } from './objects.js';
import { Tracker, trackerOf } from './tracker.js';

/** Holds the getters that `trackFields` has installed, so that no field is converted twice. */
const fieldGetters = new WeakSet<object>();
const watchedNames = new WeakMap<object, Set<string>>();

/**
 * Makes data reactive at every depth. For a plain object, an array, a map or a set, the result is a
 * proxy, and all changes must be made through that proxy. Any other object is returned itself, with
 * its fields turned into tracked accessors.
 */
export function reactive<Value extends object>(object: Value): Value {
  if (!isObject(object)) throw new TypeError('reactive needs an object');
  const view = wrap(object) as Value;
  if (rawOf(view) === view && !Object.isFrozen(view)) trackFields(view as Data);
  return view;
}

/** Makes the running watcher depend on a property, even if the object does not have it yet. */
export function trackName(object: Data, name: string): void {
  const tracker = trackerOf(object);
  tracker?.track(name);
  if (tracker?.raw !== object || Object.hasOwn(object, name)) return;
  // This object has no proxy. Only `watch` can detect a new field on it, or a call of a setter that
  // keeps its value private.
  const watched = getOrCreate(watchedNames, object, () => new Set());
  if (watched.has(name)) return;
  watched.add(name);
  watch(object, name, () => {
    trackFields(object);
    tracker.announce(name);
  });
}

/** Returns the reactive proxy of a value, or the value itself if it cannot have a proxy. */
function wrap(value: unknown): unknown {
  return isObject(value) ? ((trackings.get(value) ?? trackerFor(value))?.view ?? value) : value;
}

/**
 * Creates the tracker and proxy for an object. An instance of a class gets none, because its
 * methods could not reach their private members through a proxy.
 */
function trackerFor(object: object): Tracker | undefined {
  const prototype: unknown = Object.getPrototypeOf(object);
  if (prototype === Map.prototype || prototype === Set.prototype)
    return new CollectionTracker(object as Collection, wrap);
  if (Object.isFrozen(object)) return undefined;
  if (isPlainObject(object)) return new ObjectTracker(object, wrap);
  return Array.isArray(object) && Array.isArray(prototype)
    ? new ArrayTracker(object, wrap)
    : undefined;
}

/** Turns an object's own fields into accessors that track reads and announce writes. */
function trackFields(object: Data): void {
  const tracker = trackerOf(object) ?? new Tracker(object, wrap);
  for (const name of Object.keys(object)) {
    const field = Object.getOwnPropertyDescriptor(object, name)!;
    // eslint-disable-next-line @typescript-eslint/unbound-method -- it is only looked up
    if (!field.configurable || field.writable === false || fieldGetters.has(field.get!)) continue;
    const read = () => wrap(field.get ? field.get.call(object) : field.value);
    const get = () => (tracker.track(name), read());
    const set = (value: unknown) => {
      const differs = !field.writable || isChange(read(), wrap(value));
      if (field.writable) field.value = rawOf(value);
      else field.set?.call(object, value);
      if (differs) tracker.announce(name);
    };
    fieldGetters.add(get);
    Object.defineProperty(object, name, { get, set });
    // Bindings that have read the field already hold the untracked data, and must read it again.
    announceAssignment(object, name);
  }
}
