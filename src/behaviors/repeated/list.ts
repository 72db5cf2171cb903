import { drain } from '../../core/base/index.js';
import { nextOf, parentOf } from '../../core/dom/index.js';
import { quote, warn } from '../../core/messages/index.js';
import { type Cause, postponedTracking } from '../../core/updates/index.js';
import { type Block, type Site, blockByNode, hasItem } from '../../core/ownership/index.js';
import { isGestureUnderWay, mustKeepLayout, allNodesInUse } from '../../core/controls/index.js';
import { PlainFrame } from '../../core/resolver/index.js';
import { editQuietly } from '../../core/registry/index.js';
import type { Range } from '../../core/range/index.js';
import type { Items } from './items.js';
import { startLeaving, wasLeaving, withLeaving } from './leaving.js';
import type { Options } from './options.js';
import { NEW, pairByKey, pairByPosition } from './pairing.js';
import { placeRows, removeRows } from './placing.js';
import { type Renderer, Row, isUntracked } from './row.js';

/** Creates, moves and removes the rows of a range, so that they match a list of items. */
export class List {
  /**
   * The rows whose elements have changed, and against which the transform must be matched again.
   */
  readonly changedRows = new Set<Row>();
  private readonly mayHaveLeaving: boolean;
  /** Gives a key that is an expression the names around the list. */
  private readonly frame: PlainFrame;
  private hasWarned = false;

  constructor(
    site: Site,
    private readonly range: Range,
    private readonly renderer: Renderer,
    private readonly options: Options,
  ) {
    this.frame = new PlainFrame(site);
    // Existing rows survive a change of options. Some may still be leaving although `transition` is
    // now off, and their keys are computed again because `key` may be different.
    this.mayHaveLeaving = options.transition || range.blocks.some((row) => row.isLeaving);
    const rows = this.rows.filter(hasItem);
    const values = rows.map((row) => row.item);
    const labels = rows.map((row) => row.label!);
    const keys = this.keysOf({ values, labels, offset: rows[0]?.index ?? 0 });
    rows.forEach((row, position) => (row.key = keys?.[position]));
    postponedTracking.add(this.watchItems);
  }

  /** The rows that are not leaving. */
  private get rows(): Row[] {
    const rows = this.range.blocks as Row[];
    return this.mayHaveLeaving ? rows.filter((row) => !row.isLeaving) : rows;
  }

  /**
   * Updates the rows to show the items. Returns false, and changes nothing, if the update must wait
   * for a click or key press to end. `cause` decides which of the kept rows are written again.
   */
  show(items: Items, cause: Cause): boolean {
    const { range } = this;
    const keys = this.keysOf(items);
    if (
      isGestureUnderWay() &&
      this.wouldDisturbGesture(items.values, range.isServerRendered ? undefined : keys)
    )
      return false;
    if (range.isDisordered) range.restoreOrder();
    editQuietly(parentOf(range.template), () => this.arrange(items, keys, cause));
    return true;
  }

  adoptChangedRows(): void {
    for (const row of drain(this.changedRows))
      if (hasItem(row) && row.nodes.length && !row.isLeaving) this.renderer.adopt(row);
  }

  release(): void {
    postponedTracking.delete(this.watchItems);
    for (const row of this.rows) this.releaseRow(row);
  }

  private readonly watchItems = (): void => this.rows.forEach((row) => row.watchItem());

  private releaseRow(row: Row): void {
    this.renderer.release(row);
    row.matches = undefined;
    row.unlink();
  }

  keysOf(items: Items): unknown[] | undefined {
    return this.options.key?.keysOf(items, this.frame);
  }

  /**
   * Returns whether the update would disturb the click or key press that is under way: by shifting
   * the layout, by removing a row that is in use, or by giving such a row another row's item.
   */
  private wouldDisturbGesture(items: unknown[], keys: unknown[] | undefined): boolean {
    const { rows } = this;
    if (mustKeepLayout() && items.length !== rows.length) return true;
    const positionsInUse = allNodesInUse()
      .map((node) => rowIn(this.range, node))
      .filter((row) => !!row && !row.isLeaving)
      .map((row) => rows.indexOf(row as Row));
    if (!positionsInUse.length) return false;
    const known = new Set(keys ?? rows.map((row) => row.item));
    return positionsInUse.some((position) => {
      const { key, item } = rows[position]!;
      if (keys) return !known.has(key);
      return items[position] !== item && (items.length < rows.length || known.has(items[position]));
    });
  }

