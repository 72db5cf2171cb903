import { build } from 'esbuild';
import { root } from '../lib/project.mjs';
import { json5Tables } from './json5-tables.mjs';

/** Imports TypeScript modules of the project into this process, as one with all their exports. */
export async function loadModule(...paths) {
  const contents = paths.map((path) => `export * from './${path}';`).join('\n');
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: root },
    bundle: true,
    format: 'esm',
    write: false,
    define: { DEV: 'false' },
    plugins: [json5Tables],
  });
  const code = `${outputFiles[0].text}\n//# sourceURL=${paths[0]}`;
  return import(`data:text/javascript;base64,${Buffer.from(code).toString('base64')}`);
}
