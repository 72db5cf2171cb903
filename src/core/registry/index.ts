// Watches roots, and keeps one instance for each element and behavior. A mutation only says where
// to look: what is there now decides.
export { HIVE, checkOverrides, defineActivator } from './activators.js';
export { cloak } from './cloak.js';
export type { Bound, Context, Definition } from './definition.js';
export { enhance, forwardOptions } from './enhance.js';
export { type BuiltIn, Instance, type Link } from './instance.js';
export {
  type Request,
  compileText,
  instanceOf,
  reconcile,
  register,
  registry,
  requestsOf,
  valueOf,
} from './instances.js';
export { isMorphing, markForMorphs, unmark } from './marks.js';
export { COUNT, editQuietly, noteDisplaced, observe, structureChanged } from './mutations.js';
export { activateOpenRoots } from './open-roots.js';
export { refreshAll } from './refresh.js';
export {
  addActivation,
  candidatesIn,
  outdateAllRoots,
  rulesAt,
  scan,
  startStateAround,
} from './roots.js';
export { CLOAK, IGNORE, type Override, type Rules, isIgnored, settings } from './rules.js';
export { track } from './tracked.js';
