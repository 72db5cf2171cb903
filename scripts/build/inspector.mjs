import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { build } from 'esbuild';
import { devWarnings } from './dev-warnings.mjs';

const NOTICES = 'inspect.LICENSE.txt';
const LICENCES = {
  json5: 'LICENSE.md',
  'lit-html': 'LICENSE',
  'mutation-summary': 'COPYING',
};

/**
 * Bundles the inspector into one file in `outdir`, beside the licences of what it holds. `options`
 * are those of the library's own bundles there, whose internals it reads.
 */
export async function buildInspector(options, outdir) {
  const root = options.absWorkingDir;
  const result = await build({
    ...options,
    entryPoints: ['src/inspect.ts'],
    outdir,
    splitting: false,
    external: [],
    plugins: options.plugins.filter((plugin) => plugin !== devWarnings),
    banner: { js: `/*! Includes ${Object.keys(LICENCES).join(', ')}: see ${NOTICES} */` },
  });
  const notices = Object.entries(LICENCES).map(
    async ([name, file]) =>
      `${name}\n\n${await readFile(join(root, 'node_modules', name, file), 'utf8')}`,
  );
  const contents = (await Promise.all(notices)).join('\n\n');
  return { outputFiles: [...result.outputFiles, { path: join(root, outdir, NOTICES), contents }] };
}
