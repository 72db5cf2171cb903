// This folder implements the option `transform` of be-repeated and be-definitive, which maps CSS
// selectors to values, as in `{b: 'name'}`. Each entry is a rule. A rule compiles to steps, which
// start ordinary bindings and event handlers on the elements that its selector matches.
export {
  DEFINED_HOST,
  type Match,
  findSteps,
  releaseMatch,
  startMatch,
  updateMatches,
} from './matches.js';
export type { Step } from './steps.js';
export { type Transform, compileTransform } from './transform.js';
