// This folder resolves bindings for all behaviors. A binding is the part of an attribute that gives
// a value, and its sources are what it reads, such as `user.name`, `@email` or `#total`. The
// resolver compiles a binding, finds the owner of each source (a scope, a row, a host or another
// element), and listens for changes for as long as the binding reads that source.
export { bindingFromAttributes } from './bare.js';
export { Binding, type Output, createWriteOutput } from './binding.js';
export {
  OF,
  type ValuePlan,
  compileBinding,
  compileOption,
  compilePhrase,
  eventPath,
  planValue,
  targetPath,
} from './compile.js';
export { PARSERS, withConversions, parserOf } from './convert.js';
export { type EventTest, compileEventFilter, nudge } from './events.js';
export { searchRoot } from './keywords.js';
export { isName, nearestScope, readsItem } from './names.js';
export { naturalProperty, readNatural } from './natural.js';
export { PlainFrame, asRow, asScope, locateFrom, pathAfterName, placeOf } from './places.js';
export { searchUpward } from './search.js';
export { type Owner, findSource } from './sources.js';
export { sourceKeyOf } from './returning.js';
