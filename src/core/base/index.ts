// This folder has small helpers that do not touch the DOM. It also has `shared`, which lets several
// copies of one version of the library use the same state.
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
} from './collections.js';
export { isCalendarDay, parseDate } from './dates.js';
export { disguiseAsMethod } from './methods.js';
export { earlierVersion, inBrowser, shared, sharedWeakMap } from './shared.js';
