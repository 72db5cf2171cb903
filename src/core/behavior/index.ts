// The three stages of a behavior. A definition says how to read an attribute, a plan is one attribute
// as it was read, and an enhancement is a plan that is running on an element.
export type { BehaviorContext, Bound, Definition } from './definition.js';
export { Enhancement, type Plan, chainFrom } from './enhancement.js';
