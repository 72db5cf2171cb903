// This folder implements be-repeated, which renders a row for each item of a list. This file
// connects the behavior to its template and bindings. `List` matches rows to items, and a
// `Renderer` gives each row its content.
import { isParsed, isTemplate, parentOf } from '../../core/dom/index.js';
import { Topic, fail, subscribe } from '../../core/messages/index.js';
import { Cause } from '../../core/updates/index.js';
import type { Block } from '../../core/ownership/index.js';
import { afterGesture } from '../../core/controls/index.js';
import type { Binding } from '../../core/resolver/index.js';
import { type BuiltIn, type Controller, forwardOptions } from '../../core/registry/index.js';
import {
  type Range,
  claimRange,
  isOutputParsed,
  replaceByTemplate,
} from '../../core/range/index.js';
import { countHeadedRows, splitIntoRows } from './adoption.js';
import { type Items, itemsOf, sliceItems } from './items.js';
import { List } from './list.js';
import { type Options, compile, expand } from './options.js';
import { type Renderer, type Row, renderers } from './row.js';
import { TemplateRenderer } from './template-renderer.js';

export const repeated: BuiltIn<Options> = {
  name: 'be-repeated',
  expand,
  compile,
  needsTemplate: () => true,

  isReady(element, { deferRendering, render }) {
    // The option `render` needs `be-kit/lit.js`, which a later script tag may still load.
    if (render && !renderers.lit && document.readyState !== 'complete') return false;
    return deferRendering ? isParsed(parentOf(element)!) : isOutputParsed(element);
  },

  connect(controller, options) {
    const { element } = controller;
    if (!isTemplate(element)) {
      forwardOptions(element, replaceByTemplate(element, controller.plan.attribute), repeated.name);
      return;
    }
    countHeadedRows(element);
    const range = claimRange(controller, element);
    if (!range.holdsRows) splitIntoRows(range);
    declareNames(range, options);
    const list = new List(controller, range, chooseRenderer(controller, range, options), options);
    controller.onRelease(() => list.release());
    if (options.transform.rules.length) followChangesInRows(controller, range, list);
    followItems(controller, range, list, options);
  },
};

function chooseRenderer(
  controller: Controller,
  range: Range,
  { render, transform }: Options,
): Renderer {
  if (!render) return new TemplateRenderer(controller, range, transform);
  if (renderers.lit) return renderers.lit(controller, range, render);
  controller.onRelease(subscribe(renderers, Topic.Defined, () => controller.start()));
  return fail('bad-option', 'render needs be-kit/lit.js to be imported');
}

/** Binds the list and its bounds, and updates the rows whenever one of them changes. */
function followItems(controller: Controller, range: Range, list: List, options: Options): void {
  let items: Items | undefined;
  /** The highest cause of the changes that have not been shown yet. */
  let pendingCause = Cause.None;
  const noteChange = (_: Binding, change: Cause) => {
    if (change > pendingCause) pendingCause = change;
  };
  if (options.list) {
    controller.follow(options.list, (binding, change) => {
      if (binding.hasValue || (range.blocks.length && !range.isServerRendered))
        items = itemsOf(binding.value, !!options.names);
      noteChange(binding, change);
    });
  }
  const [lower, upper] = [options.lBound, options.uBound].map(
    (bound) => bound && controller.follow(bound, noteChange),
  );

  const show = (shown: Items) => {
    controller.unlink();
    try {
      if (list.show(shown, pendingCause)) pendingCause = Cause.None;
      else afterGesture(() => controller.requestUpdate());
    } catch (error) {
      // If a key expression threw, evaluating the keys again records what they read, so that the
      // list is updated when one of those values changes.
      controller.record(() => list.keysOf(shown));
      throw error;
    }
  };
  controller.onUpdate(() => {
    if (pendingCause && items)
      controller.guard(() => show(sliceItems(items!, lower?.value, upper?.value)));
    list.adoptChangedRows();
  });
}

/** Applies the transform also to elements that a nested branch or a script adds to a row later. */
function followChangesInRows(controller: Controller, range: Range, list: List): void {
  const matchAgain = (row: Block) => {
    list.changedRows.add(row as Row);
    controller.requestUpdate();
  };
  let { context } = controller;
  range.onDescendants = (_, row) => matchAgain(row!);
  // The registry updates the context only of behaviors that come from attributes. The bindings of a
  // transform get their new context by being matched again.
  controller.onMove(() => {
    if (context !== (context = controller.context)) range.blocks.forEach(matchAgain);
  });
}

/**
 * Sets the names of the rows' item and index. If the names have changed, bindings in existing rows
 * get a new context, because they may already have resolved these names to the host.
 */
function declareNames(range: Range, { names }: Options): void {
  if (String(names) !== String(range.names)) {
    for (const row of range.blocks) row.context = undefined;
    range.rescan();
  }
  range.names = names;
}
