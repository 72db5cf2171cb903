import { getOrCreate } from '../base/index.js';
import {
  attributeOf,
  isElement,
  native,
  nextOf,
  parentOf,
  insertKeepingState,
} from '../dom/index.js';
import { beforeNextRound } from '../updates/index.js';
import {
  type Block,
  type BlockRange,
  blockByNode,
  nodesOf,
  rangeByTemplate,
} from '../ownership/index.js';
import { COUNT, scanSoon } from '../registry/index.js';
import { hasCount, readExtent } from './extent.js';
import { Region } from './region.js';

/** The attribute that marks a template whose output is hidden. */
export const HIDDEN_OUTPUT = 'data-cnt-hidden';

/**
 * The consecutive sibling nodes that a template has rendered. Their count and hidden state are also
 * written to the markup, so a clone or a serialized copy of the page can be adopted again.
 */
export class Range extends Region<HTMLTemplateElement> {
  /** The name of the controller's attribute, which is kept after the controller is released. */
  attribute: string | undefined;
  /** True after other code has moved or removed some of the range's nodes. */
  isDisordered = false;
  /** Updates the `nodes` of each block. A renderer sets this if its output can change by itself. */
  collectNodes: (() => void) | undefined;
  names: BlockRange['names'];
  /** The value of `data-cnt` as last read or written. It is `undefined` until adoption. */
  count: string | null | undefined;

  /** The top-level nodes, including the output of templates among them. */
  override get nodes(): ChildNode[] {
    return nodesOf(this.blocks);
  }

  get lastNode(): ChildNode {
    const last = this.blocks.at(-1)?.nodes.at(-1);
    return last
      ? ((rangeByTemplate.get(last) as Range | undefined)?.lastNode ?? last)
      : this.template;
  }

  /** False once other code has changed `data-cnt`. The output must then be adopted again. */
  get matchesMarkup(): boolean {
    return this.count === attributeOf(this.template, COUNT);
  }

  /**
   * Takes ownership of the nodes that the markup assigns to the template, as a single block.
   * Returns false if the count is invalid or the nodes are not all there.
   */
  adopt(): boolean {
    this.disownNodes();
    const nodes = readExtent(this.template);
    if (!nodes) return false;
    this.count = attributeOf(this.template, COUNT);
    this.isServerRendered = nodes.length > 0;
    this.hidden = this.isServerRendered && this.template.hasAttribute(HIDDEN_OUTPUT);
    if (this.isServerRendered) this.add(nodes);
    this.rescan();
    return true;
  }

  /** Adopts the output again if `data-cnt` has changed, by restarting the behavior if any. */
  readoptIfChanged(): void {
    if (this.matchesMarkup) return;
    if (this.controller) this.controller.start();
    else this.adopt();
  }

  /**
   * Schedules a scan of the output, so that behaviors which are already running there find out
   * which row or branch they are in now.
   */
  rescan(): void {
    for (const node of this.nodes) scanSoon(parentOf(node));
  }

  /** Appends a block that consists of the given sibling nodes. */
  add(nodes: ChildNode[]): Block {
    const block: Block = { range: this, nodes: [] };
    this.blocks.push(block);
    assignNodes(block, withoutNestedOutput(nodes));
    return block;
  }

  /** Gives up ownership of the nodes, but leaves them in the page. */
  disownNodes(): void {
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
    this.template.removeAttribute(HIDDEN_OUTPUT);
    if (this.blocks.length) this.scheduleCountUpdate();
    this.disownNodes();
  }

  /** Puts every node back in order after the template. */
  restoreOrder(): void {
    let previous: ChildNode = this.template;
    for (const node of this.nodes) {
      if (nextOf(previous) !== node)
        insertKeepingState(parentOf(this.template)!, node, nextOf(previous));
      previous = node;
    }
    this.isDisordered = false;
    this.scheduleCountUpdate();
  }

  /**
   * Schedules an update of `data-cnt`. If this template is a top-level node of another template's
   * output, the outer count includes this output, and is updated too.
   */
  scheduleCountUpdate(): void {
    beforeNextRound(this.writeCount);
    (blockByNode.get(this.template)?.range as Range | undefined)?.scheduleCountUpdate();
  }

  private readonly writeCount = (): void => {
    if (!this.matchesMarkup) return;
    const parent = parentOf(this.template);
    const isCounted = (node: Node) =>
      isElement(node) && (!this.isDisordered || parentOf(node) === parent);
    const count = String(this.nodes.filter(isCounted).length);
    if (count !== this.count) this.template.setAttribute(COUNT, (this.count = count));
  };
}

export function rangeOf(template: HTMLTemplateElement): Range {
  return getOrCreate(rangeByTemplate, template, () => new Range(template)) as Range;
}

/** Sets the top-level nodes of a block, and updates the map from nodes to blocks. */
export function assignNodes(block: Block, nodes: ChildNode[]): void {
  for (const node of block.nodes) if (blockByNode.get(node) === block) blockByNode.delete(node);
  for (const node of nodes) blockByNode.set(node, block);
  block.nodes = nodes;
}

/** Replaces a node in the DOM, and also in its block if it has one. */
export function swapNode(node: ChildNode, replacement: ChildNode): void {
  const block = blockByNode.get(node);
  if (block) {
    block.nodes[block.nodes.indexOf(node)] = replacement;
    blockByNode.set(replacement, block);
    blockByNode.delete(node);
  }
  native(node).replaceWith(replacement);
}

/** Returns the nodes without those that are the output of a template among them. */
export function withoutNestedOutput(nodes: ChildNode[]): ChildNode[] {
  const nested = new Set<Node>();
  return nodes.filter((node) => {
    if (nested.has(node)) return false;
    if (hasCount(node)) {
      const range = rangeOf(node);
      range.readoptIfChanged();
      for (const inner of range.nodes) nested.add(inner);
    }
    return true;
  });
}
