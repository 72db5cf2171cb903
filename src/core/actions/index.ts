// What an event does, for be-noticed and for transforms. What an action throws is reported, and the
// next one still runs.
export { ARGUMENTS } from './action.js';
export { compileFire } from './fire.js';
export { ActionFrame } from './frame.js';
export { Handler } from './handler.js';
export { LISTEN_TO } from './listen-to.js';
export { callMethod } from './methods.js';
export { NO_HOST, compileRecipient } from './recipients.js';
export { type Trigger, actionOf, compileTriggers, isMethodName } from './triggers.js';
