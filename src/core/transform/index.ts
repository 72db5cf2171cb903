// Rules from selectors to values, for be-repeated and be-definitive. Each rule compiles to steps,
// which start ordinary bindings and handlers on the elements that its selector matches.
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
