import { drain } from '../base/index.js';
import { type Job, schedule } from '../updates/index.js';
import { type Block, type BlockRange, nodesOf } from '../ownership/index.js';
import type { Controller } from '../registry/index.js';

/** Nodes that hide and pause together: the output of a template, or one element by itself. */
export class Region<Anchor extends Element = Element> implements BlockRange {
  blocks: Block[] = [];
  holdsRows = false;
  hidden = false;
  isClosing = false;
  hiddenStyle: string | undefined;
  readonly paused = new Set<Job>();
  /** The behavior that is in charge of it. */
  controller: Controller | undefined;
  /** True while it is as the markup had it. */
  isServerRendered = false;
  onDescendants: BlockRange['onDescendants'];

  constructor(readonly template: Anchor) {}

  /** With the output of nested templates. */
  get nodes(): ChildNode[] {
    return nodesOf(this.blocks);
  }

  /** Runs the updates that came due while it was hidden. */
  resume(): void {
    for (const job of drain(this.paused)) schedule(job);
  }
}
