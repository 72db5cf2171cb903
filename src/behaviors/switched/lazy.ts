import type { Stop } from '../../core/messages/index.js';

/** An element with this tag takes the place of `lazyDisplay` content until it scrolls into view. */
export const PLACEHOLDER_TAG = 'be-switched-filler';

/** Calls back when the element has been in the viewport for the whole delay. */
export function whenInView(element: Element, delay: number, callback: () => void): Stop {
  let timer: number | undefined;
  const observer = new IntersectionObserver((entries) => {
    clearTimeout(timer);
    if (entries.at(-1)!.isIntersecting) timer = setTimeout(callback, delay);
  });
  observer.observe(element);
  return () => {
    clearTimeout(timer);
    observer.disconnect();
  };
}
