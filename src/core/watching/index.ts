// This folder detects changes for which the browser fires no event: assignments to properties,
// changes to a node's content, and the late definition of a custom element. The accessors and
// wrappers that it puts on an object are removed together with the last listener.
export { watchContent } from './content.js';
export { awaitedTag, registryOf, whenDefined } from './definitions.js';
export { hasProperty } from './intercept.js';
export { supportsLitControllers, watchUpdates } from './updates.js';
export { announceAssignment, assignCustomProperty, watch, watchCalls } from './watch.js';
