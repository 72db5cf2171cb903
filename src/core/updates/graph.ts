// The dependency graph: whatever is read while a watcher evaluates makes it stale by changing.
// alien-signals keeps the links, which are marked internal to keep it out of the package's types.
// When a stale watcher runs is the scheduler's affair.
import { type Link, createReactiveSystem } from 'alien-signals/system';
import { shared } from '../base/index.js';

/** The values of alien-signals' `ReactiveFlags`, which a bundler cannot inline. */
const enum Flag {
  None = 0,
  Watching = 2,
  Dirty = 16,
  Pending = 32,
}

/** How much a change may mean. Each outranks those before it. */
export const enum Cause {
  None,
  /** A host has updated itself, which may mean nothing to this reader. */
  Unsure,
  /** A method such as `push` has changed which members a collection has, but none of the members. */
  Rearranged,
  /** It has another value. What is reactive in that tells of its own changes. */
  Replaced,
  Changed,
  /** It was given a value, perhaps the one that it had. */
  Assigned,
}

const graph = shared('graph', () => ({
  active: undefined as Watcher | undefined,
  /** The one that is under way, while its reads do not count. */
  writing: undefined as Watcher | undefined,
  runs: 0,
}));

const { link, unlink, propagate } = createReactiveSystem({
  update: () => true,
  notify: (watcher) => (watcher as Watcher).onStale(),
  unwatched: (signal) => (signal as Signal).onUnwatched?.(),
});

/** Something that can be read, and can change. */
export class Signal {
  /** @internal */ subs: Link | undefined = undefined;
  /** @internal */ subsTail: Link | undefined = undefined;
  flags: number = Flag.None;

  /** The run that read it last. */
  private readIn = 0;

  /** Runs when the last watcher has stopped reading it. */
  onUnwatched?(): void;

  /** For a derived value: brings it up to date, and calls `confirm` if it has changed. */
  refresh?(): void;

  /** Whether the run that is under way has just read it. */
  get isTracked(): boolean {
    return this.readIn === graph.active?.runNumber;
  }

  track(): void {
    if (graph.active) link(this, graph.active, (this.readIn = graph.active.runNumber));
  }

  /** Tells its watchers that it may have changed. */
  forewarn(): void {
    if (this.subs) propagate(this.subs, false);
  }

  /** Tells those that were forewarned that it has. */
  confirm(cause: Cause): void {
    for (let at = this.subs; at; at = at.nextSub) {
      const watcher = at.sub as Watcher;
      if (watcher.isStale) watcher.note(cause);
    }
  }

  announce(cause: Cause): void {
    this.forewarn();
    this.confirm(cause);
  }

  /** A reader that makes a change itself, as with `items.sort()`, knows of it already. */
  announceToOthers(cause: Cause): void {
    const active = graph.active ?? graph.writing;
    if (!active || active.isStale) return this.announce(cause);
    active.flags |= Flag.Dirty;
    this.announce(cause);
    active.forgetChanges();
    active.cause = Cause.None;
  }
}

/** Depends on the signals that it read between `begin` and `end`. It starts stale. */
export abstract class Watcher {
  /** @internal */ deps: Link | undefined = undefined;
  /** @internal */ depsTail: Link | undefined = undefined;
  flags: number = Flag.Watching | Flag.Dirty;
  /** Tells the links of this run from earlier ones. */
  runNumber = 0;
  /** The weightiest of the changes since `begin`. */
  cause = Cause.Changed;

  /** Hears of the first change since `begin`. It must only ask for an update. */
  abstract onStale(): void;

  /** Whether anything that it read may have changed. */
  get isStale(): boolean {
    return this.flags !== (Flag.Watching as number);
  }

  private get isUnsure(): boolean {
    return (this.flags & (Flag.Pending | Flag.Dirty)) === (Flag.Pending as number);
  }

  /** Whether anything has. Only the derived values that it read can tell, so they are brought up to date. */
  hasChanged(): boolean {
    for (let at = this.deps; at && this.isUnsure; at = at.nextDep) (at.dep as Signal).refresh?.();
    if (this.isUnsure) this.forgetChanges();
    return this.isStale;
  }

  note(cause: Cause): void {
    this.flags |= Flag.Dirty;
    if (cause > this.cause) this.cause = cause;
  }

  invalidate(): void {
    this.note(Cause.Changed);
    this.onStale();
  }

  /** Lets the next change count as the first again. */
  forgetChanges(): void {
    this.flags = Flag.Watching;
  }

  begin(): void {
    this.forgetChanges();
    this.cause = Cause.None;
    this.depsTail = undefined;
    this.runNumber = ++graph.runs;
  }

  /** Lets go of what it has not read since `begin`. */
  end(): void {
    let unread = this.depsTail ? this.depsTail.nextDep : this.deps;
    while (unread) unread = unlink(unread, this);
  }

  /** Depends from now on on just what the function reads. */
  record<Result>(evaluate: () => Result): Result {
    const outer = readFor(this);
    this.begin();
    try {
      return evaluate();
    } finally {
      readFor(outer);
      this.end();
    }
  }

  /** Makes the current reader depend on all that this one has read. */
  lendDependencies(): void {
    for (let at = this.deps; at; at = at.nextDep) (at.dep as Signal).track();
  }

  release(): void {
    this.begin();
    this.end();
  }
}

/** Calls the listener at the first change to what the function has read. It must only ask for an update. */
export function watchOnce(read: () => unknown, listener: () => void): () => void {
  const watcher = new (class extends Watcher {
    onStale = listener;
  })();
  watcher.record(read);
  return () => watcher.release();
}

/** Says whose reads follow, and returns whose they were, to be put back in a `finally`. */
export function readFor(watcher: Watcher | undefined): Watcher | undefined {
  const outer = graph.active;
  graph.active = watcher;
  return outer;
}

/** What the function reads is no dependency, but what it changes is still the reader's own doing. */
export function withoutTracking<Result>(action: () => Result): Result {
  const { active, writing } = graph;
  graph.writing = active ?? writing;
  graph.active = undefined;
  try {
    return action();
  } finally {
    Object.assign(graph, { active, writing });
  }
}

export function isReading(): boolean {
  return !!graph.active;
}
