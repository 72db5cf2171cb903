import { drain, shared } from '../base/index.js';
import { MORPH_MARKER, native, shadowHostOf } from '../dom/index.js';
import { PAGE_TOPICS, Topic, publish } from '../messages/index.js';
import { beforeNextRound } from '../updates/index.js';
import { hasLostMark, logicalParentOf } from '../ownership/index.js';
import { chainFrom } from '../behavior/index.js';
import { registry } from './enhancements.js';

/** Holds the elements from which a morph has removed `MORPH_MARKER` since the last round. */
const morphed = shared('morphed', () => new Set<Element>());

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

/**
 * Handles a change to an element's `MORPH_MARKER` attribute. If a morph has removed the attribute,
 * the element is queued, so that one pass over the page refreshes all the morphed elements.
 */
export function checkMorphMarker(element: Element): void {
  if (!hasLostMark(element)) return;
  morphed.add(element);
  beforeNextRound(refreshMorphed);
}

function refreshMorphed(): void {
  const roots = drain(morphed);
  for (const root of roots) native(root).setAttribute(MORPH_MARKER, '');
  refreshAll(roots, (element) => publish(element, Topic.Morphed));
}
