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

/** The nodes that show one item. Their bindings depend on `itemSignal` and `indexSignal`. */
export class Row implements Block {
  nodes: ChildNode[] = NO_NODES;
  context: Context | undefined = undefined;
  item: unknown = undefined;
  index: number | undefined = undefined;
  label: string | undefined = undefined;
  key: unknown = undefined;
  itemSignal: Signal | undefined = undefined;
  indexSignal: Signal | undefined = undefined;
  isLeaving = false;
  /** The matches of the list's transform. This is unset until the renderer has handled the row. */
  matches: Match[] | undefined = undefined;

  private itemWatcher: ItemWatcher | undefined = undefined;

  constructor(readonly range: Range) {}

  /**
   * Sets the row's item and index, and announces what has changed. `cause` is the reason for the
   * list's update, which decides whether an identical item may now hold different data.
   */
  setItem(item: unknown, index: number, label: string | undefined, cause: Cause): void {
    const mayHaveChangedInside = cause > Cause.Replaced;
    if (mayHaveChangedInside || item !== this.item || this.index === undefined)
      this.itemSignal?.announce(Cause.Assigned);
    else if (cause === Cause.Replaced && isObject(item) && !isReactive(item))
      this.itemSignal?.announce(cause);
    if (mayHaveChangedInside || index !== this.index || label !== this.label)
      this.indexSignal?.announce(Cause.Assigned);
    this.item = item;
    this.index = index;
    this.label = label;
  }

  /**
   * Watches an item that is not reactive, and forwards the writes that actions make to it to
   * `itemSignal`. The row's bindings then need not each track the item's contents.
   */
  watchItem(): void {
    const { item } = this;
    if (!isObject(item) || isReactive(item)) return this.unwatchItem();
    (this.itemWatcher ??= new ItemWatcher(this)).record(() => trackContents(item));
  }

  unwatchItem(): void {
    this.itemWatcher?.unlink();
  }
}

class ItemWatcher extends Watcher {
  constructor(private readonly row: Row) {
    super();
  }

  onStale(): void {
    this.row.itemSignal?.announce(this.cause);
    this.cause = Cause.None;
  }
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
