import { fail, quote } from '../messages/index.js';
import { expectString } from './options.js';

export type Path = string[];

/** `"a.b"` and `".a.b"` give two steps; `"."` gives none. */
export function parsePath(text: unknown, option: string): Path {
  return checkPath(expectString(text, option).split('.').filter(Boolean));
}

export function checkPath(path: Path): Path {
  for (const step of path) {
    if (/^(__proto__|prototype|constructor)$/.test(step)) {
      fail('refused', `the path step ${quote(step)} is refused`);
    }
  }
  return path;
}
