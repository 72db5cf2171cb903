// A cell is a binding to names, or a handler, that stands plainly in a row: no branch, scope or host
// is in between. The pattern has worked that out once, so a cell need not search the page. Nothing
// in the row can guard it either, so it runs with its list rather than in a turn of its own.
import { getOrCreate } from '../../core/base/index.js';
import { runsOf } from '../../core/updates/index.js';
import { findBlock, scopeAround } from '../../core/ownership/index.js';
import { From, type Source } from '../../core/expression/index.js';
import { Reading, hostOf } from '../../core/resolver/index.js';
import { Instance, register } from '../../core/registry/index.js';
import type { CellPlan } from './pattern.js';
import type { Row } from './row.js';
import { SharedReading } from './shared-reading.js';

const MANY_RUNS = 20;

/** The cells of one list, which updates them itself. */
export class Cells {
  /** False once the list has been released. Its rows may outlast it. */
  isActive = true;
  private due: Cell[] = [];
  private readonly outerNames = new Map<Source, SharedReading>();

  constructor(readonly list: Instance) {
    list.onRelocation(() => this.outerNames.forEach((reading) => reading.relocate()));
    list.onRelease(() => {
      this.isActive = false;
      for (const cell of this.due.splice(0)) cell.becomeOrdinary();
    });
  }

  /** In a chain or a cycle of updates, each cell must count its own rounds. */
  get takesUpdates(): boolean {
    return this.isActive && (this.due.length > 0 || runsOf(this.list) < MANY_RUNS);
  }

  start(element: Element, plans: CellPlan[], row: Row): void {
    for (const plan of plans) {
      const cell = new Cell(element, plan, row, this);
      register(cell);
      cell.configure(plan.options);
    }
  }

  add(cell: Cell): void {
    if (this.due.push(cell) === 1) this.list.requestUpdate();
  }

  /** `isUntouched` promises that the rows' markup is as it was last written. */
  update(isUntouched: boolean): void {
    const { due, outerNames } = this;
    this.due = [];
    for (const cell of due) cell.updateInList(isUntouched);
    outerNames.forEach((reading) => reading.startAfresh());
  }

  /** A name from outside the row has the same owner for every row. */
  readingOf(source: Source): Reading {
    return getOrCreate(this.outerNames, source, () => new SharedReading(this.list, source));
  }
}

export class Cell extends Instance {
  private isDue = false;
  private readonly isControl: boolean;

  /** It has a `row` for as long as it is a cell. */
  constructor(
    element: Element,
    { request, isControl }: CellPlan,
    private row: Row | undefined,
    private readonly cells: Cells,
  ) {
    super(element, request.definition);
    this.attribute = request.attribute;
    this.text = request.text;
    this.isControl = isControl;
  }

  override requestUpdate(): void {
    if (!this.cells.takesUpdates) this.leaveRow();
    if (!this.row) return super.requestUpdate();
    if (!this.isDue) this.cells.add(this);
    this.isDue = true;
  }

  updateInList(isUntouched: boolean): void {
    const { row, connections } = this;
    this.isDue = false;
    if (!row?.nodes.length || row.isLeaving || !connections) return;
    // A control changes with no trace in its markup.
    let isAsWritten = isUntouched && !this.isControl;
    for (const connection of connections) {
      if (isAsWritten && connection.writesMarkup) connection.skipIfEqual();
      this.pullOne(connection);
      // A write may undo those after it, as a whole `class` does to one.
      isAsWritten &&= connection.isRepeat;
    }
  }

  override readingOf(source: Source, mayBorrow?: boolean): Reading {
    const { row } = this;
    const { from, path, timing } = source;
    const isName = from === From.Host || from === From.Row;
    if (!row || !isName || !path || timing) return super.readingOf(source);
    if (from === From.Row || row.range.names?.includes(path[0]))
      return new Reading(this, source, row);
    return mayBorrow ? this.cells.readingOf(source) : super.readingOf(source);
  }

  override relocate(): void {
    if (this.row && !this.standsPlainly()) this.becomeOrdinary();
    super.relocate();
  }

  becomeOrdinary(): void {
    this.leaveRow();
    if (this.connections) super.requestUpdate();
  }

  private leaveRow(): void {
    if (!this.row) return;
    this.row = undefined;
    for (const connection of this.connections ?? []) connection.dropBorrowedReadings();
  }

  private standsPlainly(): boolean {
    const { element, row, cells } = this;
    const template = cells.list.element;
    return (
      cells.isActive &&
      findBlock(element, () => true) === row &&
      scopeAround(element) === scopeAround(template) &&
      hostOf(element) === hostOf(template)
    );
  }
}
