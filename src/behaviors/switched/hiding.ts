// This module hides and shows the nodes of a branch, without removing the content from the DOM.
import {
  isBlank,
  isComment,
  isCustom,
  isElement,
  isTemplate,
  isText,
  native,
  parentOf,
  selectAll,
  tagOf,
} from '../../core/dom/index.js';
import { hiddenRangeAround, elementBranches, rangeByTemplate } from '../../core/ownership/index.js';
import { awaitedTag, whenDefined } from '../../core/watching/index.js';
import { HIDDEN_OUTPUT, type Region, swapNode } from '../../core/range/index.js';
import { resolveConflicts } from './conflicts.js';
import { restore, neutralize } from './parking.js';
import { hideElement, showElement } from './styles.js';

/** A text node cannot be styled, so hidden text is replaced by a comment with this prefix. */
const HIDDEN_TEXT_PREFIX = 'bk:';
/**
 * A hidden `<summary>` or `<legend>` is wrapped in an element with this tag. The parent would
 * otherwise still use the hidden element, because it takes the first child with that tag name.
 */
const WRAPPER_TAG = 'be-switched-stowed';

/** Hides the range's output. Calling this on a hidden range repairs any hiding that was undone. */
export function hideRange(range: Region): void {
  range.hidden = true;
  if (isTemplate(range.template)) range.template.toggleAttribute(HIDDEN_OUTPUT, true);
  const { nodes } = range;
  for (const node of nodes) {
    if (isElement(node))
      hideElement(/^(summary|legend)$/.test(tagOf(node)) ? wrap(node) : node, range.hiddenStyle);
    else if (isText(node) && !isBlank(node))
      swapNode(node, new Comment(HIDDEN_TEXT_PREFIX + encodeText(node.data)));
  }
  neutralizeAll(range, nodes);
}

/** Works like `encodeURI`, but leaves half a surrogate pair as it is, on which that would throw. */
function encodeText(text: string): string {
  return text.replace(/\P{Cs}+/gu, encodeURI);
}

/** Hides or disables nodes that were added to a range, if the range is hidden. */
export function keepHidden(range: Region, added: Node[]): void {
  if (!range.hidden) return;
  // A nested template may add output at the top level, where no hidden ancestor covers it.
  if (added.some((node) => parentOf(node) === parentOf(range.template))) hideRange(range);
  else neutralizeAll(range, added);
}

function neutralizeAll(range: Region, nodes: Node[]): void {
  const elements = selectAll(nodes, '*');
  for (const element of elements) {
    neutralize(element, range);
    // Whether a custom element is a control is known only once its class is defined.
    if (isCustom(element) && awaitedTag(element)) whenDefined(element, neutralizeIfHidden);
  }
  resolveConflicts(range, elements);
}

function neutralizeIfHidden(element: Element): void {
  const range = hiddenRangeAround(element);
  if (range) neutralize(element, range);
}

export function showRange(range: Region): void {
  range.hidden = false;
  native(range.template).removeAttribute(HIDDEN_OUTPUT);
  for (const node of range.nodes) {
    if (isElement(node)) {
      const wrapper = wrapperOf(node);
      if (tagOf(wrapper) === WRAPPER_TAG) swapNode(wrapper, wrapper.firstChild!);
      else showElement(node);
    } else if (isComment(node) && node.data.startsWith(HIDDEN_TEXT_PREFIX)) {
      swapNode(node, new Text(decodeURI(node.data.slice(HIDDEN_TEXT_PREFIX.length))));
    }
  }
  for (const node of range.nodes) {
    const nested = (rangeByTemplate.get(node) ?? elementBranches.get(node)?.range) as
      Region | undefined;
    if (nested?.hidden) hideRange(nested);
  }
  restore(range.nodes);
  range.resume();
}

/** Returns the wrapper around a hidden `<summary>` or `<legend>`, or else the element itself. */
export function wrapperOf(element: Element): Element {
  const parent = native(element).parentElement;
  return parent && tagOf(parent) === WRAPPER_TAG ? parent : element;
}

/** Returns the element inside a wrapper. Any other element is returned as it is. */
export function unwrapped(element: Element): Element {
  return (tagOf(element) === WRAPPER_TAG && element.firstElementChild) || element;
}

function wrap(element: Element): Element {
  if (wrapperOf(element) !== element) return wrapperOf(element);
  const wrapper = element.ownerDocument.createElement(WRAPPER_TAG);
  swapNode(element, wrapper);
  wrapper.append(element);
  return wrapper;
}
