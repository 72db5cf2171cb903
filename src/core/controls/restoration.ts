// When a page is loaded again from the history, the browser puts back what its controls held, with
// no event. Firefox and WebKit do so as they parse the page, and Chromium just before `pageshow`.
import { shared } from '../base/index.js';
import { windowOf } from '../dom/index.js';
import { PAGE_TOPICS, Topic, publish } from '../messages/index.js';
import { Change, announceToAll } from './watch-control.js';

export const restoration = shared('restoration', () => ({
  /** True from `load` to `pageshow` of a page whose controls the browser may restore. */
  isUnderWay: false,
}));

/** Returns whether the node's page came from the history, or in Firefox from a reload. */
export function isRevisited(node: Node): boolean {
  const page = windowOf(node);
  const [navigation] = page.performance.getEntriesByType?.('navigation') ?? [];
  const type = (navigation as PerformanceNavigationTiming | undefined)?.type;
  return type === 'back_forward' || (type === 'reload' && 'mozInnerScreenX' in page);
}

/** Announces the restoration of a window's controls. A second call for a window has no effect. */
export function followLoading(page: Window): Window {
  for (const type of ['load', 'pageshow']) page.addEventListener(type, onLoading);
  return page;
}

function onLoading(event: Event): void {
  const page = event.target as Document;
  if (event.type === 'load') {
    restoration.isUnderWay = isRevisited(page);
    if (restoration.isUnderWay) publish(PAGE_TOPICS, Topic.Restoring, page);
    return;
  }
  if (restoration.isUnderWay) {
    announceToAll(Change.Restored);
    restoration.isUnderWay = false;
    publish(PAGE_TOPICS, Topic.Restored, page);
  }
  // On a page from the back/forward cache, WebKit empties fields with `autocomplete="off"` later.
  if ((event as PageTransitionEvent).persisted) setTimeout(() => announceToAll(Change.Restored));
}
