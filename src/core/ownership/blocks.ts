import { sharedWeakMap } from '../base/index.js';
import { parentOf } from '../dom/index.js';
import { Topic, publish } from '../messages/index.js';
import type { Job, Signal } from '../updates/index.js';
import type { Context } from './context.js';

/** One cloned or server-rendered copy of a template's content: a branch, or a row of a list. */
export interface Block {
  readonly range: BlockRange;
  /** The block's top-level nodes, without the output of templates among them. */
  nodes: ChildNode[];
  /** The cached context of the block's content. */
  context?: Context | undefined;
  item?: unknown;
  index?: number | undefined;
  /** The item's property name, if the list is an object. */
  label?: string | undefined;
  /** The item or index that last passed `checkReadable`. */
  checkedValue?: unknown;
  /** The signals for `item` and `index` are each created when a binding first reads the value. */
  itemSignal?: Signal | undefined;
  indexSignal?: Signal | undefined;
  /** True for a row whose item is gone, and which stays only until its CSS transitions end. */
  isLeaving?: boolean;
}

/** The part of a `Range` or `Region` (see the `range` folder) that lower layers need. */
export interface BlockRange {
  /** The template, or the element itself if be-switched hides that element in place. */
  readonly template: Element;
  controller: Job | undefined;
  blocks: Block[];
  holdsRows: boolean;
  /** The names for a row's item and index, such as `t` and `i` in `(t, i) of todos`. */
  names?: (string | undefined)[] | undefined;
  hidden: boolean;
  /** True while the range is due to be hidden, but waits for a click or key press to end. */
  isClosing: boolean;
  /** Jobs that came due while the range was hidden or closing. */
  readonly paused: Set<Job>;
  /** The range's behavior sets this to be told when elements are added or removed inside. */
  onDescendants?: ((added: Node[], block?: Block) => void) | undefined;
}

/** Maps each top-level node of a block to that block. */
export const blockByNode = sharedWeakMap<Node, Block>('blocks');

/** Maps each template to its range. */
export const rangeByTemplate = sharedWeakMap<Node, BlockRange>('ranges');

/**
 * Maps each element that is a branch by itself, without a template, to its block. Such an element
 * may also be a top-level node of another block, in `blockByNode`.
 */
export const elementBranches = sharedWeakMap<Node, Block>('ownBlocks');

/** Returns the template if the node is a template's output, and otherwise the parent node. */
export function logicalParentOf(node: Node): Node | null {
  return blockByNode.get(node)?.range.template ?? parentOf(node);
}

/** Returns the innermost block around the node that passes the test, within the node's root. */
export function findBlock(
  node: Node,
  test: (range: BlockRange, block: Block) => boolean,
): Block | undefined {
  for (let at: Node | null = node; at;) {
    const own = elementBranches.get(at);
    if (own && test(own.range, own)) return own;
    const block = blockByNode.get(at);
    if (block && test(block.range, block)) return block;
    at = block?.range.template ?? parentOf(at);
  }
  return undefined;
}

export function rowOf(node: Node): Block | undefined {
  return findBlock(node, (range) => range.holdsRows);
}

/** Returns all rows that contain the node, innermost first. */
export function rowsAround(node: Node): Block[] {
  const row = rowOf(node);
  return row ? [row, ...rowsAround(row.range.template)] : [];
}

/**
 * Returns whether the row has an item. A server-rendered row has none until its list has a value.
 */
export function hasItem(row: Pick<Block, 'index'> | null | undefined): boolean {
  return row?.index !== undefined;
}

export function hiddenRangeAround(node: Node): BlockRange | undefined {
  return findBlock(node, (range) => range.hidden)?.range;
}

/** Returns the blocks' top-level nodes, with the output of nested templates, in document order. */
export function nodesOf(list: Block[], nodes: ChildNode[] = []): ChildNode[] {
  for (let index = 0; index < list.length; index++) {
    const own = list[index]!.nodes;
    for (let position = 0; position < own.length; position++) {
      const node = own[position]!;
      nodes.push(node);
      const nested = rangeByTemplate.get(node);
      if (nested) nodesOf(nested.blocks, nodes);
    }
  }
  return nodes;
}

/**
 * Tells a node, and the elements and ranges around it, that their descendants have changed. `added`
 * holds the nodes that were inserted, or that are no longer hidden.
 */
export function announceDescendants(node: Node, added: Node[]): void {
  for (let at: Node | null = node; at;) {
    const block = blockByNode.get(at);
    block?.range.onDescendants?.(added, block);
    // An element that is a branch by itself is not told that it has hidden or shown itself.
    if (at !== added[0]) elementBranches.get(at)?.range.onDescendants?.(added);
    publish(at, Topic.Descendants);
    at = block?.range.template ?? parentOf(at);
  }
}
