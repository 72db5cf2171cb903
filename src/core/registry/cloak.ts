import { isParsed, native } from '../dom/index.js';
import { afterFlush } from '../updates/index.js';
import type { BuiltIn } from './controller.js';
import { CLOAK } from './rules.js';

/** `be-cloak` removes its own attribute once the element is parsed and the update has ended. */
export const cloak: BuiltIn<unknown> = {
  name: CLOAK,
  acceptsText: true,
  isReady: (element) => isParsed(element) && !deferredScriptsAreRunning(),
  connect({ element, plan }) {
    afterFlush(() => native(element).removeAttribute(plan.attribute!));
  },
};

/**
 * Returns whether the document is parsed but `DOMContentLoaded` has not fired yet. During that
 * time, more behaviors may still load, each from its own script tag.
 */
function deferredScriptsAreRunning(): boolean {
  const [navigation] = performance.getEntriesByType('navigation') as PerformanceNavigationTiming[];
  return document.readyState === 'interactive' && navigation?.domContentLoadedEventStart === 0;
}
