import { drain, shared } from '../base/index.js';
import { MORPH_MARKER, native, shadowHostOf } from '../dom/index.js';
import { PAGE_TOPICS, Topic, publish } from '../messages/index.js';
import { beforeNextRound } from '../updates/index.js';
import { hasLostMark, logicalParentOf } from '../ownership/index.js';
import { chainFrom } from '../behavior/index.js';
import { registry } from './enhancements.js';

/** The elements that have lost their mark since the last round. */
const morphed = shared('morphed', () => new Set<Element>());

/** Reads all bindings on and under the nodes again. `visit` gets each enhanced element first. */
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

/** Call when the mark has changed. One pass over the page serves all that a morph has reached. */
export function checkMark(element: Element): void {
  if (!hasLostMark(element)) return;
  morphed.add(element);
  beforeNextRound(answerMorphs);
}

function answerMorphs(): void {
  const roots = drain(morphed);
  for (const root of roots) native(root).setAttribute(MORPH_MARKER, '');
  refreshAll(roots, (element) => publish(element, Topic.Morphed));
}
