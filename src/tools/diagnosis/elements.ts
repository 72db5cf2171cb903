import { checkBindable } from '../../behaviors/bound/bound.js';
import type { Options } from '../../behaviors/bound/options.js';

/** Throws what a behavior with these compiled options would throw on checking its element. */
export function checkElement(behavior: string, element: Element, options: unknown): void {
  // be-bound checks its element as it connects, and connecting cannot safely be repeated.
  if (behavior === 'be-bound') checkBindable(element, options as Options);
}
