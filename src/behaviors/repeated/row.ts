import { isObject, shared } from '../../core/base/index.js';
import {
  Cause,
  type Signal,
  Watcher,
  isReactive,
  trackContents,
} from '../../core/updates/index.js';
import type { Block, Context } from '../../core/ownership/index.js';
import type { Path } from '../../core/config/index.js';
import type { Controller } from '../../core/registry/index.js';
import type { Range } from '../../core/range/index.js';
import type { Match } from '../../core/transform/index.js';

const NO_NODES: never[] = [];

/**
 * The nodes that show one item. Their bindings depend on `itemSignal` and `indexSignal`. The row
 * itself watches an item that is not reactive, so its bindings need not each track the contents.
 */
export class Row extends Watcher implements Block {
  /** This unused instance keeps V8 from discarding the class's optimized code when no row is left. */
  static readonly blank = /* @__PURE__ */ new Row({} as Range);

  nodes: ChildNode[] = NO_NODES;
  context: Context | undefined = undefined;
  item: unknown = undefined;
  index: number | undefined = undefined;
  label: string | undefined = undefined;
  key: unknown = undefined;
  checkedValue: unknown = undefined;
  itemSignal: Signal | undefined = undefined;
  indexSignal: Signal | undefined = undefined;
  isLeaving = false;
  /** The matches of the list's transform. This is unset until the renderer has handled the row. */
  matches: Match[] | undefined = undefined;

  constructor(readonly range: Range) {
    super();
  }

  /**
   * Sets the row's item and index, and announces what has changed. `cause` is the reason for the
   * list's update, which decides whether an identical item may now hold different data.
   */
  setItem(item: unknown, index: number, label: string | undefined, cause: Cause): void {
    const mayHaveChangedInside = cause > Cause.Replaced;
    if (mayHaveChangedInside || item !== this.item || this.index === undefined)
      this.itemSignal?.announce(Cause.Assigned);
    else if (cause === Cause.Replaced && isUntracked(item)) this.itemSignal?.announce(cause);
    if (mayHaveChangedInside || index !== this.index || label !== this.label)
      this.indexSignal?.announce(Cause.Assigned);
    // A write to the earlier item must no longer update the row.
    if (item !== this.item) this.unlink();
    this.item = item;
    this.index = index;
    this.label = label;
  }

  /** Starts to forward the writes that actions make to the item to `itemSignal`. */
  watchItem(): void {
    this.record(() => isUntracked(this.item) && trackContents(this.item));
  }

  onStale(): void {
    this.itemSignal?.announce(this.cause);
    this.cause = Cause.None;
  }
}

/** Returns whether the item is an object that does not announce changes to its properties. */
export function isUntracked(item: unknown): item is object {
  return isObject(item) && !isReactive(item);
}

/** Gives rows their content, either from the template or through lit-html. */
export interface Renderer {
  /** Returns whether a server-rendered row can be used for an item. */
  canReuse(row: Row): boolean;
  /** Gives a new row its nodes, and returns the node or fragment to insert. */
  create(row: Row): Node;
  /** Starts the behaviors in the rows created since the last call, which are now in the page. */
  start(rows: Row[]): void;
  /** Takes over a row that this renderer did not create, or whose elements have changed. */
  adopt(row: Row): void;
  release(row: Row): void;
}

/** `be-kit/lit.js` registers its renderer here, so that no other entry point imports lit-html. */
export const renderers = shared(
  'renderers',
  (): { lit?: (controller: Controller, range: Range, method: Path) => Renderer } => ({}),
);
