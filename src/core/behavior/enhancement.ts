import { report } from '../messages/index.js';
import {
  Cause,
  type Job,
  type Turn,
  Watcher,
  rankAt,
  schedule,
  unschedule,
} from '../updates/index.js';
import type { Block, Context, Site } from '../ownership/index.js';
import type { Definition } from './definition.js';

/** What one attribute asks for. All the copies of a template's element share one plan. */
export interface Plan<Options = unknown> {
  readonly definition: Definition;
  /** The attribute's name, which is absent if only `enhance` asked for the behavior. */
  readonly attribute?: string | undefined;
  readonly text: string;
  /** The options that `enhance` has laid over the attribute's. */
  readonly scripted?: unknown;
  /** The compiled options. The registry fills them in before it starts the plan. */
  options?: Options;
  /** For a transform, whose bindings are on other elements: the element that its errors are reported on. */
  readonly errorTarget?: Element;
  /** For a defined element's transform: what `$item` is read from, in place of a row. */
  readonly itemHolder?: Block;
}

/**
 * A plan that is running on an element: a `Binding`, a `Handler` or a `Controller`. The one object
 * is the registry's entry, the graph's watcher and the scheduler's job.
 */
export abstract class Enhancement extends Watcher implements Job, Site {
  readonly element: Element;
  context: Context;
  rank: number;
  queuedAt = 0;
  /** The next enhancement of the same element. */
  next: Enhancement | undefined = undefined;

  constructor(
    site: Site,
    public plan: Plan,
    turn?: Turn,
  ) {
    super();
    this.element = site.element;
    this.context = site.context;
    this.rank = rankAt(site.depth, turn);
  }

  get depth(): number {
    return Math.round(this.rank / rankAt(1));
  }

  /** Brings the page up to date. */
  update?(): void;

  /** Runs in place of `update` while a branch around the element is hidden. */
  onPause?(branch: Block): void;

  onStale(): void {
    schedule(this);
  }

  run(): void {
    const block = this.context.pausedBy;
    if (!block) return this.update?.();
    block.range.paused.add(this);
    this.onPause?.(block);
  }

  giveUp(): void {
    this.cause = Cause.None;
  }

  /** Runs whenever the element may have moved, with the site that it has now. */
  moveTo({ context, depth }: Site): void {
    const isDue = this.stopWaiting();
    this.rank += rankAt(depth - this.depth);
    this.context = context;
    if (isDue) schedule(this);
  }

  /** Reads everything again, since it may have changed in a way that nothing announced. */
  refresh?(): void;

  release(): void {
    this.stopWaiting();
    this.unlink();
  }

  /** Calls the function, and reports what it throws. */
  guard(action: () => void): void {
    try {
      action();
    } catch (error) {
      this.report(error);
    }
  }

  report(error: unknown): void {
    const { errorTarget = this.element, definition } = this.plan;
    report(errorTarget, definition.name, error);
  }

  /** Takes it off the queue, and off the lists of hidden branches. Tells whether it was on any. */
  private stopWaiting(): boolean {
    let wasWaiting = this.queuedAt > 0;
    unschedule(this);
    for (let at: Context | undefined = this.context; at; at = at.parent) {
      const paused = at.block?.range.paused;
      if (paused?.size && paused.delete(this)) wasWaiting = true;
    }
    return wasWaiting;
  }
}

/** An element's first enhancement, and those that follow it. */
export function chainFrom(first: Enhancement | undefined): Enhancement[] {
  const chain: Enhancement[] = [];
  for (let at = first; at; at = at.next) chain.push(at);
  return chain;
}
