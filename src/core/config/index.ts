// This folder turns the text of an attribute into data. It parses JSON5, short forms, property
// paths, phrases and sentences, and it validates options. Nothing here reads the document, so the
// command-line checker can run the same code in Node.
export { type Entry, MAIN, parseEntries, toOptions } from './entries.js';
export {
  MAX_LENGTH,
  beginsLikeJson,
  parseAttribute,
  parseJson,
  unquote,
  unshared,
} from './json.js';
export { ESCAPES, MAX_DEPTH } from './json5.js';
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
