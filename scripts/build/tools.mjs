import { join } from 'node:path';
import { build } from 'esbuild';
import { root } from '../lib/project.mjs';
import { json5Tables } from './json5-tables.mjs';
import { loadModule } from './load-module.mjs';
import { NOTICES, collectNotices } from './notices.mjs';

/** The command, the editor data and the licence notices, as the files of a build into `dist`. */
export async function buildTools(dist) {
  const [command, { editorFiles }, notices] = await Promise.all([
    bundleCommand(),
    loadModule('src/tools/editor/files.ts'),
    collectNotices(),
  ]);
  const outputFiles = [
    { path: join(dist, 'cli.mjs'), contents: command, mode: 0o755 },
    { path: join(dist, NOTICES), contents: notices },
    ...Object.entries(editorFiles()).map(([path, data]) => ({
      path: join(dist, path),
      contents: `${JSON.stringify(data, undefined, 2)}\n`,
    })),
  ];
  return { outputFiles };
}

/** One file with parse5 inside, so that the package depends on nothing. */
async function bundleCommand() {
  const { outputFiles } = await build({
    absWorkingDir: root,
    entryPoints: ['src/tools/cli/main.ts'],
    bundle: true,
    platform: 'node',
    format: 'esm',
    target: 'node20',
    write: false,
    define: { DEV: 'false' },
    plugins: [json5Tables],
    banner: { js: `#!/usr/bin/env node\n/*! Includes other software: see ${NOTICES} */` },
  });
  return outputFiles[0].text;
}
