// This module lets a watcher depend on the contents of an object. A reactive object has a signal
// for each key. Any other object has a single signal for all its contents, which changes only when
// an action or be-bound writes to the object, or when its reactive proxy is written to.
import {
  drain,
  getOrCreate,
  isObject,
  isPlainObject,
  shared,
  sharedWeakMap,
} from '../base/index.js';
import { Cause, Signal, currentReader } from './graph.js';

/** Tracks the reads and writes of one reactive object. The `state` folder implements this. */
export interface Tracking {
  readonly raw: object;
  /** The proxy that is used in place of `raw`, or `raw` itself if it is tracked by accessors. */
  readonly view: object;
  /** Returns the reactive proxy of a member, or the member itself if it cannot have one. */
  readonly wrap: (member: unknown) => unknown;
  /** Makes the current reader depend on all of the object's own members. */
  trackAll(): void;
  /** Announces a change that was made directly to `raw`, bypassing the proxy. */
  announceAll(cause: Cause): void;
}

/** Maps both the original object and its proxy to their `Tracking`. */
export const trackings = sharedWeakMap<object, Tracking>('trackings');

/** Holds the single signal for the contents of each object that was read without a proxy. */
const contents = sharedWeakMap<object, Signal>('contents');

/**
 * Holds functions that call `trackContents`. They are put off until just before the next change to
 * an object's contents is announced, which on many pages never happens.
 */
export const postponedTracking = shared('postponed', () => new Set<() => void>());

/** Returns whether the value is a reactive proxy, or an object that is tracked by accessors. */
export function isReactive(value: unknown): value is object {
  return isObject(value) && trackings.get(value)?.view === value;
}

/** Returns the original object behind a reactive proxy. Other values are returned unchanged. */
export function rawOf<Value>(value: Value): Value {
  return isObject(value) ? ((trackings.get(value)?.raw as Value) ?? value) : value;
}

/** Like `[...list]`, but faster for a reactive array, as no proxy trap runs for each member. */
export function copyMembers(list: Iterable<unknown>): unknown[] {
  const tracking = Array.isArray(list) && isReactive(list) && trackings.get(list);
  return tracking ? [...(tracking.raw as unknown[])].map(tracking.wrap) : [...list];
}

/**
 * Returns the original object or its proxy, whichever the collection contains. A host's collection
 * holds originals, while a scope's gives out proxies.
 */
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

/** Makes the current reader depend on the contents of an object, unless the object is a proxy. */
export function trackContents(object: object): void {
  if (currentReader() && rawOf(object) === object) getOrCreate(contents, object, newSignal).track();
}

/** Announces a write to an object's contents. Readers of the object's proxy are told too. */
export function announceContents(object: object, cause: Cause): void {
  contentsSignalOf(object)?.announce(cause);
  const tracking = trackings.get(object);
  if (tracking && tracking.view !== object) tracking.announceAll(cause);
}

/** Announces a write through a proxy to the watchers that have read the original object. */
export function announceToRawReaders({ raw, view }: Tracking): void {
  if (raw !== view) contentsSignalOf(raw)?.announceToOthers(Cause.Rearranged);
}

/**
 * Makes the current reader depend on all members of a reactive object. This is needed for a result
 * whose members are read later, when reads are no longer tracked.
 */
export function trackMembers(value: unknown): void {
  if (isReactive(value)) trackings.get(value)!.trackAll();
}

/** Like `trackMembers`, but at every depth, for a result that is used as a whole. */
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
  // Only data properties are read, so that the getters of a non-reactive object are not run.
  return Object.keys(object).map(
    (key): unknown => Object.getOwnPropertyDescriptor(object, key)!.value,
  );
}

/** Returns a deep copy. `structuredClone` alone would throw on a proxy at any depth. */
export function clone<Value>(value: Value): Value {
  return structuredClone(withoutProxies(value, new Map()) as Value);
}

function withoutProxies(value: unknown, copies: Map<unknown, unknown>): unknown {
  if (copies.has(rawOf(value))) return copies.get(rawOf(value));
  const inner = (member: unknown) => withoutProxies(member, copies);
  const remember = <Copy>(copy: Copy) => (copies.set(rawOf(value), copy), copy);
  if (value instanceof Map) {
    const copy = remember(new Map());
    value.forEach((member, key) => copy.set(inner(key), inner(member)));
  } else if (value instanceof Set) {
    const copy = remember(new Set());
    value.forEach((member) => copy.add(inner(member)));
  } else if (Array.isArray(value) || isPlainObject(value)) {
    const copy = remember(
      Array.isArray(value) ? new Array(value.length) : (Object.create(null) as object),
    );
    for (const [key, member] of Object.entries(value)) Reflect.set(copy, key, inner(member));
  } else return value;
  return copies.get(rawOf(value));
}

function contentsSignalOf(object: object): Signal | undefined {
  if (postponedTracking.size) for (const track of drain(postponedTracking)) track();
  return contents.get(object);
}

function newSignal(): Signal {
  return new Signal();
}
