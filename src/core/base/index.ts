// Helpers that know nothing of the page, and the store that makes copies of one version act as one.
export { camelCase, kebabCase } from './case.js';
export {
  type Data,
  drain,
  getOrCreate,
  isList,
  isObject,
  isPlainObject,
  isSameList,
  sizeOf,
  toArray,
  toText,
  toTexts,
  withAdded,
} from './collections.js';
export { likeMethod } from './methods.js';
export { earlierVersion, inBrowser, shared } from './shared.js';
