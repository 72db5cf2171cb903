// Writes dist/: the production and development bundles, the one-file bundles, the tools and declarations.
import { execFile } from 'node:child_process';
import { mkdir, readdir, rm, writeFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { build } from 'esbuild';
import { buildClassicScript } from './build/classic-script.mjs';
import { devWarnings } from './build/dev-warnings.mjs';
import { buildInspector } from './build/inspector.mjs';
import { json5Tables } from './build/json5-tables.mjs';
import { planMangling } from './build/mangling.mjs';
import { minifyAgain, minifyAsClassic, minifyWholeAgain } from './build/minify.mjs';
import { buildPlayground } from './build/playground.mjs';
import { buildTools } from './build/tools.mjs';
import { buildVersion } from './build/version.mjs';

const root = fileURLToPath(new URL('..', import.meta.url));
const dist = join(root, 'dist');
/** These share no chunk: each would split the others' chunks, and a small chunk compresses badly. */
const STANDALONE = ['be-kit.global.ts', 'inspect.ts', 'prsOf.ts'];
const entries = (await readdir(join(root, 'src')))
  .filter((name) => /(?<!\.d)\.ts$/.test(name) && !STANDALONE.includes(name))
  .map((name) => `src/${name}`);

const VERSION = JSON.stringify(buildVersion());
const common = {
  absWorkingDir: root,
  bundle: true,
  format: 'esm',
  target: 'es2022',
  sourcemap: true,
  write: false,
  charset: 'utf8',
  external: ['lit-html'],
  plugins: [json5Tables],
  chunkNames: 'chunks/[hash]',
};
const minified = { ...common, minify: true, define: { DEV: 'false', VERSION } };
const mangling = await planMangling(minified);
const production = { ...minified, ...mangling };
const development = {
  ...common,
  ...mangling,
  define: { DEV: 'true', VERSION },
  plugins: [devWarnings, ...mangling.plugins],
};
const globalScript = { entryPoints: ['src/be-kit.global.ts'] };
const results = await Promise.all([
  build({ ...production, entryPoints: entries, splitting: true, outdir: 'dist' }).then(minifyAgain),
  build({ ...production, entryPoints: ['src/be-kit.ts'], outfile: 'dist/be-kit.min.js' }).then(
    minifyWholeAgain,
  ),
  build({ ...production, ...globalScript, outdir: 'dist' }).then(minifyAsClassic),
  buildClassicScript({ ...development, ...globalScript, outdir: 'dist/dev' }),
  build({ ...production, entryPoints: ['src/prsOf.ts'], outdir: 'dist' }),
  build({
    ...development,
    entryPoints: ['src/prsOf.ts'],
    outdir: 'dist/dev',
    plugins: mangling.plugins,
  }),
  build({ ...development, entryPoints: entries, splitting: true, outdir: 'dist/dev' }),
  buildInspector(production, 'dist'),
  buildInspector(development, 'dist/dev'),
  buildPlayground(development),
  buildTools(dist),
]);
await rm(dist, { recursive: true, force: true });
for (const { path, contents, mode } of results.flatMap((result) => result.outputFiles)) {
  await mkdir(dirname(path), { recursive: true });
  await writeFile(path, contents, { mode });
}
const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
await promisify(execFile)(process.execPath, [tsc, '--emitDeclarationOnly', '--noCheck'], {
  cwd: root,
});
