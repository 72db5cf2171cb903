import { nextOf } from '../../core/base/dom.js';
import { quote, warn } from '../../core/base/errors.js';
import { hasItem, nodesOf } from '../../core/base/ownership.js';
import { Topic, publish } from '../../core/base/topics.js';
import { type Path, readPath } from '../../core/config/path.js';
import { isAtStake, isGestureUnderWay, isLayoutAtStake } from '../../core/controls/gesture.js';
import type { Range } from '../../core/range/range.js';
import { NEW, pairByKey, pairByPosition } from './pairing.js';
import { editQuietly, placeRows, removeRows } from './placing.js';
import { type Renderer, Row } from './row.js';
import { Seal } from './seal.js';

/** Keeps a range's rows in step with items. */
export class List {
  /** Rows to update though the list itself has not changed, each with whether its item has. */
  readonly dirty = new Map<Row, boolean>();
  private readonly seal: Seal;
  private hasWarned = false;

  constructor(
    private readonly range: Range,
    private readonly renderer: Renderer,
    private readonly key: Path | undefined,
  ) {
    this.seal = new Seal(range.template);
  }

  get rows(): Row[] {
    return this.range.blocks as Row[];
  }

  /** `offset` is the index of the first item in the whole list. Tells whether it could, or must wait for a gesture. */
  show(items: unknown[], offset: number): boolean {
    const { range, key } = this;
    const keys = key && items.map((item) => readPath(item, key));
    if (isGestureUnderWay() && this.wouldCostGesture(items, range.isAsSent ? undefined : keys))
      return false;
    if (range.isDisordered) range.restoreOrder();
    this.dirty.clear();
    editQuietly(range, () => {
      const { isAsSent } = range;
      if (isAsSent) this.dropUnusable();
      range.isAsSent = false;
      const sources =
        keys && !isAsSent
          ? pairByKey(this.rows, keys)
          : pairByPosition(this.rows.length, items.length);
      // Keys that all found a row of their own are as distinct as they were.
      if (keys && (isAsSent || sources.includes(NEW))) this.warnOfDuplicates(keys, key);
      this.arrange(items, offset, keys, sources);
    });
    this.seal.apply(items.length);
    return true;
  }

  release(): void {
    this.seal.open();
    for (const row of this.rows) this.renderer.release(row);
  }

  updateDirty(): void {
    if (!this.dirty.size) return;
    editQuietly(this.range, () => {
      for (const [row, hasNewData] of this.dirty) {
        this.dirty.delete(row);
        if (hasItem(row) && row.nodes.length)
          this.renderer.update(row, hasNewData ? undefined : 'data');
      }
    });
  }

  /** Whether a row that a gesture needs would leave, or would be given what was another row's. */
  private wouldCostGesture(items: unknown[], keys: unknown[] | undefined): boolean {
    const { rows } = this;
    if (isLayoutAtStake() && items.length !== rows.length) return true;
    const needed = rows.flatMap((row, position) =>
      nodesOf([row]).some(isAtStake) ? [position] : [],
    );
    if (!needed.length) return false;
    const known = new Set(keys ?? rows.map((row) => row.item));
    return needed.some((position) => {
      const { key, item } = rows[position]!;
      if (keys) return !known.has(key);
      return items[position] !== item && (items.length < rows.length || known.has(items[position]));
    });
  }

  private arrange(
    items: unknown[],
    offset: number,
    keys: unknown[] | undefined,
    sources: number[],
  ): void {
    const { range, renderer } = this;
    const unchanged = this.seal.open() ? 'markup' : undefined;
    const oldRows = this.rows;
    const rows = new Array<Row>(items.length);
    const isKept = new Array<boolean>(oldRows.length).fill(false);
    const created: Row[] = [];
    for (let index = 0; index < items.length; index++) {
      const source = sources[index]!;
      const row = (rows[index] = source === NEW ? new Row(range) : oldRows[source]!);
      if (source === NEW) created.push(row);
      else isKept[source] = true;
      row.item = items[index];
      row.index = offset + index;
      row.key = keys?.[index];
    }

    const end = nextOf(range.lastNode);
    if (isKept.includes(false)) this.remove(oldRows.filter((_, position) => !isKept[position]));
    placeRows(range, rows, sources, end, (row) => renderer.create(row));
    range.blocks = rows;
    for (let index = 0; index < rows.length; index++) {
      if (sources[index] === NEW) continue;
      renderer.update(rows[index]!, unchanged);
      publish(rows[index]!, Topic.Item);
    }
    renderer.connect(created);
    if (created.length || range.count === null) range.countLater();
  }

  private dropUnusable(): void {
    const usable = this.rows.filter((row) => this.renderer.canReuse(row));
    if (usable.length === this.rows.length) return;
    this.remove(this.rows.filter((row) => !this.renderer.canReuse(row)));
    this.range.blocks = usable;
  }

  private remove(rows: Row[]): void {
    for (const row of rows) this.renderer.release(row);
    removeRows(this.range, rows);
    this.range.countLater();
  }

  private warnOfDuplicates(keys: unknown[], path: Path): void {
    if (this.hasWarned || new Set(keys).size === keys.length) return;
    const problem = `duplicate or missing values for the key ${quote(path.join('.') || '.')}`;
    warn(this.range.template, 'be-repeated', problem);
    this.hasWarned = true;
  }
}
