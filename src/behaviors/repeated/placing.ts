import { isElement, native, nextOf, parentOf, place, rootOf } from '../../core/dom/index.js';
import { findBlock, nodesOf } from '../../core/ownership/index.js';
import { noteDisplaced } from '../../core/registry/index.js';
import { type Range, assignNodes } from '../../core/range/index.js';
import { NEW, findStaying } from './pairing.js';
import type { Row } from './row.js';

/** Takes rows out of the page, and leaves their behaviors for the registry to release. */
export function removeRows(range: Range, rows: Row[]): void {
  if (!rows.length) return;
  const nodes = nodesOf(rows);
  const bystanders = rows.length === range.blocks.length && statelessSiblings(range, nodes);
  if (bystanders) native(parentOf(range.template)!).replaceChildren(...bystanders);
  else for (const node of nodes) native(node).remove();
  for (const row of rows) assignNodes(row, []);
  noteDisplaced(nodes);
}

/** The parent's other children, if it is harmless to empty it and put them back, which is the fastest way to clear. */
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

/** Brings the rows into their new order before `end`, with the fewest moves. */
export function placeRows(
  range: Range,
  rows: Row[],
  sources: number[],
  end: Node | null,
  create: (row: Row) => Node,
): void {
  const parent = parentOf(range.template)!;
  const staying = findStaying(sources, rowThatMustStay(range));
  const fresh = new DocumentFragment();
  const insertFresh = (before: Node | null) =>
    fresh.firstChild && native(parent).insertBefore(fresh, before);

  for (let start = 0; start < rows.length; start++) {
    if (staying[start]) continue;
    let stop = start;
    while (stop < rows.length && !staying[stop]) stop++;
    const before = rows[stop]?.nodes[0] ?? end;
    for (; start < stop; start++) {
      const row = rows[start]!;
      if (sources[start] === NEW) {
        fresh.appendChild(create(row));
      } else {
        insertFresh(before);
        for (const node of nodesOf([row])) place(parent, node, before);
      }
    }
    insertFresh(before);
  }
}

/** The position of the focused row, where moving it would lose the focus or the selection. */
function rowThatMustStay(range: Range): number {
  const focused = rootOf(range.template).activeElement as HTMLElement | null;
  const row = focused && findBlock(focused, (owner) => owner === range);
  return row &&
    (!(range.template as { moveBefore?: unknown }).moveBefore || focused.isContentEditable)
    ? range.blocks.indexOf(row)
    : NEW;
}
