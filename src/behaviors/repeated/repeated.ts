import { isParsed, isTemplate, parentOf } from '../../core/dom/index.js';
import { Topic, fail, subscribe } from '../../core/messages/index.js';
import { type Cause, beforeNextRound } from '../../core/updates/index.js';
import type { Block, Reshaping } from '../../core/ownership/index.js';
import { afterGesture } from '../../core/controls/index.js';
import type { Connection } from '../../core/resolver/index.js';
import { type BuiltIn, type Instance, forwardOptions, scan } from '../../core/registry/index.js';
import { type Range, claimRange, hasArrived, replaceByTemplate } from '../../core/range/index.js';
import { countHeadedRows, splitIntoRows } from './adoption.js';
import { Cells } from './cells.js';
import { type Items, itemsOf, within } from './items.js';
import { List } from './list.js';
import { type Options, compile, expand } from './options.js';
import { type Renderer, type Row, renderers } from './row.js';
import { keepSpecimens } from './specimens.js';
import { Stamper } from './stamper.js';

export const repeated: BuiltIn<Options> = {
  name: 'be-repeated',
  expand,
  compile,
  needsTemplate: () => true,

  isReady(element, { deferRendering, render }) {
    // `lit.js` may be in a later script tag.
    if (render && !renderers.lit && document.readyState !== 'complete') return false;
    return deferRendering ? isParsed(parentOf(element)!) : hasArrived(element);
  },

  connect(instance, options) {
    const { element } = instance;
    if (!isTemplate(element)) {
      forwardOptions(element, replaceByTemplate(element, instance.attribute), repeated.name);
      return;
    }
    keepSpecimens();
    countHeadedRows(element);
    const range = claimRange(instance, element);
    if (!range.holdsRows) splitIntoRows(range);
    declareNames(range, options);
    const cells = new Cells(instance);
    const list = new List(range, chooseRenderer(instance, range, cells, options), cells, options);
    instance.onRelease(() => list.release());
    followRows(instance, range, list);
    followItems(instance, range, list, options);
  },
};

function chooseRenderer(
  instance: Instance,
  range: Range,
  cells: Cells,
  { render, transform }: Options,
): Renderer {
  if (!render) return new Stamper(instance, range, transform, cells);
  if (renderers.lit) return renderers.lit(instance, range, render);
  instance.onRelease(subscribe(renderers, Topic.Defined, () => instance.start()));
  return fail('bad-option', 'render needs be-kit/lit.js to be imported');
}

function followItems(instance: Instance, range: Range, list: List, options: Options): void {
  let items: Items | undefined;
  /** The weightiest cause of the changes that are yet to be shown. */
  let pending: Cause | undefined;
  const noteChange = (_: unknown, { lastCause, isRepeat }: Connection) => {
    if (!isRepeat && (pending === undefined || lastCause > pending)) pending = lastCause;
  };
  if (options.list) {
    instance.connect(options.list, (value, connection) => {
      if (connection.hasValue || (range.blocks.length && !range.isAsSent))
        items = itemsOf(value, !!options.names);
      noteChange(value, connection);
    });
  }
  const [lower, upper] = [options.lBound, options.uBound].map(
    (bound) => bound && instance.connect(bound, noteChange),
  );

  instance.onUpdate(() => {
    const cause = pending;
    if (cause === undefined || !items) return list.updateDue();
    pending = undefined;
    let isShown = false;
    try {
      isShown = list.show(within(items, lower?.value, upper?.value), cause);
    } finally {
      // The rows that are there go on, though the new items must wait or have failed.
      if (!isShown) list.cells.update(false);
    }
    if (isShown) return;
    pending = cause;
    afterGesture(() => instance.requestUpdate());
  });
}

/** Updates single rows: one that gained elements, or one whose data changed. */
function followRows(instance: Instance, range: Range, list: List): void {
  const updateRow = (row: Block) => {
    list.due.add(row as Row);
    instance.requestUpdate();
  };
  range.updateBlock = updateRow;
  instance.onRelease(() => (range.updateBlock = undefined));
  instance.onRelease(
    subscribe(range, Topic.Descendants, ({ block }: Reshaping) => {
      (block as Row).needsMatch = true;
      updateRow(block!);
    }),
  );
}

/** What is in the rows already may have looked for these names, and found the host. */
function declareNames(range: Range, { names }: Options): void {
  if (range.blocks.length && String(names) !== String(range.names))
    beforeNextRound(() => range.nodes.forEach(scan));
  range.names = names;
}
