// Styles keep hidden content out of sight, but the browser still takes the first slot, submit button
// or `id` that it finds. So the attributes that give an element such a part are parked in markers.
import { getOrCreate } from '../../core/base/index.js';
import {
  HIDDEN_MARKER,
  SAVED_ATTRIBUTES,
  SAVED_PREFIX,
  attributeOf,
  closest,
  matches,
  native,
  rootOf,
  selectAll,
  tagOf,
} from '../../core/dom/index.js';
import { oncePerBatch } from '../../core/updates/index.js';
import { indexBy } from '../../core/ownership/index.js';
import {
  HIDDEN_RADIO_SEPARATOR,
  type Replacements,
  isHiddenWithin,
  isLabelable,
  replacementsForControl,
  uncheckIfOtherChosen,
} from '../../core/controls/index.js';

/** The name of no slot. */
const NOWHERE = 'bk-hidden';
const STAND_IN = /^(|button|not all|bk-hidden)$/;
const HAS_PARKED = SAVED_ATTRIBUTES.map((name) => `[${SAVED_PREFIX}${name}]`).join();
/** On a label whose `for` is ours. */
const RELABELED = `${SAVED_PREFIX}for`;

/** The tags that may have a part. Most elements have none, and are passed over quickly. */
const MAY_COUNT = /-|^(button|fieldset|input|select|textarea|opt\w+|slot|style|link|source)$/;

const tokens = new WeakMap<object, string>();

/** Takes an element of hidden content out of play. `branch` tells its branch from others. */
export function neutralize(element: Element, branch: object): void {
  if (MAY_COUNT.test(tagOf(element)))
    park(
      element,
      replacementsForControl(element, getOrCreate(tokens, branch, randomToken)) ??
        replacementsFor(element),
    );
  closeModal(element);
}

function replacementsFor(element: Element): Replacements {
  if (tagOf(element) === 'slot') return { name: NOWHERE };
  // Further in, a style sheet is likely to be for the content around it, which may still be fading.
  const applies = matches(
    element,
    `style[${HIDDEN_MARKER}],link[${HIDDEN_MARKER}],source[${HIDDEN_MARKER}]`,
  );
  return applies ? { media: 'not all' } : {};
}

/** While it fills a slot, hidden content keeps the slot's fallback from showing. */
export function unslot(element: Element): void {
  if (attributeOf(element, 'slot')) park(element, { slot: NOWHERE });
}

function park(element: Element, standIns: Replacements): void {
  const view = native(element);
  for (const [name, standIn] of Object.entries(standIns)) {
    const own = view.getAttribute(name);
    const isDisabled = name === 'disabled' && (own !== null || (view as HTMLInputElement).disabled);
    if (isDisabled || own === standIn) continue;
    // An empty marker says that there was no such attribute, so a bare one is kept under its name.
    view.setAttribute(SAVED_PREFIX + name, own || (standIn === null ? name : ''));
    if (standIn === null) view.removeAttribute(name);
    else view.setAttribute(name, standIn);
  }
}

/** Gives their attributes back to the elements that no branch hides any more. */
export function restore(nodes: Node[]): void {
  for (const element of selectAll(nodes, HAS_PARKED)) {
    if (closest(element, `[${HIDDEN_MARKER}]`)) continue;
    const view = native(element);
    uncheckIfOtherChosen(element);
    for (const name of SAVED_ATTRIBUTES)
      if (view.hasAttribute(SAVED_PREFIX + name)) unpark(view, name);
  }
}

function unpark(element: Element, name: string): void {
  const now = element.getAttribute(name) ?? '';
  // What a script has put there since, as in renumbering fields, is the page's latest word.
  const isStandIn = name === 'disabled' || STAND_IN.test(now);
  const own = isStandIn
    ? element.getAttribute(SAVED_PREFIX + name)
    : now.split(HIDDEN_RADIO_SEPARATOR)[0];
  if (own) element.setAttribute(name, own);
  else element.removeAttribute(name);
  element.removeAttribute(SAVED_PREFIX + name);
}

/** A modal dialog makes the page inert even when nobody can see it. A component keeps its own in a shadow root. */
function closeModal(element: Element): void {
  if (
    tagOf(element) === 'dialog' &&
    (element as HTMLDialogElement).open &&
    matches(element, ':modal')
  )
    (element as HTMLDialogElement).close();
  // It may trap the focus and lock scrolling by script.
  else if (/-(dialog|drawer|modal)$/.test(tagOf(element)))
    (element as HTMLDialogElement).open &&= false;
  const { shadowRoot } = native(element);
  if (shadowRoot) selectAll([shadowRoot], '*').forEach(closeModal);
}

/** Where shown and hidden elements have the same `id`, labels and scripts must find the shown one. */
export function shareIds(nodes: Node[]): void {
  for (const element of selectAll(nodes, '[id]:not([id=""])')) {
    const twins = indexBy('id', rootOf(element)).get(attributeOf(element, 'id')!) ?? [];
    oncePerBatch(twins, 'shared', () => {
      const hidden = twins.filter((twin) => closest(twin, `[${HIDDEN_MARKER}]`));
      if (hidden.length < twins.length) for (const twin of hidden) park(twin, { id: '' });
      return true;
    });
  }
}

/** A label stands for the first control inside it, unless it is told of another. */
export function relabel(label: Element): void {
  if (label.hasAttribute(RELABELED))
    for (const name of [RELABELED, 'for']) label.removeAttribute(name);
  const controls = selectAll([label], '*').filter(isLabelable);
  const shown = controls.find((control) => !isHiddenWithin(control, label));
  if (label.hasAttribute('for') || shown === controls[0]) return;
  if (shown) shown.id ||= `bk-${randomToken()}`;
  label.setAttribute(RELABELED, '');
  label.setAttribute('for', shown?.id ?? '');
}

/** Not a count, which a snapshot from an earlier visit might hold too. */
function randomToken(): string {
  return Math.random().toString(36).slice(2, 10);
}
