// With the option `transition`, a row whose item has been removed is called leaving. The row stays
// in the page, and among the range's blocks, until its CSS transitions have ended.
import {
  afterTransitions,
  attributeOf,
  isElement,
  native,
  selectAll,
} from '../../core/dom/index.js';
import { nodesOf } from '../../core/ownership/index.js';
import { NEW } from './pairing.js';
import { removeRows } from './placing.js';
import type { Row } from './row.js';

const LEAVING = 'data-leaving';

/**
 * Marks the rows with `data-leaving`, and makes them inert. A row becomes `isLeaving` only if it
 * has a transition to wait for. The caller removes the other rows.
 */
export function startLeaving(rows: Row[]): void {
  const elements = rows.map((row) => nodesOf([row]).filter(isElement));
  for (const element of elements.flat())
    for (const name of [LEAVING, 'inert']) native(element).setAttribute(name, '');
  // Transitions are queried only after all rows are marked, because a query recalculates styles.
  rows.forEach((row, index) => {
    row.isLeaving = afterTransitions(elements[index]!, true, () => finishLeaving(row));
  });
  // Fields are disabled too, because an inert field is still validated and submitted.
  for (const field of selectAll(elements.flat(), 'input,select,textarea,[name]'))
    native(field).setAttribute('disabled', '');
}

function finishLeaving(row: Row): void {
  const { range } = row;
  if (!range.blocks.includes(row)) return;
  removeRows(range, [row]);
  range.blocks = range.blocks.filter((other) => other !== row);
  range.scheduleCountUpdate();
}

/** Returns whether an adopted row was leaving when a snapshot of the page was saved. */
export function wasLeaving({ nodes }: Row): boolean {
  return nodes.some((node) => isElement(node) && attributeOf(node, LEAVING) !== null);
}

/**
 * Inserts each leaving row into the new order, after the row that it followed before. Also returns
 * the old position of every row.
 */
export function withLeaving(rows: Row[], before: Row[]): [rows: Row[], oldPositions: number[]] {
  const positions = new Map(before.map((row, position) => [row, position]));
  const staying = new Set(rows);
  const followers = new Map<Row | undefined, Row[]>([[undefined, []]]);
  let leader: Row | undefined;
  for (const row of before) {
    if (staying.has(row)) followers.set((leader = row), []);
    else if (row.isLeaving) followers.get(leader)!.push(row);
  }
  const all = [undefined, ...rows].flatMap((row) => [
    ...(row ? [row] : []),
    ...(followers.get(row) ?? []),
  ]);
  return [all, all.map((row) => positions.get(row) ?? NEW)];
}
