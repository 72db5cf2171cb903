// From an attribute's text to data: JSON5, short forms, paths, phrases and sentences. Nothing here
// looks at the page, so the checker runs it too.
export { type Entry, MAIN, parseEntries, toOptions } from './entries.js';
export {
  MAX_LENGTH,
  beginsLikeJson,
  parseAttribute,
  parseJson,
  unquote,
  unshared,
} from './json.js';
export { MAX_DEPTH } from './json5.js';
export {
  ALIASES,
  choose,
  expectObject,
  expectSelector,
  expectString,
  optionalNumber,
  optionalString,
  withoutAliases,
} from './options.js';
export { type Path, checkPath, parsePath } from './path.js';
export { type Phrase, parsePhrase } from './phrase.js';
export {
  type Sentence,
  type SentenceTarget,
  behaviorName,
  isSentence,
  namesBehavior,
  parseTarget,
  prsOf,
} from './sentences.js';
