import { readFile } from 'node:fs/promises';
import { dirname } from 'node:path';

const PACKAGE_IMPORT = /^import (?:[^']* from )?'[^./]/m;

/** A demo script, bundled if it imports a package: a strict policy rules out an import map. */
export async function renderScript(file) {
  const code = await readFile(file, 'utf8');
  if (!PACKAGE_IMPORT.test(code)) return code;
  // The server starts before dependencies are installed.
  const { build } = await import('esbuild');
  const { outputFiles } = await build({
    entryPoints: [file],
    absWorkingDir: dirname(file),
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
    logLevel: 'silent',
  });
  return outputFiles[0].text;
}
