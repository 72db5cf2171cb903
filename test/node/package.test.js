import assert from 'node:assert/strict';
import { cpSync, existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { before, describe, it } from 'node:test';
import { build } from 'esbuild';
import { listFiles, readManifest, root } from '../../scripts/lib/project.mjs';
import { useSite } from './support/browser.js';
import { installInto, makeGitUrl, makeTarball } from './support/install.js';
import { brokenLinksIn } from './support/markdown.js';
import { run, useTempFolder, writeFiles } from './support/workspace.js';

const { exports: entries } = readManifest();
const scriptEntries = Object.keys(entries).filter(
  (entry) => entry === '.' || entry.endsWith('.js'),
);
const targetsOf = (value) =>
  typeof value === 'string' ? [value] : Object.values(value).flatMap(targetsOf);

const pageLoading = (script) => `<!doctype html>
  <script type="module" src="${script}"></script>
  <input type="checkbox" name="agree">
  <template be-switched='{"if": "@agree"}'><p>Agreed</p></template>`;

describe('the installed package', () => {
  const temp = useTempFolder();
  const site = useSite({ root: temp, folders: ['apps'] });
  const origins = { 'a tarball': makeTarball, 'a git URL': makeGitUrl };

  for (const [origin, make] of Object.entries(origins)) {
    let specifier;
    for (const name of ['be-kit', 'be-switched']) {
      describe(`from ${origin}, as ${name}`, () => {
        const path = `apps/${make.name}-${name}`;
        const app = join(temp, path);
        const installed = join(app, 'node_modules', name);
        const specifiers = scriptEntries.map((entry) => name + entry.slice(1));

        before(async () => {
          const from = await (specifier ??= make(join(temp, make.name)));
          await installInto(app, name === 'be-kit' ? from : `${name}@${from}`);
        });

        async function assertRuns(script) {
          writeFiles(app, { 'index.html': pageLoading(script) });
          const { page } = await site.open(`/${path}/`);
          assert.equal(await page.getByText('Agreed').isVisible(), false);
          await page.getByRole('checkbox').check();
          await page.getByText('Agreed').waitFor();
          await page.getByRole('checkbox').uncheck();
          await page.getByText('Agreed').waitFor({ state: 'hidden' });
        }

        it('has every file that it exports, and brings no lit-html', () => {
          const files = targetsOf(entries).map((file) => file.replace('*', 'be-switched'));
          const missing = files.filter((file) => !existsSync(join(installed, file)));
          assert.deepEqual(missing, []);
          assert.equal(existsSync(join(app, 'node_modules/lit-html')), false);
        });

        it('names the classic script for content delivery networks', () => {
          const { unpkg, jsdelivr } = readManifest(installed);
          assert.deepEqual([unpkg, jsdelivr], Array(2).fill('./dist/be-kit.global.js'));
        });

        it('has every page that its README and docs link to', () => {
          assert.ok(existsSync(join(installed, 'docs/tutorial.md')));
          assert.deepEqual(brokenLinksIn(installed), []);
        });

        for (const file of ['be-switched.js', 'be-kit.js', 'be-kit.min.js', 'dev/be-switched.js']) {
          it(`runs a page from a script tag for ${file}`, () =>
            assertRuns(`node_modules/${name}/dist/${file}`));
        }

        for (const entry of [name, `${name}/be-switched.js`]) {
          for (const conditions of [[], ['development']]) {
            it(`runs a page that bundles ${entry} for ${conditions[0] ?? 'production'}`, async () => {
              const { metafile } = await build({
                stdin: { contents: `import '${entry}';`, resolveDir: app },
                absWorkingDir: app,
                outfile: 'bundle.js',
                bundle: true,
                format: 'esm',
                conditions,
                metafile: true,
              });
              const usesDev = Object.keys(metafile.inputs).some((file) =>
                file.includes('/dist/dev/'),
              );
              assert.equal(usesDev, conditions.length > 0);
              await assertRuns('bundle.js');
            });
          }
        }

        it('has a source map for every script, and no bare import outside lit.js', async () => {
          const dist = join(installed, 'dist');
          const scripts = listFiles(dist).filter((file) => file.endsWith('.js'));
          for (const file of scripts) {
            assert.match(
              readFileSync(join(dist, file), 'utf8'),
              /^\/\/# sourceMappingURL=.+\.map$/m,
              file,
            );
            const { sources, sourcesContent } = JSON.parse(readFileSync(join(dist, `${file}.map`)));
            assert.equal(sourcesContent?.length ?? 0, sources.length, file);
          }
          const { metafile } = await build({
            entryPoints: scripts,
            absWorkingDir: dist,
            outdir: 'unused',
            write: false,
            bundle: true,
            format: 'esm',
            packages: 'external',
            metafile: true,
            logLevel: 'error',
          });
          const importers = Object.entries(metafile.inputs)
            .filter(([, { imports }]) => imports.some(({ external }) => external))
            .map(([file]) => file);
          assert.deepEqual(importers.sort(), ['dev/lit.js', 'lit.js']);
        });

        describe('beside lit-html', () => {
          before(() => {
            for (const peer of ['lit-html', '@types/trusted-types']) {
              const folder = `node_modules/${peer}`;
              cpSync(join(root, folder), join(app, folder), { recursive: true });
            }
          });

          it('imports every entry in Node, to no effect', async () => {
            const script = `import 'lit-html';
              const before = Reflect.ownKeys(globalThis);
              for (const entry of ${JSON.stringify(specifiers)}) await import(entry);
              console.log(Reflect.ownKeys(globalThis).filter((key) => !before.includes(key)));`;
            writeFiles(app, { 'server.js': script });
            for (const flags of [[], ['--conditions=development']]) {
              assert.equal(await run(app, process.execPath, ...flags, 'server.js'), '[]\n');
            }
          });

          for (const [module, resolution] of [
            ['nodenext', 'nodenext'],
            ['esnext', 'bundler'],
          ]) {
            it(`has types under ${resolution} resolution`, async () => {
              const source = `import { activate, settled } from '${name}';
                ${specifiers.map((entry, index) => `export * as entry${index} from '${entry}';`).join('\n')}
                export const done: Promise<void> = settled();
                // @ts-expect-error This would pass if the types were any.
                activate(1);`;
              const compilerOptions = {
                module,
                moduleResolution: resolution,
                target: 'es2022',
                strict: true,
                noEmit: true,
                skipDefaultLibCheck: true,
                types: [],
              };
              writeFiles(app, {
                'app.ts': source,
                'tsconfig.json': JSON.stringify({ compilerOptions, files: ['app.ts'] }),
              });
              assert.equal(
                await run(app, process.execPath, join(root, 'node_modules/typescript/bin/tsc')),
                '',
              );
            });
          }
        });
      });
    }
  }
});
