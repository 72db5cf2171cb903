// With `transition`, a row whose item has gone stays among the range's blocks until it has faded.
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

/** Lets the rows go. Those that have no transitions to wait for do not become `isLeaving`. */
export function startLeaving(rows: Row[]): void {
  const elements = rows.map((row) => nodesOf([row]).filter(isElement));
  for (const element of elements.flat())
    for (const name of [LEAVING, 'inert']) native(element).setAttribute(name, '');
  // Only after all are marked, since asking makes the browser work out its styles.
  rows.forEach((row, index) => {
    row.isLeaving = afterTransitions(elements[index]!, true, () => finishLeaving(row));
  });
  // An inert field still validates, and is still sent.
  for (const field of selectAll(elements.flat(), 'input,select,textarea,[name]'))
    native(field).setAttribute('disabled', '');
}

function finishLeaving(row: Row): void {
  const { range } = row;
  if (!range.blocks.includes(row)) return;
  removeRows(range, [row]);
  range.blocks = range.blocks.filter((other) => other !== row);
  range.countLater();
}

/** A snapshot may have caught the row on its way out. */
export function wasLeaving({ nodes }: Row): boolean {
  return nodes.some((node) => isElement(node) && attributeOf(node, LEAVING) !== null);
}

/** The new order of rows, with each leaving one after the row that it followed. */
export function withLeaving(rows: Row[], before: Row[]): [rows: Row[], sources: number[]] {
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
