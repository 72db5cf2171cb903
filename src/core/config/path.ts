import { fail, quote } from '../messages/index.js';
import { expectString } from './options.js';

/** The property names, called steps, that lead from an object to a value inside it. */
export type Path = string[];

const MAX_STEPS = 1000;

/** Splits a dotted path into steps. `"a.b"` and `".a.b"` give two steps, and `"."` gives none. */
export function parsePath(text: unknown, option: string): Path {
  return checkPath(expectString(text, option).split('.').filter(Boolean));
}

/** Throws if the path is too long, or if a step could lead to a prototype, which markup must not read or change. */
export function checkPath(path: Path): Path {
  if (path.length > MAX_STEPS) fail('limit', `the path has over ${MAX_STEPS} steps`);
  for (const step of path) {
    if (/^(__proto__|prototype|constructor)$/.test(step)) {
      fail('refused', `the path step ${quote(step)} is refused`);
    }
  }
  return path;
}
