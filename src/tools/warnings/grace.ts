import { getOrCreate } from '../../core/base/index.js';
import { native } from '../../core/dom/index.js';

/** Milliseconds that scripts get to supply a source or a property, once the page has loaded. */
const GRACE = 250;

/** By page: the reviews that will share a timer. */
const batches = new Map<Document, Set<() => void>>();

export function afterGrace(element: Element, review: () => void): void {
  if (!batches.size) queueMicrotask(startTimers);
  getOrCreate(batches, native(element).ownerDocument, () => new Set()).add(review);
}

function startTimers(): void {
  for (const [page, reviews] of batches)
    whenLoaded(page, () => setTimeout(() => reviews.forEach((review) => review()), GRACE));
  batches.clear();
}

function whenLoaded(page: Document, action: () => void): void {
  if (page.readyState === 'complete') action();
  else page.addEventListener('readystatechange', () => whenLoaded(page, action), { once: true });
}
