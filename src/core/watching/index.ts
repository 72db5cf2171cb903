// Hears of what comes with no event: assignments, changes to content, and late definitions.
// Whatever it puts on an object goes with the last listener.
export { watchContent } from './content.js';
export { awaitedTag, registryOf, whenDefined } from './definitions.js';
export { hasProperty } from './intercept.js';
export { takesControllers, watchUpdates } from './updates.js';
export { announceAssignment, assignOwn, watch, watchCalls } from './watch.js';
