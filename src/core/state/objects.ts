// Views of plain objects and arrays.
import { type Data, getOrCreate, isObject, isSameList, likeMethod } from '../base/index.js';
import { isReactive, rawOf, withoutTracking } from '../updates/index.js';
import { ALL, KEYS, Tracker, trackerOf } from './tracker.js';

type Method = (this: unknown[], ...values: unknown[]) => unknown;

/** An object that is not tracked may hold other data, though it is the same one. */
export function isChange(before: unknown, after: unknown): boolean {
  return !Object.is(before, after) || (isObject(after) && !isReactive(after));
}

export class ObjectTracker<Raw extends object = Data>
  extends Tracker<Raw>
  implements ProxyHandler<Raw>
{
  get(raw: Raw, key: string | symbol, receiver: unknown): unknown {
    this.trackKey(key);
    const value: unknown = Reflect.get(raw, key, receiver);
    if (!isObject(value)) return value;
    // A proxy may not give anything else for a property that can never change.
    const own = Reflect.getOwnPropertyDescriptor(raw, key);
    return own?.writable === false && !own.configurable ? value : this.wrap(value);
  }

  has(raw: Raw, key: string | symbol): boolean {
    this.trackKey(key);
    return key in raw;
  }

  ownKeys(raw: Raw): (string | symbol)[] {
    this.track(KEYS);
    return Reflect.ownKeys(raw);
  }

  getOwnPropertyDescriptor(raw: Raw, key: string | symbol): PropertyDescriptor | undefined {
    this.track(KEYS);
    return Reflect.getOwnPropertyDescriptor(raw, key);
  }

  set(raw: Raw, key: string | symbol, value: unknown, receiver: unknown): boolean {
    // It may be the prototype of the object that is assigned to.
    if (receiver !== this.view) return Reflect.set(raw, key, value, receiver);
    const own = Reflect.getOwnPropertyDescriptor(raw, key);
    if (own?.set) return this.change(key, () => Reflect.set(raw, key, value, receiver));
    if (own?.writable && !this.differs(this.wrap(own.value), this.wrap(value))) return true;
    return this.change(key, () => Reflect.set(raw, key, rawOf(value)));
  }

  defineProperty(raw: Raw, key: string | symbol, descriptor: PropertyDescriptor): boolean {
    return this.change(key, () => Reflect.defineProperty(raw, key, descriptor));
  }

  deleteProperty(raw: Raw, key: string | symbol): boolean {
    return !Object.hasOwn(raw, key) || this.change(key, () => Reflect.deleteProperty(raw, key));
  }

  protected differs(before: unknown, after: unknown): boolean {
    return isChange(before, after);
  }

  protected trackKey(key: string | symbol): void {
    if (typeof key === 'string') this.track(key);
  }

  protected change(key: string | symbol, make: () => boolean): boolean {
    const had = Object.hasOwn(this.raw, key);
    const isMade = make();
    if (isMade) this.announce(key, had !== Object.hasOwn(this.raw, key));
    return isMade;
  }
}

const SEARCHES = /^(includes|indexOf|lastIndexOf)$/;
const AT_THE_END = /^(push|pop)$/;
const SHIFTS = /^(shift|unshift|splice)$/;
const standIns = new WeakMap<Method, Method>();

export class ArrayTracker extends ObjectTracker<unknown[]> {
  override get(raw: unknown[], key: string | symbol, receiver: unknown): unknown {
    const method =
      !Object.hasOwn(raw, key) && key !== 'constructor' && (raw[key as never] as Method);
    if (typeof method !== 'function') return super.get(raw, key, receiver);
    if (AT_THE_END.test(method.name)) return getOrCreate(standIns, method, () => resizing(method));
    if (SHIFTS.test(method.name)) return getOrCreate(standIns, method, () => shifting(method));
    // Nearly all the other methods go through every member.
    if (key !== 'at') this.trackAll();
    return SEARCHES.test(method.name)
      ? getOrCreate(standIns, method, () => searching(method))
      : method;
  }

  announceChangesFrom(before: unknown[]): void {
    const { raw } = this;
    if (isSameList(before, raw)) return;
    for (const key of [...this.signals.keys()])
      if (typeof key === 'string' && this.differs(before[key as never], raw[key as never]))
        this.announce(key);
    // For the readers of the whole array, whom no one key may have reached.
    this.announce(undefined, before.length !== raw.length);
  }

  /** Sorting writes every member, also those that stay. */
  protected override differs(before: unknown, after: unknown): boolean {
    return !Object.is(before, after);
  }

  /** A reader of the whole array is spared a link to each member. */
  protected override trackKey(key: string | symbol): void {
    if (!this.signals.get(ALL)?.isTracked) super.trackKey(key);
  }

  protected override change(key: string | symbol, make: () => boolean): boolean {
    const { raw } = this;
    const before = raw.length;
    const isMade = super.change(key, make);
    if (raw.length > before) this.announce('length');
    if (raw.length >= before) return isMade;
    this.announce('length', true);
    for (const index of this.signals.keys())
      if (typeof index === 'string' && +index >= raw.length && +index < before)
        this.announce(index);
    return isMade;
  }
}

/** It reads the array only to change it. Else two effects that push to one array would never rest. */
function resizing(method: Method): Method {
  return likeMethod(method, function (this: unknown[], ...values: unknown[]) {
    return withoutTracking(() => method.apply(this, values));
  });
}

/** It works on the array itself, since each member that it moves through the view would be a change. */
function shifting(method: Method): Method {
  return likeMethod(method, function (this: unknown[], ...values: unknown[]) {
    const tracker = trackerOf(this) as ArrayTracker | undefined;
    if (!tracker) return method.apply(this, values);
    const before = tracker.raw.slice();
    const result = method.apply(tracker.raw, values.map(rawOf));
    tracker.announceChangesFrom(before);
    return method.name === 'splice'
      ? (result as unknown[]).map(tracker.wrap)
      : tracker.wrap(result);
  });
}

/** It meets the members' views, and so must look for one. */
function searching(method: Method): Method {
  return likeMethod(method, function (this: unknown[], wanted: unknown, ...rest: unknown[]) {
    const view = Object.isFrozen(this) ? undefined : trackerOf(this)?.wrap(wanted);
    return method.call(this, view ?? wanted, ...rest);
  });
}
