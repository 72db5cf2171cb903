import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { listFiles, root } from '../lib/project.mjs';

/** Matches the name in a call such as `shared('scheduler', …)`, unless the name is short already. */
const STORE_KEY = /(?<=\bshared(?:WeakMap<[^']*>)?\(\s*)'\w{6,}'/g;

const source = join(root, 'src');
const keys = listFiles(source)
  .sort()
  .flatMap((file) => readFileSync(join(source, file), 'utf8').match(STORE_KEY) ?? []);

/**
 * Replaces the long names in the shared store by numbers, which are shorter. Only builds of the same
 * source share a store, and all of them get the same numbers.
 */
export function withShortStoreKeys(code) {
  // Each number is padded to the length of its name, so that the source map stays true.
  return code.replace(STORE_KEY, (key) => String(keys.indexOf(key)).padEnd(key.length));
}
