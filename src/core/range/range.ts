import { getOrCreate } from '../base/index.js';
import { attributeOf, isElement, native, nextOf, parentOf, place } from '../dom/index.js';
import { beforeNextRound } from '../updates/index.js';
import { type Block, type BlockRange, blocks, ranges } from '../ownership/index.js';
import { COUNT, scanSoon } from '../registry/index.js';
import { hasCount, readExtent } from './extent.js';
import { Region } from './region.js';

/** On a template whose output is hidden. */
export const HIDDEN = 'data-cnt-hidden';

/**
 * The run of nodes that a template owns. All that it knows is also written in markup, so a clone
 * or a serialized copy of the page can be adopted again.
 */
export class Range extends Region<HTMLTemplateElement> {
  /** The attribute that asked for that behavior. It is still known after the release. */
  attribute: string | undefined;
  /** True after someone else moved or removed some of its nodes. */
  isDisordered = false;
  /** Set by a renderer whose output changes between updates: brings the blocks' nodes up to date. */
  collectNodes: (() => void) | undefined;
  names: BlockRange['names'];
  /** `data-cnt` as last read or written; `undefined` before adoption. */
  count: string | null | undefined;

  get lastNode(): ChildNode {
    const last = this.blocks.at(-1)?.nodes.at(-1);
    return last ? ((ranges.get(last) as Range | undefined)?.lastNode ?? last) : this.template;
  }

  /** False once someone else has rewritten the count, which makes the markup the authority. */
  get isCurrent(): boolean {
    return this.count === attributeOf(this.template, COUNT);
  }

  /** Takes the nodes that the markup gives it, as one block. Tells whether the markup made sense. */
  adopt(): boolean {
    this.forget();
    const nodes = readExtent(this.template);
    if (!nodes) return false;
    this.count = attributeOf(this.template, COUNT);
    this.isServerRendered = nodes.length > 0;
    this.hidden = this.isServerRendered && this.template.hasAttribute(HIDDEN);
    if (this.isServerRendered) this.add(nodes);
    this.rescan();
    return true;
  }

  /** Goes by the markup, if that has changed. */
  catchUp(): void {
    if (this.isCurrent) return;
    if (this.controller) this.controller.start();
    else this.adopt();
  }

  /** Has the behaviors in its output, which may be running already, find their rows and branches again. */
  rescan(): void {
    for (const node of this.nodes) scanSoon(parentOf(node));
  }

  /** Makes a block of sibling nodes. */
  add(nodes: ChildNode[]): Block {
    const block: Block = { range: this, nodes: [] };
    this.blocks.push(block);
    assignNodes(block, withoutNestedOutput(nodes));
    return block;
  }

  /** Lets go of the nodes, and leaves them in the page. */
  forget(): void {
    this.rescan();
    for (const block of this.blocks) assignNodes(block, []);
    this.blocks = [];
    this.hidden =
      this.isClosing =
      this.holdsRows =
      this.isServerRendered =
      this.isDisordered =
        false;
    this.resume();
  }

  clear(): void {
    for (const node of this.nodes) native(node).remove();
    this.template.removeAttribute(HIDDEN);
    if (this.blocks.length) this.countLater();
    this.forget();
  }

  /** Puts every node back in its place after the template. */
  restoreOrder(): void {
    let previous: ChildNode = this.template;
    for (const node of this.nodes) {
      if (nextOf(previous) !== node) place(parentOf(this.template)!, node, nextOf(previous));
      previous = node;
    }
    this.isDisordered = false;
    this.countLater();
  }

  /** An outer template counts the output of those among its top-level nodes too. */
  countLater(): void {
    beforeNextRound(this.writeCount);
    (blocks.get(this.template)?.range as Range | undefined)?.countLater();
  }

  private readonly writeCount = (): void => {
    if (!this.isCurrent) return;
    const parent = parentOf(this.template);
    const isCounted = (node: Node) =>
      isElement(node) && (!this.isDisordered || parentOf(node) === parent);
    const count = String(this.nodes.filter(isCounted).length);
    if (count !== this.count) this.template.setAttribute(COUNT, (this.count = count));
  };
}

export function rangeOf(template: HTMLTemplateElement): Range {
  return getOrCreate(ranges, template, () => new Range(template)) as Range;
}

export function assignNodes(block: Block, nodes: ChildNode[]): void {
  for (const node of block.nodes) if (blocks.get(node) === block) blocks.delete(node);
  for (const node of nodes) blocks.set(node, block);
  block.nodes = nodes;
}

/** Replaces a node, in the page and in the block that may hold it. */
export function swapNode(node: ChildNode, replacement: ChildNode): void {
  const block = blocks.get(node);
  if (block) {
    block.nodes[block.nodes.indexOf(node)] = replacement;
    blocks.set(replacement, block);
    blocks.delete(node);
  }
  native(node).replaceWith(replacement);
}

/** Leaves to each template among the nodes the output that it counts. */
export function withoutNestedOutput(nodes: ChildNode[]): ChildNode[] {
  const nested = new Set<Node>();
  return nodes.filter((node) => {
    if (nested.has(node)) return false;
    if (hasCount(node)) {
      const range = rangeOf(node);
      range.catchUp();
      for (const inner of range.nodes) nested.add(inner);
    }
    return true;
  });
}
