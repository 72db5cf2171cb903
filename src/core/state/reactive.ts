import { type Data, getOrCreate, isObject, isPlainObject } from '../base/index.js';
import { rawOf, trackings } from '../updates/index.js';
import { announceAssignment, watch } from '../watching/index.js';
import { type Collection, CollectionTracker } from './collections.js';
import { ArrayTracker, ObjectTracker, isChange } from './objects.js';
import { Tracker, trackerOf } from './tracker.js';

/** The getters that track a field in place. */
const fieldGetters = new WeakSet<object>();
const watchedNames = new WeakMap<object, Set<string>>();

/**
 * Makes data tell of its changes, at every depth. A plain object, an array, a map or a set gets a
 * view, through which all changes must be made. Any other object has its fields tracked in place.
 */
export function reactive<Value extends object>(object: Value): Value {
  if (!isObject(object)) throw new TypeError('reactive needs an object');
  const view = wrap(object) as Value;
  if (rawOf(view) === view && !Object.isFrozen(view)) trackFields(view as Data);
  return view;
}

/** Makes the reader depend on a name that the object need not have. */
export function trackName(object: Data, name: string): void {
  const tracker = trackerOf(object);
  tracker?.track(name);
  if (tracker?.raw !== object || Object.hasOwn(object, name)) return;
  // With no view, only watching tells of a new field, or of a setter that keeps its value private.
  const watched = getOrCreate(watchedNames, object, () => new Set());
  if (watched.has(name)) return;
  watched.add(name);
  watch(object, name, () => {
    trackFields(object);
    tracker.announce(name);
  });
}

function wrap(value: unknown): unknown {
  return isObject(value) ? ((trackings.get(value) ?? trackerFor(value))?.view ?? value) : value;
}

/** None for an instance of a class, whose private members a view would not reach. */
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
    // What has read it already holds data that is not tracked.
    announceAssignment(object, name);
  }
}
