import { readFile } from 'node:fs/promises';
import { resolve } from 'node:path';

/** Makes each entry import the development warnings first, so that no source file has to. */
export const devWarnings = {
  name: 'dev-warnings',
  setup(build) {
    const { absWorkingDir, entryPoints } = build.initialOptions;
    const entries = entryPoints.map((entry) => resolve(absWorkingDir, entry));
    build.onLoad({ filter: /\.ts$/ }, async ({ path }) => {
      if (!entries.includes(path)) return undefined;
      // On the first line, so that the lines of the source map stay true.
      const contents = `import './tools/warnings/install.js'; ${await readFile(path, 'utf8')}`;
      return { contents, loader: 'ts' };
    });
  },
};
