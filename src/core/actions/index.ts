// What an event does, for be-noticed and for transforms. What an action throws is reported, and the
// next one still runs.
export { ARGUMENTS } from './action.js';
export { type Connect, prepareTriggers } from './connect.js';
export { compileFire } from './fire.js';
export { ActionFrame } from './frame.js';
export { LISTEN_TO } from './listen-to.js';
export { callMethod } from './methods.js';
export { NO_HOST, compileRecipient } from './recipients.js';
export { actionOf, compileTriggers, isMethodName } from './triggers.js';
