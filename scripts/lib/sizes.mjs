import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { root } from './project.mjs';

/** A module and all that it imports. */
function filesOf(path, found = new Set()) {
  if (found.has(path)) return found;
  found.add(path);
  for (const [, imported] of readFileSync(path, 'utf8').matchAll(
    /(?:from|import) ?"(\.[^"]+\.js)"/g,
  )) {
    filesOf(join(dirname(path), imported), found);
  }
  return found;
}

/** The bytes that a page downloads for a module, each of its files gzipped by itself. */
export function downloadSize(path) {
  const sizes = [...filesOf(join(root, path))].map(
    (file) => gzipSync(readFileSync(file), { level: 9 }).length,
  );
  return sizes.reduce((sum, size) => sum + size);
}

/** A module or a package with all its exports, as one minified and gzipped file. */
export async function bundledSize(specifier) {
  const { outputFiles } = await build({
    stdin: { contents: `export * from '${specifier}'`, resolveDir: root },
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
  });
  return gzipSync(outputFiles[0].contents, { level: 9 }).length;
}
