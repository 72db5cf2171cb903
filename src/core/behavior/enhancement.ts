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

/**
 * A behavior and its options, as one attribute gives them. All copies of an element in a template
 * share one plan.
 */
export interface Plan<Options = unknown> {
  readonly definition: Definition;
  /** The attribute's name, which is absent if the behavior was added only through `enhance`. */
  readonly attribute?: string | undefined;
  readonly text: string;
  /** The options that a script has passed to `enhance`, which override those of the attribute. */
  readonly enhanceOptions?: unknown;
  /** The compiled options. The registry fills them in before it starts the plan. */
  options?: Options;
  /**
   * The element to report errors on. A transform sets this, as its bindings are on other elements.
   */
  readonly errorTarget?: Element;
  /** The object that `$item` is read from in place of a row, in a transform of be-definitive. */
  readonly itemSource?: Block;
}

/**
 * A plan that is running on an element: a `Binding`, a `Handler` or a `Controller`. The same object
 * serves as the registry's entry, the graph's watcher and the scheduler's job.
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

  /** Runs whenever the element may have moved, and receives the element's current site. */
  moveTo({ context, depth }: Site): void {
    const isDue = this.cancelPendingRun();
    this.rank += rankAt(depth - this.depth);
    this.context = context;
    if (isDue) schedule(this);
  }

  /** Reads all sources again, in case they have changed without announcing it. */
  refresh?(): void;

  release(): void {
    this.cancelPendingRun();
    this.unlink();
  }

  /** Calls the function, and reports any error that it throws. */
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

  /**
   * Removes this job from the scheduler's queue, and from the paused jobs of the branches around
   * the element. Returns whether the job was in any of them.
   */
  private cancelPendingRun(): boolean {
    let wasWaiting = this.queuedAt > 0;
    unschedule(this);
    for (let at: Context | undefined = this.context; at; at = at.parent) {
      const paused = at.block?.range.paused;
      if (paused?.size && paused.delete(this)) wasWaiting = true;
    }
    return wasWaiting;
  }
}

/** Returns the linked list of an element's enhancements as an array. */
export function chainFrom(first: Enhancement | undefined): Enhancement[] {
  const chain: Enhancement[] = [];
  for (let at = first; at; at = at.next) chain.push(at);
  return chain;
}
