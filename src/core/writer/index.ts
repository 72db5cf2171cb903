// Puts a value into a property, an attribute, a class or text. Data never becomes code, and a write
// that would spoil a click or a submission waits for it to end.
export { keywordsOf } from './attributes.js';
export { keyTarget } from './keys.js';
export { naturalOutputFor, takesText } from './natural-output.js';
export { announceWrite, checkAssignable, isAssignable, writePlace } from './places.js';
export { HTML_TARGET, checkNotScript, checkWrite } from './safety.js';
export { propertyWriter, deferIfInUse } from './deferring.js';
export { TARGET_KINDS, type Target, compileTarget, pathTarget } from './targets.js';
export { writeNatural, writeProperty, writeText } from './write.js';
