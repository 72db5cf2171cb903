// How a reader depends on the inside of an object. Reactive data tells of each key by itself. Any
// other object has one signal, which only actions and be-bound announce.
import { drain, getOrCreate, isObject, isPlainObject, shared } from '../base/index.js';
import { Cause, Signal, currentReader } from './graph.js';

/** What watches over one reactive object. */
export interface Tracking {
  readonly raw: object;
  /** What is handed out in the place of `raw`. */
  readonly view: object;
  /** Gives the view of a member, if it can have one. */
  readonly wrap: (member: unknown) => unknown;
  /** Makes the reader depend on all of its own members. */
  trackAll(): void;
  /** Tells of a change that was made to `raw`, past the view. */
  announceAll(cause: Cause): void;
}

/** By both the object and its view. */
export const trackings = shared('trackings', () => new WeakMap<object, Tracking>());

const contents = shared('contents', () => new WeakMap<object, Signal>());

/** Functions that track contents, put off until a change is announced, which on many pages is never. */
export const postponedTracking = shared('postponed', () => new Set<() => void>());

/** Whether it is a view, or an object that is tracked in place. */
export function isReactive(value: unknown): value is object {
  return isObject(value) && trackings.get(value)?.view === value;
}

/** The object behind a view. Any other value is itself. */
export function rawOf<Value>(value: Value): Value {
  return isObject(value) ? ((trackings.get(value)?.raw as Value) ?? value) : value;
}

/** A copy of the members, as iterating would give them. An array's view is spared a trap for each. */
export function spread(list: Iterable<unknown>): unknown[] {
  const tracking = Array.isArray(list) && isReactive(list) && trackings.get(list);
  return tracking ? [...(tracking.raw as unknown[])].map(tracking.wrap) : [...list];
}

/** The value or its counterpart, whichever the collection holds: a host has objects, a scope their views. */
export function asStoredIn(collection: unknown, value: unknown): unknown {
  const tracking = isObject(value) && trackings.get(value);
  if (!tracking) return value;
  const holds = (one: unknown) =>
    Array.isArray(collection)
      ? collection.includes(one)
      : (collection instanceof Set || collection instanceof Map) && collection.has(one);
  const other = value === tracking.raw ? tracking.view : tracking.raw;
  return holds(other) && !holds(value) ? other : value;
}

export function trackContents(object: object): void {
  if (currentReader() && rawOf(object) === object) getOrCreate(contents, object, newSignal).track();
}

export function announceContents(object: object, cause: Cause): void {
  signalOf(object)?.announce(cause);
  const tracking = trackings.get(object);
  if (tracking && tracking.view !== object) tracking.announceAll(cause);
}

/** For a change through a view, to those that have read the object itself. */
export function announceToRawReaders({ raw, view }: Tracking): void {
  if (raw !== view) signalOf(raw)?.announceToOthers(Cause.Rearranged);
}

/** For a result, whose members will be looked at once the reading is over. */
export function trackMembers(value: unknown): void {
  if (isReactive(value)) trackings.get(value)!.trackAll();
}

/** The same at every depth, for a result that is handed on whole. */
export function trackDeeply(value: unknown): void {
  if (!isObject(value)) return;
  const found = new Set<unknown>([value]);
  for (const one of found) {
    if (!isObject(one) || (one !== value && !isReactive(one))) continue;
    trackMembers(one);
    for (const member of valuesIn(one)) if (isReactive(member)) found.add(member);
  }
}

function valuesIn(object: object): Iterable<unknown> {
  if (Array.isArray(object) || object instanceof Set || object instanceof Map)
    return object.values() as Iterable<unknown>;
  if (!isPlainObject(object)) return [];
  if (isReactive(object)) return Object.values(object);
  // The getters of a host's own objects are not ours to run.
  return Object.keys(object).map(
    (key): unknown => Object.getOwnPropertyDescriptor(object, key)!.value,
  );
}

/** A deep copy. `structuredClone` alone would refuse a view, at any depth. */
export function clone<Value>(value: Value): Value {
  return structuredClone(withoutViews(value, new Map()) as Value);
}

function withoutViews(value: unknown, copies: Map<unknown, unknown>): unknown {
  if (copies.has(rawOf(value))) return copies.get(rawOf(value));
  const inner = (member: unknown) => withoutViews(member, copies);
  const note = <Copy>(copy: Copy) => (copies.set(rawOf(value), copy), copy);
  if (value instanceof Map) {
    const copy = note(new Map());
    value.forEach((member, key) => copy.set(inner(key), inner(member)));
  } else if (value instanceof Set) {
    const copy = note(new Set());
    value.forEach((member) => copy.add(inner(member)));
  } else if (Array.isArray(value) || isPlainObject(value)) {
    const copy = note(
      Array.isArray(value) ? new Array(value.length) : (Object.create(null) as object),
    );
    for (const [key, member] of Object.entries(value)) Reflect.set(copy, key, inner(member));
  } else return value;
  return copies.get(rawOf(value));
}

function signalOf(object: object): Signal | undefined {
  if (postponedTracking.size) for (const track of drain(postponedTracking)) track();
  return contents.get(object);
}

function newSignal(): Signal {
  return new Signal();
}
