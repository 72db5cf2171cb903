// This folder has reactive data, which announces its own changes, along with effects and the scopes
// that hold such data. Only the behaviors that declare state and the public API import the folder.
export {
  SCOPE_NAME,
  type ScopeDefinition,
  defineScope,
  scopeDefinitions,
  scopeOf,
} from './definitions.js';
export { Effect, type EffectOwner, effect, withEffectOwner } from './effect.js';
export { reactive, trackName } from './reactive.js';
export { Scope, retainScope } from './scope.js';
