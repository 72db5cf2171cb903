import { parentOf, shadowHostOf } from './dom.js';
import type { Job } from './scheduler.js';
import { shared } from './shared.js';
import { Topic, publish } from './topics.js';

/** One stamped or adopted copy of a template: a branch, or a row of a list. */
export interface Block {
  readonly range: Owner;
  /** Its top-level nodes, without the output of templates among them. */
  nodes: ChildNode[];
  item?: unknown;
  index?: number | undefined;
}

/** What the rest of the core needs to know of a range. */
export interface Owner {
  readonly template: HTMLTemplateElement;
  instance: Job | undefined;
  blocks: Block[];
  holdsRows: boolean;
  hidden: boolean;
  /** True while it waits for the end of a gesture, to be hidden then. */
  isClosing: boolean;
  /** Jobs that came due while the range was hidden or closing. */
  readonly paused: Set<Job>;
}

/** The block of each top-level node. */
export const blocks = shared('blocks', () => new WeakMap<Node, Block>());

/** The range of each template. */
export const ranges = shared('ranges', () => new WeakMap<Node, Owner>());

/** A template's output stands beside it, but belongs inside it. */
export function logicalParentOf(node: Node): Node | null {
  return blocks.get(node)?.range.template ?? parentOf(node);
}

/** How many nodes stand around the node, through templates and shadow hosts. */
export function depthOf(node: Node): number {
  let depth = 0;
  for (let at: Node | null | undefined = node; at; at = logicalParentOf(at) ?? shadowHostOf(at))
    depth++;
  return depth;
}

/** The innermost block around the node that passes the test, in the node's own root. */
export function findBlock(node: Node, test: (range: Owner) => boolean): Block | undefined {
  for (let at: Node | null = node; at; at = logicalParentOf(at)) {
    const block = blocks.get(at);
    if (block && test(block.range)) return block;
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

export function hiddenRangeAround(node: Node): Owner | undefined {
  return findBlock(node, (range) => range.hidden)?.range;
}

/** Whether the range's condition has failed, so that nothing in it may be updated. */
export function isPaused({ hidden, isClosing }: Owner): boolean {
  return hidden || isClosing;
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

/** Tells everything around the node that the elements within it changed. */
export function announceDescendants(node: Node): void {
  for (let at: Node | null = node; at; at = logicalParentOf(at)) {
    const block = blocks.get(at);
    if (block) publish(block.range, Topic.Descendants, block);
    publish(at, Topic.Descendants);
  }
}
