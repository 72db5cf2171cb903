import type { Block } from '../../core/base/ownership.js';
import { shared } from '../../core/base/shared.js';
import type { Stop } from '../../core/base/topics.js';
import type { Path } from '../../core/config/path.js';
import type { Range } from '../../core/range/range.js';
import type { Instance } from '../../core/registry/instance.js';
import type { Slot, View } from '../../core/transform/view.js';

const NONE: never[] = [];

export class Row implements Block, View {
  nodes: ChildNode[] = NONE;
  item: unknown = undefined;
  index: number | undefined = undefined;
  key: unknown = undefined;
  slots: Slot[] = NONE;
  targets: Element[] = NONE;
  values: unknown[] = NONE;
  stopListening: Stop | undefined = undefined;
  /** True while `targets` may not be all that the transform matches. */
  needsMatch = true;
  /** Once its elements have changed: those that already show the current data. */
  painted: WeakSet<Element> | undefined = undefined;

  constructor(readonly range: Range) {}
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
