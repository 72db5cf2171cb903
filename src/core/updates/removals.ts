import { afterFlush } from './scheduler.js';

const MANY_REMOVALS = 100;
let removals = 0;

/**
 * Counts one event listener that is due for removal, and tells whether this update has had many.
 * Removing a listener takes longer than all the rest of a release. So when many elements leave at
 * once, the caller only disables its listener, and the garbage collector takes it with the element.
 */
export function isOneOfManyRemovals(): boolean {
  if (!removals++) afterFlush(() => (removals = 0));
  return removals > MANY_REMOVALS;
}
