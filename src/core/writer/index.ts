// Puts a value into a property, an attribute, a class or text. Data stays data, and no write costs
// a gesture what it needs.
export { keywordsOf } from './attributes.js';
export { keyTarget } from './keys.js';
export { announceWrite, checkAssignable, isAssignable, writePlace } from './places.js';
export { HTML_TARGET, checkNotScript, checkWrite } from './safety.js';
export { propertyWriter, sparingGestures } from './sparing.js';
export { TARGET_KINDS, type Target, compileTarget, pathTarget } from './targets.js';
export { writeNatural, writeProperty, writeText } from './write.js';
