import { isParsed, isTemplate, parentOf } from '../../core/base/dom.js';
import { fail } from '../../core/base/errors.js';
import { CHANNEL, Topic, subscribe } from '../../core/base/topics.js';
import { readPath } from '../../core/config/path.js';
import { afterGesture } from '../../core/controls/gesture.js';
import { claimRange } from '../../core/range/claim.js';
import { hasArrived } from '../../core/range/extent.js';
import type { Range } from '../../core/range/range.js';
import { replaceByTemplate } from '../../core/range/templates.js';
import { forwardOptions } from '../../core/registry/enhance.js';
import type { BuiltIn, Instance } from '../../core/registry/instance.js';
import { countHeadedRows, splitIntoRows } from './adoption.js';
import { boundOf, itemsOf } from './items.js';
import { List } from './list.js';
import { type Options, compile } from './options.js';
import { type Renderer, type Row, renderers } from './row.js';
import { Stamper } from './stamper.js';

export const repeated: BuiltIn<Options> = {
  name: 'be-repeated',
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
    countHeadedRows(element);
    const range = claimRange(instance, element);
    if (!range.holdsRows) splitIntoRows(range);
    const list = new List(range, chooseRenderer(instance, range, options), options.key);
    rekey(list.rows, options);
    instance.onRelease(() => list.release());
    followRows(instance, range, list);
    followItems(instance, range, list, options);
  },
};

function chooseRenderer(
  instance: Instance,
  range: Range,
  { render, transform }: Options,
): Renderer {
  if (!render) return new Stamper(instance, range, transform);
  if (renderers.lit) return renderers.lit(instance, range, render);
  instance.onRelease(subscribe(renderers, Topic.Defined, () => instance.start()));
  return fail('bad-option', 'render needs be-kit/lit.js to be imported');
}

/** Rows outlive a change of options, which may name another key. */
function rekey(rows: Row[], { key }: Options): void {
  if (key) for (const row of rows) row.key = readPath(row.item, key);
}

function followItems(instance: Instance, range: Range, list: List, options: Options): void {
  let items: unknown[] | undefined;
  let hasChanged = false;
  const noteChange = () => (hasChanged = true);
  if (options.list) {
    instance.connect(options.list, (value, { hasValue }) => {
      if (hasValue || (range.blocks.length && !range.isAsSent)) items = itemsOf(value);
      noteChange();
    });
  }
  const [lower, upper] = [options.lBound, options.uBound].map(
    (bound) => bound && instance.connect(bound, noteChange),
  );

  instance.onUpdate(() => {
    if (!hasChanged || !items) return list.updateDirty();
    hasChanged = false;
    const first = Math.max(0, boundOf(lower?.value, 0));
    const shown = items.slice(first, Math.max(0, boundOf(upper?.value, Infinity) + 1));
    if (list.show(shown, first)) return;
    hasChanged = true;
    afterGesture(() => instance.requestUpdate());
  });
}

/** Updates single rows: one that gained elements, or one whose item a binding wrote to. */
function followRows(instance: Instance, range: Range, list: List): void {
  const markDirty = (row: Row, hasNewData?: boolean) => {
    if (hasNewData) list.dirty.set(row, true);
    else if (!list.dirty.has(row)) list.dirty.set(row, false);
    instance.requestUpdate();
  };
  instance.onRelease(
    subscribe(range, Topic.Descendants, (row: Row) => {
      row.needsMatch = true;
      markDirty(row);
    }),
  );
  instance.onRelease(
    subscribe(CHANNEL, Topic.Touched, (touched: Set<unknown>) => {
      for (const row of list.rows) if (touched.has(row.item)) markDirty(row, true);
    }),
  );
}
