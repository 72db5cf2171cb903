// This folder has the types for the three stages of a behavior. A `Definition` says how to read an
// attribute such as `be-bound`, a `Plan` is one such attribute with its compiled value, and an
// `Enhancement` is a plan that is running on an element.
export type { BehaviorContext, Bound, Definition } from './definition.js';
export { Enhancement, type Plan, chainFrom } from './enhancement.js';
