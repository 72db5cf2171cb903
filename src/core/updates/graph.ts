// The dependency graph: whatever is read while a watcher evaluates makes it stale by changing.
// alien-signals keeps the links, which are marked internal to keep it out of the package's types.
// When a stale watcher runs is the scheduler's affair.
import { type Link, createReactiveSystem } from 'alien-signals/system';
import { getOrCreate, shared } from '../base/index.js';

/** The values of alien-signals' `ReactiveFlags`, which a bundler cannot inline. */
const enum Flag {
  None = 0,
  Watching = 2,
  Dirty = 16,
}

/** How much a change may mean. Each outranks those before it. */
export const enum Cause {
  None,
  /** A method such as `push` has changed which members a collection has, but none of the members. */
  Rearranged,
  Changed,
  /** It was given a value, perhaps the one that it had. */
  Assigned,
}

const graph = shared('graph', () => ({
  active: undefined as Watcher | undefined,
  runs: 0,
  /** Stand for the insides of the page's objects, which are not wrapped in anything. */
  contents: new WeakMap<object, Signal>(),
}));

const { link, unlink, propagate, shallowPropagate } = createReactiveSystem({
  update: () => true,
  notify: (watcher) => (watcher as Watcher).onStale(),
  unwatched: (signal) => (signal as Signal).onUnwatched?.(),
});

/** Something that can be read, and can change. */
export class Signal {
  /** @internal */ subs: Link | undefined = undefined;
  /** @internal */ subsTail: Link | undefined = undefined;
  flags: number = Flag.None;

  /** Runs when the last watcher has stopped reading it. */
  onUnwatched?(): void;

  track(): void {
    if (graph.active) link(this, graph.active, graph.active.runNumber);
  }

  announce(cause: Cause): void {
    const { subs } = this;
    if (!subs) return;
    for (let at: Link | undefined = subs; at; at = at.nextSub) (at.sub as Watcher).note(cause);
    propagate(subs, false);
    shallowPropagate(subs);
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

  get isStale(): boolean {
    return this.flags !== (Flag.Watching as number);
  }

  note(cause: Cause): void {
    if (cause > this.cause) this.cause = cause;
  }

  invalidate(): void {
    this.flags |= Flag.Dirty;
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

  release(): void {
    this.begin();
    this.end();
  }
}

/** Says whose reads follow, and returns whose they were, to be put back in a `finally`. */
export function readFor(watcher: Watcher | undefined): Watcher | undefined {
  const outer = graph.active;
  graph.active = watcher;
  return outer;
}

export function trackContents(object: object): void {
  if (graph.active) getOrCreate(graph.contents, object, newSignal).track();
}

export function announceContents(object: object, cause: Cause): void {
  graph.contents.get(object)?.announce(cause);
}

function newSignal(): Signal {
  return new Signal();
}
