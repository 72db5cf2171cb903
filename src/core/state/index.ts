// Data that tells of its changes, and the scopes that hold it. Only the behaviors that declare
// state, and the functions for scripts, import it.
export {
  SCOPE_NAME,
  type ScopeDefinition,
  defineScope,
  scopeDefinitions,
  scopeOf,
} from './definitions.js';
export { Effect, type EffectOwner, effect, withEffectOwner } from './effect.js';
export { reactive, trackName } from './reactive.js';
export { Scope, holdScope } from './scope.js';
