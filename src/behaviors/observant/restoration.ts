import { SAVED_PREFIX, native, selectAll } from '../../core/dom/index.js';
import { PAGE_TOPICS, Topic, subscribe } from '../../core/messages/index.js';
import { enhancementsOf } from '../../core/registry/index.js';
import type { Entry } from './entries.js';

/**
 * Chromium restores the fields of a page after `load`, but skips those that are disabled or read-only.
 * A restored choice may be about to enable such a field, so a binding's lock is lifted until then.
 */
export function unlockForRestoration(page: Document): void {
  for (const name of ['disabled', 'readonly']) {
    for (const element of selectAll([page], `[${name}]:not([${SAVED_PREFIX}disabled])`)) {
      const entries = enhancementsOf(element, 'be-observant')[0]?.plan.options as Entry[] | null;
      if (!entries?.some(({ key }) => key?.toLowerCase().endsWith(name))) continue;
      native(element).removeAttribute(name);
      const stop = subscribe(PAGE_TOPICS, Topic.Restored, () => {
        stop();
        native(element).setAttribute(name, '');
      });
    }
  }
}
