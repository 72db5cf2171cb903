export {
  type Configuration,
  activate,
  configure,
  enhance,
  itemOf,
  refresh,
  settled,
} from './core/api.js';
export type { ErrorCode, ErrorDetail } from './core/messages/index.js';
export { define } from './core/define.js';
export type { BehaviorContext as Context, Bound, Definition } from './core/behavior/index.js';
export {
  type ScopeDefinition,
  defineScope,
  effect,
  reactive,
  scopeOf,
} from './core/state/index.js';
export type {
  Action,
  ActionOptions,
  BehaviorOptions,
  Binding,
  BindingOptions,
  BoundOptions,
  ComputedOptions,
  ConsensualOptions,
  DefinitiveOptions,
  HiveOverrides,
  NoticedOptions,
  ObservantOptions,
  PersistentOptions,
  RepeatedOptions,
  ScopedOptions,
  SearchingOptions,
  SharingOptions,
  SwitchedOptions,
  Transform,
} from './core/option-types.js';
