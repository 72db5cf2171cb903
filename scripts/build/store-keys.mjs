import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { listFiles, root } from '../lib/project.mjs';

/** Matches the name in a call such as `shared('scheduler', …)`, unless the name is short already. */
const STORE_KEY = /(?<=\bshared\(\s*)'\w{6,}'/g;
const RUNTIME_FILE = /[\\/]src[\\/](core|behaviors)[\\/].*\.ts$/;

const source = join(root, 'src');
const keys = listFiles(source)
  .sort()
  .flatMap((file) => readFileSync(join(source, file), 'utf8').match(STORE_KEY) ?? []);

/**
 * Replaces the long names in the shared store by numbers, which are shorter. Only builds of the same
 * source share a store, and all of them get the same numbers.
 */
export const storeKeys = {
  name: 'store-keys',
  setup(build) {
    // Each number is padded to the length of its name, so that the source map stays true.
    const toNumber = (key) => String(keys.indexOf(key)).padEnd(key.length);
    build.onLoad({ filter: RUNTIME_FILE }, ({ path }) => ({
      contents: readFileSync(path, 'utf8').replace(STORE_KEY, toNumber),
      loader: 'ts',
    }));
  },
};
