// This module is the dependency graph. A watcher depends on each signal that it read in its last
// run, and becomes stale when one of them changes. The watcher whose reads are being recorded is
// called the current reader. The scheduler decides when a stale watcher runs again.
import { shared } from '../base/index.js';

/** Why a watcher is stale. When several changes come together, the highest one counts. */
export const enum Cause {
  /** Nothing has changed. */
  None,
  /** An input of a computed name has changed, and the name's new value is not known yet. */
  InputOfComputed,
  /** A host such as a Lit element has rendered, which may have changed any of its properties. */
  HostUpdated,
  /** A collection has gained, lost, replaced or reordered members. The members are intact. */
  Rearranged,
  /** A value, such as a key of reactive data, has been replaced by another. */
  Replaced,
  /** The inside of a value may have changed. From this cause up, even an equal value is written. */
  Mutated,
  /** An element's property or a row's item was assigned a value, perhaps the one that it had. */
  Assigned,
}

/**
 * One dependency. A link is in two linked lists: its signal's watchers and its watcher's signals.
 */
interface Link {
  readonly signal: Signal;
  readonly watcher: Watcher;
  previousWatcher: Link | undefined;
  nextWatcher: Link | undefined;
  nextSignal: Link | undefined;
}

const graph = shared('graph', () => ({
  /** The watcher that depends on whatever is read now. */
  reader: undefined as Watcher | undefined,
  /** The watcher that is running while `withoutTracking` keeps its reads from being recorded. */
  untracked: undefined as Watcher | undefined,
  /** The watcher whose own write is being announced. That write does not make it stale. */
  writer: undefined as Watcher | undefined,
  /** The watchers that have, in a run that is still going on, written to a signal they read. */
  selfWriters: new Set<Watcher>(),
  runs: 0,
}));

/** Represents a value that watchers can depend on. The signal does not store the value. */
export class Signal {
  /** This unused instance keeps V8 from discarding the class's optimized code when none is left. */
  static readonly blank = /* @__PURE__ */ new Signal();

  firstWatcher: Link | undefined = undefined;
  lastWatcher: Link | undefined = undefined;

  /** The `runNumber` of the last run that read the signal. */
  private lastReadInRun = 0;

  /** Runs when the last watcher has stopped reading the signal. */
  onUnwatched?(): void;

  /** Updates the value of a computed name, and calls `confirm` if the value has changed. */
  recompute?(): void;

  /** True if the current reader has already read the signal in this run. */
  get isTracked(): boolean {
    return this.lastReadInRun === graph.reader?.runNumber;
  }

  /** Makes the current reader, if there is one, depend on the signal. */
  track(): void {
    const watcher = graph.reader;
    if (!watcher || this.lastReadInRun === watcher.runNumber) return;
    this.lastReadInRun = watcher.runNumber;
    const previous = watcher.lastSignal;
    let link = previous ? previous.nextSignal : watcher.firstSignal;
    // Most runs read the same signals in the same order, and so keep their links.
    if (link?.signal !== this) {
      const previousWatcher = this.lastWatcher;
      link = { signal: this, watcher, previousWatcher, nextWatcher: undefined, nextSignal: link };
      if (previousWatcher) previousWatcher.nextWatcher = link;
      else this.firstWatcher = link;
      this.lastWatcher = link;
      if (previous) previous.nextSignal = link;
      else watcher.firstSignal = link;
    }
    watcher.lastSignal = link;
  }

  /** Makes every watcher of the signal stale. */
  announce(cause: Cause): void {
    for (let link = this.firstWatcher; link; link = link.nextWatcher) {
      if (link.watcher === graph.writer) graph.selfWriters.add(link.watcher);
      else link.watcher.invalidate(cause);
    }
  }

  /**
   * Like `announce`, but skips the running watcher, which made the change. Otherwise a binding that
   * calls `items.sort()` would make itself stale.
   */
  announceToOthers(cause: Cause): void {
    graph.writer = graph.reader ?? graph.untracked;
    this.announce(cause);
    graph.writer = undefined;
  }

