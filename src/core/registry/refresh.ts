import { MORPH_MARKER, native, shadowHostOf } from '../dom/index.js';
import { PAGE_TOPICS, Topic, publish } from '../messages/index.js';
import { hasLostMark, logicalParentOf } from '../ownership/index.js';
import { chainFrom } from '../behavior/index.js';
import { registry } from './enhancements.js';

/**
 * Re-evaluates all the bindings on and inside the nodes. `visit` is called with each enhanced
 * element before its bindings are refreshed.
 */
export function refreshAll(roots: Node[], visit?: (element: Element) => void): void {
  const wanted = new Set(roots);
  const isInside = (node: Node | null | undefined): boolean =>
    !!node && (wanted.has(node) || isInside(logicalParentOf(node) ?? shadowHostOf(node)));
  for (const [element, first] of registry.live) {
    if (!isInside(element)) continue;
    visit?.(element);
    for (const enhancement of chainFrom(first)) enhancement.refresh?.();
  }
  publish(PAGE_TOPICS, Topic.Refresh, isInside);
}

/** Refreshes those of the elements from which a morph has removed `MORPH_MARKER`, in one pass. */
export function refreshMorphed(elements: Element[]): void {
  const roots = elements.filter(hasLostMark);
  for (const root of roots) native(root).setAttribute(MORPH_MARKER, '');
  if (roots.length) refreshAll(roots, (element) => publish(PAGE_TOPICS, Topic.Morphed, element));
}
