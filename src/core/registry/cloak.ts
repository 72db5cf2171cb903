import { isParsed, native } from '../dom/index.js';
import { afterFlush } from '../updates/index.js';
import type { BuiltIn } from './controller.js';
import { CLOAK } from './rules.js';

export const cloak: BuiltIn<unknown> = {
  name: CLOAK,
  acceptsText: true,
  isReady: (element) => isParsed(element) && !deferredScriptsAreRunning(),
  connect({ element, plan }) {
    afterFlush(() => native(element).removeAttribute(plan.attribute!));
  },
};

/** Other behaviors may still be on their way, each in a script tag of its own. */
function deferredScriptsAreRunning(): boolean {
  const [navigation] = performance.getEntriesByType('navigation') as PerformanceNavigationTiming[];
  return document.readyState === 'interactive' && navigation?.domContentLoadedEventStart === 0;
}
