// This module inserts, moves and removes the DOM nodes of rows.
import {
  isElement,
  native,
  nextOf,
  parentOf,
  insertKeepingState,
  rootOf,
} from '../../core/dom/index.js';
import { findBlock, nodesOf } from '../../core/ownership/index.js';
import { noteDisplaced } from '../../core/registry/index.js';
import { type Range, assignNodes } from '../../core/range/index.js';
import { NEW, findStaying } from './pairing.js';
import type { Row } from './row.js';

/** Takes rows out of the page, and leaves their behaviors for the registry to release. */
export function removeRows(range: Range, rows: Row[]): void {
  if (!rows.length) return;
  const nodes = nodesOf(rows);
  const siblingsToKeep = rows.length === range.blocks.length && statelessSiblings(range, nodes);
  if (siblingsToKeep) native(parentOf(range.template)!).replaceChildren(...siblingsToKeep);
  else for (const node of nodes) native(node).remove();
  for (const row of rows) assignNodes(row, []);
  noteDisplaced(nodes);
}

/**
 * Returns the parent's other children, if they are only the template, text and comments. Those lose
 * no state when they are reinserted, so the list can be cleared with `replaceChildren`, which is
 * the fastest way.
 */
function statelessSiblings({ template }: Range, nodes: Node[]): Node[] | undefined {
  if (template.previousElementSibling) return undefined;
  const parent = native(parentOf(template)!);
  if (parent.childElementCount !== nodes.filter(isElement).length + 1) return undefined;
  const siblings: Node[] = [];
  for (let node = parent.firstChild!; node !== nodes[0]; node = node.nextSibling!)
    siblings.push(node);
  for (let node = nextOf(nodes.at(-1)!); node; node = node.nextSibling) siblings.push(node);
  return siblings;
}

/** Puts the rows in their new order before the node `end`, with as few moves as possible. */
export function placeRows(
  range: Range,
  rows: Row[],
  oldPositions: number[],
  end: Node | null,
  create: (row: Row) => Node,
): void {
  const parent = parentOf(range.template)!;
  const staying = findStaying(oldPositions, rowThatMustStay(range));
  const newRows = new DocumentFragment();
  const insertNewRows = (before: Node | null) =>
    newRows.firstChild && native(parent).insertBefore(newRows, before);

  for (let start = 0; start < rows.length; start++) {
    if (staying[start]) continue;
    let stop = start;
    while (stop < rows.length && !staying[stop]) stop++;
    const before = rows[stop]?.nodes[0] ?? end;
    for (; start < stop; start++) {
      const row = rows[start]!;
      if (oldPositions[start] === NEW) {
        newRows.appendChild(create(row));
      } else {
        insertNewRows(before);
        for (const node of nodesOf([row])) insertKeepingState(parent, node, before);
      }
    }
    insertNewRows(before);
  }
}

/**
 * Returns the position of the focused row, if moving that row would lose the focus or the
 * selection. Otherwise returns `NEW`.
 */
function rowThatMustStay(range: Range): number {
  const focused = rootOf(range.template).activeElement as HTMLElement | null;
  const row = focused && findBlock(focused, (owner) => owner === range);
  return row &&
    (!(range.template as { moveBefore?: unknown }).moveBefore || focused.isContentEditable)
    ? range.blocks.indexOf(row)
    : NEW;
}
