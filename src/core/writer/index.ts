// This folder writes a value to a property, an attribute, a class or an element's text. It refuses
// writes that would turn data into code, and postpones a write that would break a click or a form
// submission until that gesture ends.
export { keywordsOf } from './attributes.js';
export { keyTarget } from './keys.js';
export { naturalOutputFor, takesText } from './natural-output.js';
export { announceWrite, checkAssignable, isAssignable, writePlace } from './places.js';
export { HTML_TARGET, checkNotScript, checkWrite } from './safety.js';
export { propertyWriter, deferIfInUse } from './deferring.js';
export { TARGET_KINDS, type Target, compileTarget, holdsUserEntry, pathTarget } from './targets.js';
export { writeNatural, writeProperty, writeText } from './write.js';
