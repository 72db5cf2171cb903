import { shared } from '../base/index.js';
import { parentOf } from '../dom/index.js';
import { Topic, publish } from '../messages/index.js';
import type { Job, Signal } from '../updates/index.js';
import type { Context } from './context.js';

/** One stamped or adopted copy of a template: a branch, or a row of a list. */
export interface Block {
  readonly range: BlockRange;
  /** Its top-level nodes, without the output of templates among them. */
  nodes: ChildNode[];
  /** The context of its content, as it was last worked out. */
  context?: Context | undefined;
  item?: unknown;
  index?: number | undefined;
  /** The key that the item has in its object, where the list is an object. */
  label?: string | undefined;
  /** Each is absent until something reads it. */
  itemSignal?: Signal | undefined;
  indexSignal?: Signal | undefined;
  /** True for a row that only waits for its transitions to end. */
  isLeaving?: boolean;
}

/** What the rest of the core needs to know of a range. */
export interface BlockRange {
  /** For a range that is one element, the element. */
  readonly template: Element;
  controller: Job | undefined;
  blocks: Block[];
  holdsRows: boolean;
  /** What its rows call their item and their index. */
  names?: (string | undefined)[] | undefined;
  hidden: boolean;
  /** True while it waits for the end of a gesture, to be hidden then. */
  isClosing: boolean;
  /** Jobs that came due while the range was hidden or closing. */
  readonly paused: Set<Job>;
  /** Set by its behavior, to hear when elements come or go inside it. */
  onDescendants?: ((added: Node[], block?: Block) => void) | undefined;
}

/** The block of each top-level node. */
export const blocks = shared('blocks', () => new WeakMap<Node, Block>());

/** The range of each template. */
export const ranges = shared('ranges', () => new WeakMap<Node, BlockRange>());

/** The block of each element that is a branch by itself, with no template. It may be in another block too. */
export const ownBlocks = shared('ownBlocks', () => new WeakMap<Node, Block>());

/** A template's output stands beside it, but belongs inside it. */
export function logicalParentOf(node: Node): Node | null {
  return blocks.get(node)?.range.template ?? parentOf(node);
}

/** The innermost block around the node that passes the test, in the node's own root. */
export function findBlock(
  node: Node,
  test: (range: BlockRange, block: Block) => boolean,
): Block | undefined {
  for (let at: Node | null = node; at;) {
    const own = ownBlocks.get(at);
    if (own && test(own.range, own)) return own;
    const block = blocks.get(at);
    if (block && test(block.range, block)) return block;
    at = block?.range.template ?? parentOf(at);
  }
  return undefined;
}

export function rowOf(node: Node): Block | undefined {
  return findBlock(node, (range) => range.holdsRows);
}

/** Innermost first. */
export function rowsAround(node: Node): Block[] {
  const row = rowOf(node);
  return row ? [row, ...rowsAround(row.range.template)] : [];
}

/** A server-rendered row has no item until its list has a value. */
export function hasItem(row: Pick<Block, 'index'> | null | undefined): boolean {
  return row?.index !== undefined;
}

export function hiddenRangeAround(node: Node): BlockRange | undefined {
  return findBlock(node, (range) => range.hidden)?.range;
}

/** The top-level nodes of the blocks, with the output of nested templates, in document order. */
export function nodesOf(list: Block[], nodes: ChildNode[] = []): ChildNode[] {
  for (let index = 0; index < list.length; index++) {
    const own = list[index]!.nodes;
    for (let position = 0; position < own.length; position++) {
      const node = own[position]!;
      nodes.push(node);
      const nested = ranges.get(node);
      if (nested) nodesOf(nested.blocks, nodes);
    }
  }
  return nodes;
}

/**
 * Tells the elements and ranges around a node, and the node itself, that their descendants have
 * changed. `added` holds the nodes that came, or that have lost what hid them.
 */
export function announceDescendants(node: Node, added: Node[]): void {
  for (let at: Node | null = node; at;) {
    const block = blocks.get(at);
    block?.range.onDescendants?.(added, block);
    // An element that is its own branch need not be told that it has hidden or shown itself.
    if (at !== added[0]) ownBlocks.get(at)?.range.onDescendants?.(added);
    publish(at, Topic.Descendants);
    at = block?.range.template ?? parentOf(at);
  }
}
