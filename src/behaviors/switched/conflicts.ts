// This module keeps hidden elements from taking an `id`, a label or a select's selection away from
// shown elements. The work is done after the flush, when all branches and rows are in place.
import { drain } from '../../core/base/index.js';
import {
  HIDDEN_MARKER,
  SAVED_PREFIX,
  attributeOf,
  closest,
  rootOf,
  selectAll,
  tagOf,
} from '../../core/dom/index.js';
import { afterFlush, oncePerBatch } from '../../core/updates/index.js';
import { indexBy } from '../../core/ownership/index.js';
import {
  chooserAround,
  deselectHiddenOptions,
  isHiddenWithin,
  isLabelable,
  watchControl,
} from '../../core/controls/index.js';
import type { Controller } from '../../core/registry/index.js';
import type { Region } from '../../core/range/index.js';
import { ACTIVE_TAG, park, randomToken } from './parking.js';

/** This attribute marks a label whose `for` attribute was set by `relabel`. */
const RELABELED = `${SAVED_PREFIX}for`;

// Many branches may share a label or a select, so each of those is collected and handled once.
const elementsWithId = new Set<Element>();
const labels = new Set<Element>();
const choosers = new Set<Element>();
/** Holds the controllers of the branches that watch the select around them. */
const watching = new WeakSet<Controller>();

/** Queues the work for elements of the range that have just been hidden or shown. */
export function resolveConflicts(range: Region, elements = selectAll(range.nodes, '*')): void {
  const withId = elements.filter((element) => attributeOf(element, 'id'));
  for (const element of withId) elementsWithId.add(element);
  if (withId.length) afterFlush(parkDuplicateIds);
  if (!elements.some((element) => ACTIVE_TAG.test(tagOf(element)))) return;
  const label = closest(range.template, 'label');
  const chooser = range.hidden && chooserAround(range.template);
  if (label) labels.add(label);
  if (chooser) keepDeselected(range, chooser);
  afterFlush(updateLabelsAndChoosers);
}

/** A form reset or a script may select a hidden option again, so the chooser is watched as well. */
function keepDeselected(range: Region, chooser: Element): void {
  const { controller } = range;
  choosers.add(chooser);
  if (!controller || watching.has(controller)) return;
  watching.add(controller);
  controller.onRelease(() => watching.delete(controller));
  controller.onRelease(watchControl(chooser, () => range.hidden && resolveConflicts(range)));
}

function updateLabelsAndChoosers(): void {
  drain(labels).forEach(relabel);
  drain(choosers).forEach(deselectHiddenOptions);
}

/**
 * Parks the `id` of each hidden element that shares it with a shown element, so that labels and
 * scripts find the shown element.
 */
function parkDuplicateIds(): void {
  for (const element of drain(elementsWithId)) {
    const withSameId = indexBy('id', rootOf(element)).get(attributeOf(element, 'id')!) ?? [];
    oncePerBatch(withSameId, 'shared', () => {
      const hidden = withSameId.filter((other) => closest(other, `[${HIDDEN_MARKER}]`));
      if (hidden.length < withSameId.length) for (const other of hidden) park(other, { id: '' });
      return true;
    });
  }
}

/**
 * Points a label at its first shown control, by setting `for`. A label without `for` belongs to the
 * first control inside it, even if that control is hidden.
 */
function relabel(label: Element): void {
  if (label.hasAttribute(RELABELED))
    for (const name of [RELABELED, 'for']) label.removeAttribute(name);
  const controls = selectAll([label], '*').filter(isLabelable);
  const shown = controls.find((control) => !isHiddenWithin(control, label));
  if (label.hasAttribute('for') || shown === controls[0]) return;
  if (shown) shown.id ||= `bk-${randomToken()}`;
  label.setAttribute(RELABELED, '');
  label.setAttribute('for', shown?.id ?? '');
}
