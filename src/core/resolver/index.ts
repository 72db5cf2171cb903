// Joins expressions to the page. It compiles a binding, finds each source that the binding reads,
// and follows it for as long as it is read.
export { bareBinding } from './bare.js';
export {
  type Binding,
  OF,
  compileBinding,
  compileOption,
  compilePhrase,
  eventPath,
  targetPath,
} from './compile.js';
export { Connection } from './connection.js';
export { PARSERS, converted, parserOf } from './convert.js';
export { type EventTest, compileEventFilter, nudge } from './events.js';
export { HOSTISH, hostOf } from './host.js';
export { searchRoot } from './keywords.js';
export { asScope, declarersAround } from './names.js';
export { naturalProperty, readNatural } from './natural.js';
export { PlainFrame, asRow, pathOn, placeOf, readsItem } from './places.js';
export { Reading } from './reading.js';
export { searchUpward } from './search.js';
export { findSource } from './sources.js';
