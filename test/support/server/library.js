import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { listFiles, root } from '../../../scripts/lib/project.mjs';

/** The library imports itself by relative URL, so each prefix is a whole, separate copy. */
const MOUNT = /^\/(lib|lib-copy)\/(.+)$/;
const SPECIFIER = /^be-kit(?:\/(.+))?$/;

/** The entries, and the warnings, which a test may load beside them. */
const SOURCE_ENTRY = /^([\w-]+|tools\/warnings\/install)\.ts$/;

/** Bundles the source once, with its own names. Module by module, each page would take a second to load. */
function sourceReader() {
  const outdir = join(root, 'lib');
  const { outputFiles } = buildSync({
    absWorkingDir: join(root, 'src'),
    entryPoints: listFiles(join(root, 'src')).filter((path) => SOURCE_ENTRY.test(path)),
    outdir,
    bundle: true,
    splitting: true,
    format: 'esm',
    target: 'es2022',
    define: { DEV: 'true' },
    external: ['lit-html'],
    sourcemap: true,
    write: false,
  });
  const files = new Map(outputFiles.map(({ path, text }) => [path, text]));
  return (path) => files.get(join(outdir, path.replace('.min.js', '.js')));
}

/** Reads dist once, so that a build in another terminal cannot change it under the run. */
function distReader() {
  const dist = join(root, 'dist');
  const files = new Map(
    listFiles(dist).map((path) => [path, readFileSync(join(dist, path), 'utf8')]),
  );
  if (!files.size) throw new Error('dist/ is empty. Run `npm run build`.');
  return (path) => files.get(path);
}

/** Serves the source or the minified build at /lib/ and /lib-copy/, and resolves `be-kit` to /lib/. */
export function libraryPlugin(build) {
  const read = build === 'dist' ? distReader() : sourceReader();
  return {
    name: 'be-kit-library',
    resolveImport({ source }) {
      const match = SPECIFIER.exec(source);
      if (match) return `/lib/${match[1] ?? 'be-kit.js'}`;
    },
    serve({ path }) {
      const match = MOUNT.exec(path);
      const body = match ? read(match[2]) : undefined;
      if (body !== undefined) return { body, headers: { 'Access-Control-Allow-Origin': '*' } };
    },
  };
}
