// This module has the reactive proxies of maps and sets. The built-in methods of both throw when
// they are called on a proxy, so the proxy hands out a wrapper for each method.
import { getOrCreate, disguiseAsMethod } from '../base/index.js';
import { asStoredIn, rawOf } from '../updates/index.js';
import { isChange } from './objects.js';
import { KEYS, Tracker, trackerOf } from './tracker.js';

/** A map or a set, typed with the members of both so that one table of operations serves both. */
export type Collection = Map<unknown, unknown> & Set<unknown>;
type Method = (this: Collection, ...values: unknown[]) => unknown;
type Operation = (tracker: Tracker<Collection>, ...values: never[]) => unknown;

/**
 * Returns the key in the form that the collection holds. A collection that was built from reactive
 * data holds proxies, and a proxy counts as the same key as its original.
 */
function toStoredKey({ raw }: Tracker<Collection>, key: unknown): unknown {
  return asStoredIn(raw, rawOf(key));
}

function* wrapEach(
  members: Iterable<unknown>,
  wrap: (member: never) => unknown,
): Iterable<unknown> {
  for (const member of members) yield wrap(member as never);
}

const OPERATIONS = {
  has(tracker, key: unknown) {
    tracker.track(rawOf(key));
    return tracker.raw.has(toStoredKey(tracker, key));
  },
  get(tracker, key: unknown) {
    tracker.track(rawOf(key));
    return tracker.wrap(tracker.raw.get(toStoredKey(tracker, key)));
  },
  keys(tracker) {
    tracker.track(KEYS);
    return wrapEach(tracker.raw.keys(), tracker.wrap);
  },
  values(tracker) {
    tracker.trackAll();
    return wrapEach(tracker.raw.values(), tracker.wrap);
  },
  entries(tracker) {
    tracker.trackAll();
    return wrapEach(tracker.raw.entries(), (entry: unknown[]) => entry.map(tracker.wrap));
  },
  forEach({ view }, visit: (...values: unknown[]) => void, self: unknown) {
    for (const [key, value] of view.entries()) visit.call(self, value, key, view);
  },
  set(tracker, key: unknown, value: unknown) {
    const { raw, wrap } = tracker;
    const stored = toStoredKey(tracker, key);
    const isNew = !raw.has(stored);
    const differs = isNew || isChange(wrap(raw.get(stored)), wrap(value));
    raw.set(stored, rawOf(value));
    if (differs) tracker.announce(rawOf(key), isNew);
    return tracker.view;
  },
  add(tracker, member: unknown) {
    const { raw } = tracker;
    if (raw.size !== raw.add(toStoredKey(tracker, member)).size)
      tracker.announce(rawOf(member), true);
    return tracker.view;
  },
  delete(tracker, key: unknown) {
    const had = tracker.raw.delete(toStoredKey(tracker, key));
    if (had) tracker.announce(rawOf(key), true);
    return had;
  },
  clear({ raw, view }) {
    for (const key of raw.keys()) view.delete(key);
  },
  getOrInsert: ({ view }, key: unknown, value: unknown) =>
    (view.has(key) ? view : view.set(key, value)).get(key),
  getOrInsertComputed: ({ view }, key: unknown, make: (key: unknown) => unknown) =>
    (view.has(key) ? view : view.set(key, make(key))).get(key),
} satisfies Record<string, Operation> as Record<string, Operation | undefined>;

const methodWrappers = new WeakMap<Method, Method>();

export class CollectionTracker extends Tracker<Collection> implements ProxyHandler<Collection> {
  get(raw: Collection, key: string | symbol): unknown {
    if (key === 'size') this.track(KEYS);
    const member: unknown = Reflect.get(raw, key);
    return typeof member === 'function' && key !== 'constructor' && !(key in Object.prototype)
      ? getOrCreate(methodWrappers, member as Method, () => wrapMethod(member as Method))
      : member;
  }
}

function wrapMethod(method: Method): Method {
  const operation = OPERATIONS[method.name];
  return disguiseAsMethod(method, function (this: Collection, ...values: unknown[]) {
    // The methods that `OPERATIONS` lacks, such as `union`, only read a set, and so run on a copy.
    return operation
      ? operation(trackerOf(this), ...(values as never[]))
      : method.apply(new Set(this) as Collection, values);
  });
}
