// The one form that every way of writing a value compiles to, with its parser and its evaluator.
// Each read and call passes `safety.ts`, and the page is reached only through a `Frame`.
export {
  type Frame,
  type Place,
  evaluate,
  failForMethod,
  hasStart,
  holderAt,
  locate,
  noteRecord,
  placeOfValue,
  readPlace,
  readStep,
  admitAndTrack,
} from './evaluate.js';
export {
  type Assignment,
  type Expression,
  From,
  Op,
  type Operation,
  type Source,
  type Timing,
  along,
  apply,
  asTarget,
  literal,
  named,
  variable,
} from './tree.js';
export { FORMATS } from './formats.js';
export { GLOBALS, constantAt } from './globals.js';
export { parseName } from './names.js';
export { ARITHMETIC, COMPARISONS, join, not, toLast } from './operators.js';
export { parseExpression, parseStatements } from './parser.js';
export {
  BUILT_IN_METHODS,
  type Method,
  admit,
  checkCall,
  isBuiltIn,
  readMember,
  readPath,
} from './safety.js';
export { nodesIn, sourcesIn } from './walk.js';
