export { type Configuration, activate, configure, itemOf, refresh, settled } from './core/api.js';
export type { ErrorCode, ErrorDetail } from './core/base/errors.js';
export { define } from './core/registry/define.js';
export type { Bound, Context, Definition } from './core/registry/definition.js';
export { enhance } from './core/registry/enhance.js';
export type {
  Action,
  ActionOptions,
  Binding,
  BindingOptions,
  BoundOptions,
  ConsensualOptions,
  DefinitiveOptions,
  HiveOverrides,
  NoticedOptions,
  ObservantOptions,
  RepeatedOptions,
  SearchingOptions,
  SwitchedOptions,
  Transform,
} from './tools/options/types.js';
