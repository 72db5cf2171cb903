import { type Block, hasItem, nodesOf, rangeByTemplate, rowOf } from '../ownership/index.js';

/** One row of a list. */
export interface RowView {
  readonly template: Element;
  readonly item: unknown;
  listNodes(): Node[];
}

/** What a template has rendered. */
export interface OutputView {
  /** Whether it has any row or branch. */
  readonly isRendered: boolean;
  /** The top-level nodes, with the output of nested templates, in document order. */
  listNodes(): Node[];
  /** The items of its rows. A row that a server sent has none until its list has a value. */
  listItems(): unknown[];
}

export function viewOfRow(row: Block): RowView {
  return { template: row.range.template, item: row.item, listNodes: () => nodesOf([row]) };
}

/** An element that renders nothing has an empty output. */
export function outputOf(template: Element): OutputView {
  const blocks = rangeByTemplate.get(template)?.blocks ?? [];
  return {
    isRendered: blocks.length > 0,
    listNodes: () => nodesOf(blocks),
    listItems: () => blocks.filter(hasItem).map(({ item }) => item),
  };
}

/** The template of the innermost list that the node is in. */
export function templateOfRowAround(node: Node): Element | undefined {
  return rowOf(node)?.range.template;
}
