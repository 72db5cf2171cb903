import { existsSync, readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { transform } from 'esbuild';
import { listFiles, root } from '../../../scripts/lib/project.mjs';

/** The library imports itself by relative URL, so each prefix is a whole, separate copy. */
const MOUNT = /^\/(lib|lib-copy)\/(.+)$/;
const SPECIFIER = /^be-kit(?:\/(.+))?$/;

function sourceReader() {
  const tsconfigRaw = readFileSync(join(root, 'tsconfig.json'), 'utf8');
  const compile = async (path) => {
    const source = posix.join('src', path.replace(/(\.min)?\.js$/, '.ts'));
    if (!source.startsWith('src/') || !existsSync(join(root, source))) return undefined;
    const { code } = await transform(readFileSync(join(root, source), 'utf8'), {
      loader: 'ts',
      target: 'es2022',
      define: { DEV: 'true' },
      tsconfigRaw,
      sourcemap: 'inline',
      sourcefile: posix.relative(posix.dirname(`lib/${path}`), source),
    });
    return code;
  };
  // Every page and frame loads hundreds of modules.
  const compiled = new Map();
  return (path) => compiled.get(path) ?? compiled.set(path, compile(path)).get(path);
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
    async serve({ path }) {
      const match = MOUNT.exec(path);
      const body = match ? await read(match[2]) : undefined;
      if (body !== undefined) return { body, headers: { 'Access-Control-Allow-Origin': '*' } };
    },
  };
}
