// Scopes hear of a morph through a mark. No server sends it, so a morph takes it away, and does
// that before it changes the element's value or content.
import { shared } from '../base/index.js';
import { SCOPED, attributeOf, native } from '../dom/index.js';
import { logicalParentOf } from './blocks.js';

const marked = shared('marked', () => new WeakSet<Node>());

export function markForMorphs(element: Element): void {
  if (marked.has(element)) return;
  native(element).setAttribute(SCOPED, '');
  marked.add(element);
}

/** Once it has no behavior, nothing would see the mark go. */
export function forgetMark(element: Element): void {
  marked.delete(element);
}

export function unmark(element: Element): void {
  forgetMark(element);
  native(element).removeAttribute(SCOPED);
}

/** True from when a morph reaches the node, or one around it, until the update that answers it. */
export function isMorphing(node: Node | null): boolean {
  return !!node && (hasLostMark(node) || isMorphing(logicalParentOf(node)));
}

export function hasLostMark(node: Node): boolean {
  return marked.has(node) && attributeOf(node as Element, SCOPED) === null;
}