  /**
   * Tells the stale watchers, which were given `InputOfComputed`, that the computed value has in
   * fact changed.
   */
  confirm(cause: Cause): void {
    for (let link = this.firstWatcher; link; link = link.nextWatcher)
      if (link.watcher.cause) link.watcher.invalidate(cause);
  }
}

/** A watcher depends on the signals that it read during its last call of `record`. */
export abstract class Watcher {
  firstSignal: Link | undefined = undefined;
  lastSignal: Link | undefined = undefined;
  /** A number that is unique to the latest run, to distinguish its reads from earlier ones. */
  runNumber = 0;
  /** The highest cause since the last run. The watcher is stale unless this is `None`. */
  cause = Cause.None;

  /** Runs when the watcher becomes stale. This method may only ask for an update, not read. */
  abstract onStale(): void;

  invalidate(cause = Cause.Mutated): void {
    const before = this.cause;
    if (cause > before) this.cause = cause;
    if (!before) this.onStale();
  }

  /** Returns whether any dependency has changed, updating computed names if needed to find out. */
  hasChanged(): boolean {
    for (let link = this.firstSignal; link && this.needsComputedCheck; link = link.nextSignal)
      link.signal.recompute?.();
    if (this.needsComputedCheck) this.cause = Cause.None;
    return this.cause !== Cause.None;
  }

  /** Calls the function, and replaces the watcher's dependencies with the signals it reads. */
  record<Result>(read: (watcher: this) => Result): Result {
    const outer = setReader(this);
    this.cause = Cause.None;
    this.lastSignal = undefined;
    this.runNumber = ++graph.runs;
    try {
      return read(this);
    } finally {
      setReader(outer);
      this.unlinkUnread();
      // A computed name that is already stale announces no further changes. If this run's own write
      // made one stale, it is recomputed now, or the watcher would miss later changes.
      if (graph.selfWriters.size && graph.selfWriters.delete(this))
        for (let link = this.firstSignal; link; link = link.nextSignal) link.signal.recompute?.();
    }
  }

  /** Removes all of the watcher's dependencies. */
  unlink(): void {
    this.cause = Cause.None;
    this.lastSignal = undefined;
    this.unlinkUnread();
  }

  private get needsComputedCheck(): boolean {
    return this.cause === Cause.InputOfComputed;
  }

  private unlinkUnread(): void {
    const last = this.lastSignal;
    let link = last ? last.nextSignal : this.firstSignal;
    if (last) last.nextSignal = undefined;
    else this.firstSignal = undefined;
    for (; link; link = link.nextSignal) {
      const { signal, previousWatcher, nextWatcher } = link;
      if (previousWatcher) previousWatcher.nextWatcher = nextWatcher;
      else signal.firstWatcher = nextWatcher;
      if (nextWatcher) nextWatcher.previousWatcher = previousWatcher;
      else signal.lastWatcher = previousWatcher;
      if (!signal.firstWatcher) signal.onUnwatched?.();
    }
  }
}

/**
 * Calls the listener at the first change to anything that `read` has read. Like `onStale`, the
 * listener may only ask for an update. Returns a function that stops watching.
 */
export function watchOnce(read: () => unknown, listener: () => void): () => void {
  const watcher = new (class extends Watcher {
    onStale = listener;
  })();
  watcher.record(read);
  return () => watcher.unlink();
}

/** Sets the current reader. Returns the previous one, which must be restored in a `finally`. */
export function setReader(watcher: Watcher | undefined): Watcher | undefined {
  const outer = graph.reader;
  graph.reader = watcher;
  return outer;
}

/**
 * Calls the function without adding its reads to the current reader's dependencies. Its writes
 * still count as that reader's own (see `announceToOthers`).
 */
export function withoutTracking<Result>(action: () => Result): Result {
  const { reader, untracked } = graph;
  graph.untracked = reader ?? untracked;
  graph.reader = undefined;
  try {
    return action();
  } finally {
    graph.reader = reader;
    graph.untracked = untracked;
  }
}

/** The watcher that depends on whatever is read now. */
export function currentReader(): Watcher | undefined {
  return graph.reader;
}
