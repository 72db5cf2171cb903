// This module has the reactive proxies of plain objects and arrays.
import { type Data, getOrCreate, isObject, isSameList, disguiseAsMethod } from '../base/index.js';
import { isReactive, rawOf, withoutTracking } from '../updates/index.js';
import { ALL, KEYS, Tracker, trackerOf } from './tracker.js';

type Method = (this: unknown[], ...values: unknown[]) => unknown;

/**
 * Returns whether an assignment counts as a change. Assigning the same object again counts if the
 * object is not reactive, because its contents may have changed unnoticed.
 */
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
    // JavaScript requires a proxy to return the actual value of a frozen property.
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
    // The proxy may be only the prototype of the object that is being assigned to.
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
const PUSH_OR_POP = /^(push|pop)$/;
const SHIFTS = /^(shift|unshift|splice)$/;
const methodWrappers = new WeakMap<Method, Method>();

export class ArrayTracker extends ObjectTracker<unknown[]> {
  override get(raw: unknown[], key: string | symbol, receiver: unknown): unknown {
    const method =
      !Object.hasOwn(raw, key) && key !== 'constructor' && (raw[key as never] as Method);
    if (typeof method !== 'function') return super.get(raw, key, receiver);
    if (PUSH_OR_POP.test(method.name))
      return getOrCreate(methodWrappers, method, () => wrapPushOrPop(method));
    if (SHIFTS.test(method.name))
      return getOrCreate(methodWrappers, method, () => wrapShiftingMethod(method));
    // Nearly all the remaining methods read every member, so the watcher depends on the whole
    // array.
    if (key !== 'at') this.trackAll();
    return SEARCHES.test(method.name)
      ? getOrCreate(methodWrappers, method, () => wrapSearchMethod(method))
      : method;
  }

  announceChangesFrom(before: unknown[]): void {
    const { raw } = this;
    if (isSameList(before, raw)) return;
    for (const key of [...this.signals.keys()])
      if (typeof key === 'string' && this.differs(before[key as never], raw[key as never]))
        this.announce(key);
    // Watchers of the whole array must be told even if no single index above had a watcher.
    this.announce(undefined, before.length !== raw.length);
  }

  /** Compares by identity alone, because sorting also writes the members that stay in place. */
  protected override differs(before: unknown, after: unknown): boolean {
    return !Object.is(before, after);
  }

  /** Skips the dependency on a single key if the watcher already depends on the whole array. */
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

/**
 * Wraps `push` or `pop` so that the method's own reads of the array create no dependency. Two
 * effects that push to one array would otherwise trigger each other for ever.
 */
function wrapPushOrPop(method: Method): Method {
  return disguiseAsMethod(method, function (this: unknown[], ...values: unknown[]) {
    return withoutTracking(() => method.apply(this, values));
  });
}

/**
 * Wraps `shift`, `unshift` or `splice` to run on the original array and announce the changes
 * afterwards. Through the proxy, each member that moves would be announced as a separate change.
 */
function wrapShiftingMethod(method: Method): Method {
  return disguiseAsMethod(method, function (this: unknown[], ...values: unknown[]) {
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

/**
 * Wraps `includes`, `indexOf` or `lastIndexOf` to search for the proxy of the wanted object,
 * because the method reads the array's members as proxies.
 */
function wrapSearchMethod(method: Method): Method {
  return disguiseAsMethod(method, function (this: unknown[], wanted: unknown, ...rest: unknown[]) {
    const view = Object.isFrozen(this) ? undefined : trackerOf(this)?.wrap(wanted);
    return method.call(this, view ?? wanted, ...rest);
  });
}
