// Views of maps and sets. Their own methods refuse a proxy, so each has a stand-in.
import { getOrCreate, likeMethod } from '../base/index.js';
import { asStoredIn, rawOf } from '../updates/index.js';
import { isChange } from './objects.js';
import { KEYS, Tracker, trackerOf } from './tracker.js';

/** Either kind, seen through the members of both. */
export type Collection = Map<unknown, unknown> & Set<unknown>;
type Method = (this: Collection, ...values: unknown[]) => unknown;
type Operation = (tracker: Tracker<Collection>, ...values: never[]) => unknown;

/** A collection that was made from reactive data holds views, which stand for the same keys. */
function keyIn({ raw }: Tracker<Collection>, key: unknown): unknown {
  return asStoredIn(raw, rawOf(key));
}

function* viewsOf(members: Iterable<unknown>, wrap: (member: never) => unknown): Iterable<unknown> {
  for (const member of members) yield wrap(member as never);
}

const OPERATIONS = {
  has(tracker, key: unknown) {
    tracker.track(rawOf(key));
    return tracker.raw.has(keyIn(tracker, key));
  },
  get(tracker, key: unknown) {
    tracker.track(rawOf(key));
    return tracker.wrap(tracker.raw.get(keyIn(tracker, key)));
  },
  keys(tracker) {
    tracker.track(KEYS);
    return viewsOf(tracker.raw.keys(), tracker.wrap);
  },
  values(tracker) {
    tracker.trackAll();
    return viewsOf(tracker.raw.values(), tracker.wrap);
  },
  entries(tracker) {
    tracker.trackAll();
    return viewsOf(tracker.raw.entries(), (entry: unknown[]) => entry.map(tracker.wrap));
  },
  forEach({ view }, visit: (...values: unknown[]) => void, self: unknown) {
    for (const [key, value] of view.entries()) visit.call(self, value, key, view);
  },
  set(tracker, key: unknown, value: unknown) {
    const { raw, wrap } = tracker;
    const stored = keyIn(tracker, key);
    const isNew = !raw.has(stored);
    const differs = isNew || isChange(wrap(raw.get(stored)), wrap(value));
    raw.set(stored, rawOf(value));
    if (differs) tracker.announce(rawOf(key), isNew);
    return tracker.view;
  },
  add(tracker, member: unknown) {
    const { raw } = tracker;
    if (raw.size !== raw.add(keyIn(tracker, member)).size) tracker.announce(rawOf(member), true);
    return tracker.view;
  },
  delete(tracker, key: unknown) {
    const had = tracker.raw.delete(keyIn(tracker, key));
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

const standIns = new WeakMap<Method, Method>();

export class CollectionTracker extends Tracker<Collection> implements ProxyHandler<Collection> {
  get(raw: Collection, key: string | symbol): unknown {
    if (key === 'size') this.track(KEYS);
    const member: unknown = Reflect.get(raw, key);
    return typeof member === 'function' && key !== 'constructor' && !(key in Object.prototype)
      ? getOrCreate(standIns, member as Method, () => standInFor(member as Method))
      : member;
  }
}

function standInFor(method: Method): Method {
  const operation = OPERATIONS[method.name];
  return likeMethod(method, function (this: Collection, ...values: unknown[]) {
    // The rest, such as `union`, only read a set.
    return operation
      ? operation(trackerOf(this), ...(values as never[]))
      : method.apply(new Set(this) as Collection, values);
  });
}
