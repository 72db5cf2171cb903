// The dependency graph. A watcher depends on each signal that it read in its last run, and becomes
// stale when one of them changes. The scheduler decides when a stale watcher runs again.
import { shared } from '../base/index.js';

/** Why a watcher is stale. When several changes come together, the highest one counts. */
export const enum Cause {
  /** Nothing has changed. */
  None,
  /** An input of a computed name has changed, and the name's new value is not known yet. */
  InputOfComputed,
  /** A host such as a Lit element has rendered, which may have changed any of its properties. */
  HostUpdated,
  /** A method such as `push` has changed which members a collection has, but none of the members. */
  Rearranged,
  /** A value has been replaced by another. */
  Replaced,
  /** Something may have changed inside a value. From here on, even an equal value is written again. */
  Mutated,
  /** A property or a row was assigned a value, perhaps the one that it had. */
  Assigned,
}

/** One dependency. It is a member of two lists: the signal's watchers, and the watcher's signals. */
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
  /** The watcher that is running, while `withoutTracking` keeps its reads from counting. */
  untracked: undefined as Watcher | undefined,
  /** The watcher whose own write is being announced. It is not told of that write. */
  writer: undefined as Watcher | undefined,
  /** The watchers that have written to something which they read, during a run that is not over. */
  selfWriters: new Set<Watcher>(),
  runs: 0,
}));

/** Stands for a value that can be read, and can change. */
export class Signal {
  firstWatcher: Link | undefined = undefined;
  lastWatcher: Link | undefined = undefined;

  /** The number of the run that read it last. */
  private readIn = 0;

  /** Runs when the last watcher has stopped reading the signal. */
  onUnwatched?(): void;

  /** For a computed name: brings the value up to date, and calls `confirm` if it has changed. */
  recompute?(): void;

  /** Whether the run that is under way has read the signal already. */
  get isTracked(): boolean {
    return this.readIn === graph.reader?.runNumber;
  }

  /** Makes the current reader, if there is one, depend on the signal. */
  track(): void {
    const watcher = graph.reader;
    if (!watcher || this.readIn === watcher.runNumber) return;
    this.readIn = watcher.runNumber;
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

  /** Like `announce`, but skips the watcher that made the change, as one that calls `items.sort()` does. */
  announceToOthers(cause: Cause): void {
    graph.writer = graph.reader ?? graph.untracked;
    this.announce(cause);
    graph.writer = undefined;
  }

  /** Tells the watchers that were given `InputOfComputed` that the computed value has in fact changed. */
  confirm(cause: Cause): void {
    for (let link = this.firstWatcher; link; link = link.nextWatcher)
      if (link.watcher.cause) link.watcher.invalidate(cause);
  }
}

/** Depends on the signals that it read during its last call of `record`. */
export abstract class Watcher {
  firstSignal: Link | undefined = undefined;
  lastSignal: Link | undefined = undefined;
  /** Tells the reads of this run from those of earlier ones. */
  runNumber = 0;
  /** The highest cause of the changes since the last run. The watcher is stale unless this is `None`. */
  cause = Cause.None;

  /** Runs when the watcher becomes stale. It must only ask for an update, and read nothing. */
  abstract onStale(): void;

  invalidate(cause = Cause.Mutated): void {
    const before = this.cause;
    if (cause > before) this.cause = cause;
    if (!before) this.onStale();
  }

  /** Whether anything that it read has changed. To find out, it brings computed names up to date. */
  hasChanged(): boolean {
    for (let link = this.firstSignal; link && this.isUnsure; link = link.nextSignal)
      link.signal.recompute?.();
    if (this.isUnsure) this.cause = Cause.None;
    return this.cause !== Cause.None;
  }

  /** Calls the function, and depends from then on on exactly what it has read. */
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
      // A stale computed name announces nothing more. If the run made one stale, later changes would go unheard.
      if (graph.selfWriters.size && graph.selfWriters.delete(this))
        for (let link = this.firstSignal; link; link = link.nextSignal) link.signal.recompute?.();
    }
  }

  /** Depends on nothing any more. */
  unlink(): void {
    this.cause = Cause.None;
    this.lastSignal = undefined;
    this.unlinkUnread();
  }

  private get isUnsure(): boolean {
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

/** Calls the listener at the first change to what the function has read. It must only ask for an update. */
export function watchOnce(read: () => unknown, listener: () => void): () => void {
  const watcher = new (class extends Watcher {
    onStale = listener;
  })();
  watcher.record(read);
  return () => watcher.unlink();
}

/** Sets the watcher that depends on what is read next. Returns the previous one, to be put back in a `finally`. */
export function setReader(watcher: Watcher | undefined): Watcher | undefined {
  const outer = graph.reader;
  graph.reader = watcher;
  return outer;
}

/** What the function reads is no dependency of the current reader, but what it writes is still that reader's own write. */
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
