import { isObject, shared } from '../../core/base/index.js';
import {
  Cause,
  type Signal,
  Watcher,
  isReactive,
  trackContents,
} from '../../core/updates/index.js';
import type { Block } from '../../core/ownership/index.js';
import type { Path } from '../../core/config/index.js';
import type { Instance } from '../../core/registry/index.js';
import type { Range } from '../../core/range/index.js';
import { View } from '../../core/transform/index.js';

const NO_NODES: never[] = [];

export class Row extends View implements Block {
  nodes: ChildNode[] = NO_NODES;
  label: string | undefined = undefined;
  key: unknown = undefined;
  itemSignal: Signal | undefined = undefined;
  indexSignal: Signal | undefined = undefined;
  isLeaving = false;
  /** True while `targets` may not be all that the transform matches. */
  needsMatch = true;
  /** Once its elements have changed: those that already show the current data. */
  painted: WeakSet<Element> | undefined = undefined;

  private itemWatcher: ItemWatcher | undefined = undefined;

  constructor(readonly range: Range) {
    super();
  }

  /** Tells whether anything is new. The cause says whether the same item may have changed unseen. */
  give(item: unknown, index: number, label: string | undefined, cause: Cause): boolean {
    const isAssigned = cause > Cause.Replaced;
    const isNewItem = isAssigned || item !== this.item || this.index === undefined;
    const isNewIndex = isAssigned || index !== this.index || label !== this.label;
    const mayDiffer = cause === Cause.Replaced && isObject(item) && !isReactive(item);
    this.item = item;
    this.index = index;
    this.label = label;
    if (isNewItem || mayDiffer) this.itemSignal?.announce(isNewItem ? Cause.Assigned : cause);
    if (isNewIndex) this.indexSignal?.announce(Cause.Assigned);
    return isNewItem || isNewIndex || mayDiffer;
  }

  onStale(): void {
    this.range.updateBlock?.(this);
  }

  /** Hears of writes to the item for all that read it, who then need not track its contents. */
  watchItem(): void {
    const { item } = this;
    if (!isObject(item) || isReactive(item)) return this.itemWatcher?.release();
    (this.itemWatcher ??= new ItemWatcher(this)).record(() => trackContents(item));
  }

  override release(): void {
    super.release();
    this.itemWatcher?.release();
  }
}

class ItemWatcher extends Watcher {
  constructor(private readonly row: Row) {
    super();
  }

  onStale(): void {}

  override note(cause: Cause): void {
    this.forgetChanges();
    this.row.itemSignal?.announce(cause);
    // A row that has nothing of its own to paint stays stale, and asks for no update.
    if (this.row.isStale) this.row.note(cause);
    else this.row.invalidate();
  }
}

/** What is known to be as at a row's last update: its data, or its markup. */
export type Unchanged = 'data' | 'markup' | undefined;

/** Makes and updates rows: from a pattern, or through lit-html. */
export interface Renderer {
  /** Whether a row that was adopted from markup can be filled with an item. */
  canReuse(row: Row): boolean;
  /** Gives a row its nodes, and returns what to insert. */
  create(row: Row): Node;
  /** Finishes the rows created since the last call, which are now in the page. */
  connect(rows: Row[]): void;
  update(row: Row, unchanged?: Unchanged): void;
  release(row: Row): void;
}

/** `be-kit/lit.js` fills this in, so that no other entry needs lit-html. */
export const renderers = shared(
  'renderers',
  (): { lit?: (instance: Instance, range: Range, method: Path) => Renderer } => ({}),
);
