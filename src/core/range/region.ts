import { drain } from '../base/index.js';
import { isTemplate } from '../dom/index.js';
import { type Job, schedule } from '../updates/index.js';
import type { Block, BlockRange, Context } from '../ownership/index.js';
import type { Controller } from '../registry/index.js';

/**
 * A group of nodes that are hidden, and whose bindings are paused, together. A region is either the
 * output of a template (see `Range`), or a single element that be-switched hides in place.
 */
export class Region<Anchor extends Element = Element> implements BlockRange {
  /** This unused instance keeps V8 from discarding the class's optimized code when none is left. */
  static readonly blank = /* @__PURE__ */ new Region({} as Element);

  blocks: Block[] = [];
  holdsRows = false;
  hidden = false;
  isClosing = false;
  hiddenStyle: string | undefined;
  readonly paused = new Set<Job>();
  /** The controller of the behavior that manages the region. */
  controller: Controller | undefined;
  /** True while the content is as the markup had it, before the behavior has first updated it. */
  isServerRendered = false;
  onDescendants: BlockRange['onDescendants'];

  constructor(readonly template: Anchor) {}

  get nodes(): ChildNode[] {
    return [this.template];
  }

  /** Schedules the updates that were paused while the region was hidden. */
  resume(): void {
    for (const job of drain(this.paused)) schedule(job);
  }
}

/** Returns whether a context's content is the server's markup, and not a copy of a template. */
export function isFromServer(context: Context): boolean {
  return !context.findBlock(
    (outer) => isTemplate(outer.template) && !(outer as Region).isServerRendered,
  );
}
