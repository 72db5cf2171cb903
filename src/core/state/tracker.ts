import { getOrCreate } from '../base/index.js';
import {
  Cause,
  Signal,
  type Tracking,
  announceToRawReaders,
  currentReader,
  trackings,
} from '../updates/index.js';

/** Stands for which keys there are. */
export const KEYS = Symbol();
/** Stands for every key and value. */
export const ALL = Symbol();

/** Gives the view of a member, if it can have one. */
export type Wrap = (value: unknown) => unknown;

/** It exists only while it is read, so keys that come and go leave nothing behind. */
class KeySignal extends Signal {
  constructor(
    private readonly signals: Map<unknown, Signal>,
    private readonly key: unknown,
  ) {
    super();
  }

  override onUnwatched(): void {
    this.signals.delete(this.key);
  }
}

/** The signals of one reactive object. A subclass with traps is the handler of its view too. */
export class Tracker<Raw extends object = object> implements Tracking {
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
    if (currentReader()) getOrCreate(this.signals, key, () => new KeySignal(this.signals, key)).track();
  }

  trackAll(): void {
    this.track(ALL);
  }

  /** `changesKeys` says that the key has come or gone. */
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

/** The tracker of the view that a method was called on. */
export function trackerOf<Raw extends object>(view: Raw): Tracker<Raw> {
  return trackings.get(view) as Tracker<Raw>;
}
