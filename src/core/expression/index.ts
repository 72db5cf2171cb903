// This folder has the expression language: the syntax tree that every way of writing a value
// compiles to, the parser, and the evaluator. `safety.ts` checks each property read and each call.
// The evaluator reaches the page only through a `Frame`, which its caller provides.
export {
  type Frame,
  type Place,
  evaluate,
  failForMethod,
  hasFirstStep,
  ownerOfLastStep,
  locate,
  noteObjectRead,
  placeOfValue,
  readPlace,
  readStep,
  checkAndTrack,
} from './evaluate.js';
export {
  type Assignment,
  type Expression,
  From,
  Op,
  type Operation,
  type Source,
  type Timing,
  memberChain,
  apply,
  asTarget,
  literal,
  sourceForPath,
  variable,
} from './tree.js';
export { FORMATS } from './formats.js';
export { GLOBALS, constantAt } from './globals.js';
export { parseName } from './names.js';
export { ARITHMETIC, COMPARISONS, join, not, lastOperand } from './operators.js';
export { parseExpression, parseStatements } from './parser.js';
export {
  BUILT_IN_METHODS,
  type Method,
  checkReadable,
  checkCall,
  isBuiltIn,
  readMember,
  readPath,
} from './safety.js';
export { nodesIn, sourcesIn } from './walk.js';
