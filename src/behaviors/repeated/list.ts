import { drain } from '../../core/base/index.js';
import { nextOf, parentOf } from '../../core/dom/index.js';
import { quote, warn } from '../../core/messages/index.js';
import { type Cause, postponedTracking } from '../../core/updates/index.js';
import { type Block, type Site, blocks, hasItem } from '../../core/ownership/index.js';
import { isGestureUnderWay, isLayoutInUse, allNodesInUse } from '../../core/controls/index.js';
import { editQuietly } from '../../core/registry/index.js';
import type { Range } from '../../core/range/index.js';
import type { Items } from './items.js';
import { startLeaving, wasLeaving, withLeaving } from './leaving.js';
import type { Options } from './options.js';
import { NEW, pairByKey, pairByPosition } from './pairing.js';
import { placeRows, removeRows } from './placing.js';
import { type Renderer, Row } from './row.js';

/** Keeps a range's rows in step with items. */
export class List {
  /** The rows whose elements have changed, so that the transform must be matched against them again. */
  readonly changedRows = new Set<Row>();
  private readonly mayHaveLeaving: boolean;
  private hasWarned = false;

  constructor(
    private readonly site: Site,
    private readonly range: Range,
    private readonly renderer: Renderer,
    private readonly options: Options,
  ) {
    // Rows outlive a change of options, which may end transitions or name another key.
    this.mayHaveLeaving = options.transition || range.blocks.some((row) => row.isLeaving);
    const rows = this.rows.filter(hasItem);
    const values = rows.map((row) => row.item);
    const labels = rows.map((row) => row.label!);
    const keys = this.keysOf({ values, labels, offset: rows[0]?.index ?? 0 });
    rows.forEach((row, position) => (row.key = keys?.[position]));
    postponedTracking.add(this.watchItems);
  }

  /** Without those that are leaving. */
  private get rows(): Row[] {
    const rows = this.range.blocks as Row[];
    return this.mayHaveLeaving ? rows.filter((row) => !row.isLeaving) : rows;
  }

  /** Tells whether it could, or must wait for a gesture. The cause says which rows are written again. */
  show(items: Items, cause: Cause): boolean {
    const { range } = this;
    const keys = this.keysOf(items);
    if (
      isGestureUnderWay() &&
      this.wouldCostGesture(items.values, range.isServerRendered ? undefined : keys)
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
    row.unwatchItem();
  }

  keysOf(items: Items): unknown[] | undefined {
    return this.options.key?.keysOf(items, this.site);
  }

  /** Whether a row that a gesture needs would leave, or would be given what was another row's. */
  private wouldCostGesture(items: unknown[], keys: unknown[] | undefined): boolean {
    const { rows } = this;
    if (isLayoutInUse() && items.length !== rows.length) return true;
    const needed = allNodesInUse()
      .map((node) => rowIn(this.range, node))
      .filter((row) => !!row && !row.isLeaving)
      .map((row) => rows.indexOf(row as Row));
    if (!needed.length) return false;
    const known = new Set(keys ?? rows.map((row) => row.item));
    return needed.some((position) => {
      const { key, item } = rows[position]!;
      if (keys) return !known.has(key);
      return items[position] !== item && (items.length < rows.length || known.has(items[position]));
    });
  }

  /** For each key or position, where its row was. */
  private pair(count: number, keys: unknown[] | undefined): number[] {
    const { isServerRendered } = this.range;
    if (isServerRendered) this.dropUnusable();
    this.range.isServerRendered = false;
    const { rows } = this;
    const sources =
      keys && !isServerRendered ? pairByKey(rows, keys) : pairByPosition(rows.length, count);
    // Keys that all found a row of their own are as distinct as they were.
    if (keys && (isServerRendered || sources.includes(NEW))) this.warnOfDuplicates(keys);
    return sources;
  }

  private arrange(
    { values, labels, offset }: Items,
    keys: unknown[] | undefined,
    cause: Cause,
  ): void {
    const sources = this.pair(values.length, keys);
    const { range, renderer, rows: oldRows } = this;
    const rows = new Array<Row>(values.length);
    const isKept = new Array<boolean>(oldRows.length).fill(false);
    const created: Row[] = [];
    for (let index = 0; index < values.length; index++) {
      const source = sources[index]!;
      const row = (rows[index] = source === NEW ? new Row(range) : oldRows[source]!);
      row.setItem(values[index], offset + index, labels?.[index], cause);
      if (source === NEW) created.push(row);
      else isKept[source] = true;
      if (source !== NEW && !row.matches) this.changedRows.add(row);
      row.key = keys?.[index];
    }

    const end = nextOf(range.lastNode);
    const before = range.blocks as Row[];
    const gone = isKept.includes(false) ? oldRows.filter((_, position) => !isKept[position]) : [];
    if (this.options.transition) startLeaving(gone);
    this.remove(gone);
    const hasLeaving = before.length > oldRows.length || gone.some((row) => row.isLeaving);
    const [all, allSources] = hasLeaving ? withLeaving(rows, before) : [rows, sources];
    placeRows(range, all, allSources, end, (row) => renderer.create(row));
    range.blocks = all;
    postponedTracking.add(this.watchItems);
    renderer.start(created);
    if (created.length || range.count === null) range.countLater();
  }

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
    this.range.countLater();
  }

  private warnOfDuplicates(keys: unknown[]): void {
    const text = this.options.key?.text;
    if (text === undefined || this.hasWarned || new Set(keys).size === keys.length) return;
    const problem = `duplicate or missing values for the key ${quote(text)}`;
    warn(this.range.template, 'be-repeated', problem);
    this.hasWarned = true;
  }
}

/** The row of this range that has the node at its top level, also as a nested template's output. */
function rowIn(range: Range, node: Node): Block | undefined {
  const block = blocks.get(node);
  return block && (block.range === range ? block : rowIn(range, block.range.template));
}
