// The one binding resolver. It compiles a binding, finds each source that the binding reads, and
// follows that source for as long as it is read.
export { bareBinding } from './bare.js';
export { Binding, type Output, writingWith } from './binding.js';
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
export { PARSERS, converted, parserOf } from './convert.js';
export { type EventTest, compileEventFilter, nudge } from './events.js';
export { searchRoot } from './keywords.js';
export { findDeclarer, isName, nearestScope, readsItem } from './names.js';
export { naturalProperty, readNatural } from './natural.js';
export { PlainFrame, asRow, asScope, locateFrom, pathOn, placeOf } from './places.js';
export { searchUpward } from './search.js';
export { type Owner, findSource } from './sources.js';
export { sourceKeyOf } from './returning.js';
