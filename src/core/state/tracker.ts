import {
  Cause,
  Signal,
  type Tracking,
  announceToRawReaders,
  currentReader,
  trackings,
} from '../updates/index.js';

/** The key of the signal that changes when a key is added or removed. */
export const KEYS = Symbol();
/** The key of the signal that changes when any key or value does. */
export const ALL = Symbol();

/** Returns the reactive proxy of a member, or the member itself if it cannot have a proxy. */
export type Wrap = (value: unknown) => unknown;

/**
 * The signal for one key. It adds itself to `signals`, and removes itself when its last watcher
 * leaves, so that keys which come and go leak no memory.
 */
class KeySignal extends Signal {
  constructor(
    private readonly signals: Map<unknown, Signal>,
    private readonly key: unknown,
  ) {
    super();
    signals.set(key, this);
  }

  override onUnwatched(): void {
    this.signals.delete(this.key);
  }
}

/**
 * Holds the signals of one reactive object. A subclass that has proxy traps is also the handler of
 * the object's proxy.
 */
export class Tracker<Raw extends object = object> implements Tracking {
  /** The proxy of `raw`, or `raw` itself if its fields are tracked with accessors. */
  readonly view: Raw;
  protected readonly signals = new Map<unknown, Signal>();

  constructor(
    readonly raw: Raw,
    readonly wrap: Wrap,
  ) {
    this.view = 'get' in this ? new Proxy(raw, this as ProxyHandler<Raw>) : raw;
    trackings.set(raw, this).set(this.view, this);
  }

  track(key: unknown): void {
    if (currentReader()) (this.signals.get(key) ?? new KeySignal(this.signals, key)).track();
  }

  trackAll(): void {
    this.track(ALL);
  }

  /** Announces a change to one key. `changesKeys` is true if the key was added or removed. */
  announce(key: unknown, changesKeys?: boolean): void {
    const { signals } = this;
    signals.get(key)?.announceToOthers(Cause.Replaced);
    if (changesKeys) signals.get(KEYS)?.announceToOthers(Cause.Rearranged);
    signals.get(ALL)?.announceToOthers(Cause.Rearranged);
    announceToRawReaders(this);
  }

  announceAll(cause: Cause): void {
    for (const signal of this.signals.values()) signal.announce(cause);
  }
}

/** Returns the tracker of a reactive object, given either the proxy or the original. */
export function trackerOf<Raw extends object>(view: Raw): Tracker<Raw> {
  return trackings.get(view) as Tracker<Raw>;
}
