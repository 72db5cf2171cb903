// CSS makes hidden content invisible, but the browser still uses the first slot, submit button or
// `id` that it finds, even a hidden one. This module therefore "parks" such attributes: it saves
// each value in a `data-switched-*` attribute and sets a harmless replacement.
import { getOrCreate } from '../../core/base/index.js';
import {
  HIDDEN_MARKER,
  SAVED_ATTRIBUTES,
  SAVED_PREFIX,
  attributeOf,
  closest,
  matches,
  native,
  selectAll,
  tagOf,
} from '../../core/dom/index.js';
import {
  HIDDEN_RADIO_SEPARATOR,
  type Replacements,
  replacementsForControl,
  uncheckIfOtherChosen,
} from '../../core/controls/index.js';

/** No real slot is expected to have this name. */
const UNUSED_SLOT_NAME = 'bk-hidden';
/** Matches the replacement values that `park` writes, other than the names of radios. */
const REPLACEMENT_VALUE = /^(|button|not all|bk-hidden)$/;
const HAS_PARKED = SAVED_ATTRIBUTES.map((name) => `[${SAVED_PREFIX}${name}]`).join();

/** Matches the tags that may affect the page even while hidden. Most elements are ruled out by this. */
export const ACTIVE_TAG =
  /-|^(button|fieldset|input|select|textarea|opt\w+|output|meter|progress|slot|style|link|source)$/;

const tokens = new WeakMap<object, string>();

/**
 * Keeps a hidden element from affecting the page, by parking its attributes and closing any modal
 * dialog. `branch` identifies the branch, whose hidden radios form groups of their own.
 */
export function neutralize(element: Element, branch: object): void {
  if (ACTIVE_TAG.test(tagOf(element)))
    park(
      element,
      replacementsForControl(element, getOrCreate(tokens, branch, randomToken)) ??
        replacementsFor(element),
    );
  closeModal(element);
}

function replacementsFor(element: Element): Replacements {
  if (tagOf(element) === 'slot') return { name: UNUSED_SLOT_NAME };
  // Only a style sheet or `<source>` at the top level of the branch is turned off. A style sheet
  // that is nested deeper probably styles the content around it, which may still be fading out.
  const applies = matches(
    element,
    `style[${HIDDEN_MARKER}],link[${HIDDEN_MARKER}],source[${HIDDEN_MARKER}]`,
  );
  return applies ? { media: 'not all' } : {};
}

/** Takes a hidden element out of its named slot, so that the slot's fallback content can show. */
export function unslot(element: Element): void {
  if (attributeOf(element, 'slot')) park(element, { slot: UNUSED_SLOT_NAME });
}

export function park(element: Element, replacements: Replacements): void {
  const view = native(element);
  for (const [name, replacement] of Object.entries(replacements)) {
    const own = view.getAttribute(name);
    const isDisabled = name === 'disabled' && (own !== null || (view as HTMLInputElement).disabled);
    if (isDisabled || own === replacement) continue;
    // An empty saved value means that the attribute was absent. A boolean attribute that is removed
    // here is therefore saved with its own name as the value.
    view.setAttribute(SAVED_PREFIX + name, own || (replacement === null ? name : ''));
    if (replacement === null) view.removeAttribute(name);
    else view.setAttribute(name, replacement);
  }
}

/**
 * Restores the parked attributes of the elements that are no longer hidden by any branch, or with
 * `includesHidden` of all.
 */
export function restore(nodes: Node[], includesHidden?: boolean): void {
  for (const element of selectAll(nodes, HAS_PARKED)) {
    if (!includesHidden && closest(element, `[${HIDDEN_MARKER}]`)) continue;
    const view = native(element);
    uncheckIfOtherChosen(element);
    for (const name of SAVED_ATTRIBUTES)
      if (view.hasAttribute(SAVED_PREFIX + name)) unpark(view, name);
  }
}

function unpark(element: Element, name: string): void {
  const now = element.getAttribute(name) ?? '';
  // If a script has set the attribute since it was parked, as when renumbering fields, the script's
  // value wins over the saved value.
  const isReplacement = name === 'disabled' || REPLACEMENT_VALUE.test(now);
  const own = isReplacement
    ? element.getAttribute(SAVED_PREFIX + name)
    : now.split(HIDDEN_RADIO_SEPARATOR)[0];
  if (own) element.setAttribute(name, own);
  else element.removeAttribute(name);
  element.removeAttribute(SAVED_PREFIX + name);
}

/**
 * Closes a modal dialog, which would make the page inert even while invisible. Shadow roots are
 * searched too, because a component may have its dialog there.
 */
function closeModal(element: Element): void {
  if (
    tagOf(element) === 'dialog' &&
    (element as HTMLDialogElement).open &&
    matches(element, ':modal')
  )
    (element as HTMLDialogElement).close();
  // A dialog component may use a script to trap the focus and to lock scrolling.
  else if (/-(dialog|drawer|modal)$/.test(tagOf(element)))
    (element as HTMLDialogElement).open &&= false;
  const { shadowRoot } = native(element);
  if (shadowRoot) selectAll([shadowRoot], '*').forEach(closeModal);
}

/** Returns a random string. A counter could repeat a value in a snapshot from an earlier visit. */
export function randomToken(): string {
  return Math.random().toString(36).slice(2, 10);
}
