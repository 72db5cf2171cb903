// This folder watches documents and shadow roots, and starts, moves and releases enhancements so
// that they match each element's `be-*` attributes. A mutation record only says which nodes to look
// at. The current state of the DOM decides which enhancements run.
export { HIVE, checkOverrides, defineActivator } from './activators.js';
export { cloak } from './cloak.js';
export { type BuiltIn, Controller, withConnect } from './controller.js';
export { enhance, forwardOptions } from './enhance.js';
export { enhancementsOf, registry, startPlans } from './enhancements.js';
export {
  COUNT,
  editQuietly,
  hasPendingMutations,
  noteDisplaced,
  observe,
  structureChanged,
} from './mutations.js';
export { listenToHtmx } from './htmx.js';
export { activateOpenRoots } from './open-roots.js';
export { compilePlan, plansOf, valueOf } from './plans.js';
export { refreshAll } from './refresh.js';
export { addActivation, outdateAllRoots, rulesAt } from './roots.js';
export { CLOAK, IGNORE, type Override, type Rules, isIgnored, settings } from './rules.js';
export { candidatesIn, scan, scanPending, scanSoon, startStateAround } from './scanning.js';
export { checkOnEachMove } from './scripted-nodes.js';
