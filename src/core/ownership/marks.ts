// This module detects when a morphing library such as idiomorph patches the elements of a scope.
// Those elements are marked with the attribute `data-scoped`. The server's HTML never has this
// attribute, so a morph removes it, and does so before changing the element's value or content.
import { shared } from '../base/index.js';
import { MORPH_MARKER, attributeOf, native } from '../dom/index.js';
import { logicalParentOf } from './blocks.js';

const marked = shared('marked', () => new WeakSet<Node>());
/** Holds the elements that came with a mark, from a snapshot of a live page such as Turbo keeps. */
export const fromSnapshot = shared('fromSnapshot', () => new WeakSet<Node>());

export function markForMorphs(element: Element): void {
  if (marked.has(element)) return;
  if (attributeOf(element, MORPH_MARKER) === null) native(element).setAttribute(MORPH_MARKER, '');
  else fromSnapshot.add(element);
  marked.add(element);
}

/**
 * Stops treating the element as marked. This is needed when the element has no behavior left,
 * because the removal of its attribute would then go unhandled.
 */
export function forgetMark(element: Element): void {
  marked.delete(element);
}

export function unmark(element: Element): void {
  forgetMark(element);
  native(element).removeAttribute(MORPH_MARKER);
}

/**
 * Returns true from when a morph reaches the node or an ancestor, until the next update restores
 * the mark.
 */
export function isMorphing(node: Node | null): boolean {
  return !!node && (hasLostMark(node) || isMorphing(logicalParentOf(node)));
}

export function hasLostMark(node: Node): boolean {
  return marked.has(node) && attributeOf(node as Element, MORPH_MARKER) === null;
}
