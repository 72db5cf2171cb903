// Read-only views of what the library is doing. The inspector and the warnings see the runtime only
// through this folder, and no part of the runtime imports it. The inspector is a bundle of its own
// that works on another copy's objects, so nothing here may rely on `instanceof`.
export {
  type BehaviorView,
  behaviorOn,
  behaviorsOn,
  enhancedElements,
  itemPathsOf,
} from './behaviors.js';
export type { BindingView } from './bindings.js';
export {
  type DevelopmentListeners,
  type ErrorReport,
  listenInDevelopment,
  onActivity,
} from './events.js';
export {
  type CompiledBinding,
  recipientOf,
  bareExpressionOf,
  compileWritten,
  isDefinedAttribute,
  isDefinedBehavior,
  scopeDefinitionNames,
  writtenValueOf,
} from './markup.js';
export { hiveElements, rehearseHive, watchedRoots } from './roots.js';
export { type ScopeView, scopeOn } from './scopes.js';
export { type SourceView, lookUp, readOnce } from './sources.js';
export { hostAround, isInScope, namesAround, scopesAround, seesNames } from './surroundings.js';
export { type OutputView, type RowView, outputOf, templateOfRowAround } from './templates.js';

// These tell of the page or of plain text, and hand out none of the runtime's objects.
export { watchOnce } from '../updates/index.js';
export { awaitedTag, hasProperty, whenDefined } from '../watching/index.js';
export { isCustomControl, isRadioOfOtherData } from './controls.js';
export { IGNORE, isIgnored } from '../registry/index.js';
export { NO_HOST, isMethodName } from '../actions/index.js';
