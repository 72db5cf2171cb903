import { drain } from '../base/index.js';
import { type Job, schedule } from '../updates/index.js';
import { type Block, type Owner, nodesOf } from '../ownership/index.js';
import type { Instance } from '../registry/index.js';

/** Nodes that hide and pause together: the output of a template, or one element by itself. */
export class Region<Anchor extends Element = Element> implements Owner {
  blocks: Block[] = [];
  holdsRows = false;
  hidden = false;
  isClosing = false;
  hiddenStyle: string | undefined;
  readonly paused = new Set<Job>();
  /** The behavior that is in charge of it. */
  instance: Instance | undefined;
  /** True while it is as the markup had it. */
  isAsSent = false;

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