  /** Returns, for each new item, the old position of its row, or `NEW` if the item needs a row. */
  private pair(count: number, keys: unknown[] | undefined): number[] {
    const { isServerRendered } = this.range;
    if (isServerRendered) this.dropUnusable();
    this.range.isServerRendered = false;
    const { rows } = this;
    const oldPositions =
      keys && !isServerRendered ? pairByKey(rows, keys) : pairByPosition(rows.length, count);
    // If every key found an existing row, no new duplicate can have appeared.
    if (keys && (isServerRendered || oldPositions.includes(NEW))) this.warnOfDuplicates(keys);
    return oldPositions;
  }

  private arrange(
    { values, labels, offset }: Items,
    keys: unknown[] | undefined,
    cause: Cause,
  ): void {
    const oldPositions = this.pair(values.length, keys);
    const { range, renderer, rows: oldRows } = this;
    const rows = new Array<Row>(values.length);
    const isKept = new Array<boolean>(oldRows.length).fill(false);
    const created: Row[] = [];
    let hasItemsToWatch = false;
    for (let index = 0; index < values.length; index++) {
      const oldPosition = oldPositions[index]!;
      const row = (rows[index] = oldPosition === NEW ? new Row(range) : oldRows[oldPosition]!);
      hasItemsToWatch ||= row.item !== values[index] && isUntracked(values[index]);
      row.setItem(values[index], offset + index, labels?.[index], cause);
      if (oldPosition === NEW) created.push(row);
      else isKept[oldPosition] = true;
      if (oldPosition !== NEW && !row.matches) this.changedRows.add(row);
      row.key = keys?.[index];
    }

    const end = nextOf(range.lastNode);
    const before = range.blocks as Row[];
    const gone = isKept.includes(false) ? oldRows.filter((_, position) => !isKept[position]) : [];
    if (this.options.transition) startLeaving(gone);
    this.remove(gone);
    const hasLeaving = before.length > oldRows.length || gone.some((row) => row.isLeaving);
    const [all, allOldPositions] = hasLeaving ? withLeaving(rows, before) : [rows, oldPositions];
    placeRows(range, all, allOldPositions, end, (row) => renderer.create(row));
    range.blocks = all;
    if (hasItemsToWatch) postponedTracking.add(this.watchItems);
    renderer.start(created);
    if (created.length || range.count === null) range.scheduleCountUpdate();
  }

  /** Removes the adopted rows that the renderer cannot reuse, or that were saved while leaving. */
  private dropUnusable(): void {
    const isUsable = (row: Row) => this.renderer.canReuse(row) && !wasLeaving(row);
    const usable = this.rows.filter(isUsable);
    this.remove(this.rows.filter((row) => !isUsable(row)));
    this.range.blocks = usable;
  }

  private remove(rows: Row[]): void {
    if (!rows.length) return;
    removeRows(
      this.range,
      rows.filter((row) => !row.isLeaving),
    );
    for (const row of rows) this.releaseRow(row);
    this.range.scheduleCountUpdate();
  }

  private warnOfDuplicates(keys: unknown[]): void {
    const text = this.options.key?.text;
    if (text === undefined || this.hasWarned || new Set(keys).size === keys.length) return;
    const problem = `duplicate or missing values for the key ${quote(text)}`;
    warn(this.range.template, 'be-repeated', problem);
    this.hasWarned = true;
  }
}

/**
 * Returns the row of the range that has the node at its top level. The output of a template at the
 * row's top level counts too.
 */
function rowIn(range: Range, node: Node): Block | undefined {
  const block = blockByNode.get(node);
  return block && (block.range === range ? block : rowIn(range, block.range.template));
}
