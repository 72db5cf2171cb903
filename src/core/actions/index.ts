// This folder compiles and runs actions, for be-noticed and for transforms. An action responds to
// an event or an assignment by setting a property, firing an event, calling a method or running
// statements. If an action throws, the error is reported and the next action still runs.
export { ARGUMENTS } from './action.js';
export { compileFire } from './fire.js';
export { ActionFrame } from './frame.js';
export { Handler } from './handler.js';
export { LISTEN_TO } from './listen-to.js';
export { callMethod } from './methods.js';
export { NO_HOST, compileRecipient } from './recipients.js';
export { type Trigger, actionOf, compileTriggers, isMethodName } from './triggers.js';
