import assert from 'node:assert/strict';
import { readFileSync, readdirSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { before, describe, it } from 'node:test';
import { build } from 'esbuild';
import { listFiles } from '../../../scripts/lib/project.mjs';
import { installInto, makeTarball } from '../support/install.js';
import { attempt, useTempFolder, writeFiles } from '../support/workspace.js';

const TYPED = `
import { enhance } from 'be-kit';
import type { Binding, NoticedOptions, ObservantOptions, RepeatedOptions, SwitchedOptions } from 'be-kit';

const source: Binding = { of: ['closest', 'form'], vft: true, parseValAs: 'int' };
enhance(document.body, 'be-switched', { lhs: source, op: '<', rhs: 3 } satisfies SwitchedOptions);
({ list: new Set([1]), transform: { a: ['#', '.'], b: [{}, { click: 'go' }] } }) satisfies RepeatedOptions;
({ click: ['save', { prop: 'open', toggleProp: true }] }) satisfies NoticedOptions;
({ open: { o: 'input', as: 'class' } }) satisfies ObservantOptions;
// @ts-expect-error: not an operator
({ op: '=' }) satisfies SwitchedOptions;
// @ts-expect-error: misspelt
({ if: { obsrve: 'a' } }) satisfies SwitchedOptions;
// @ts-expect-error: not a number
({ click: { fn: 'a', debounce: '1' } }) satisfies NoticedOptions;
`;

const STATE = `import { defineScope, effect, reactive, scopeOf } from 'be-kit';
const cart = defineScope('cart', ({ id }: { id: number }) => ({
  id,
  prices: [] as number[],
  get total() { return this.prices.reduce((sum, price) => sum + price, 0); },
  add(price: number) { this.prices.push(price); },
  // @ts-expect-error: no such member
  misspelt() { return this.pricse; },
}));
const total: number | undefined = scopeOf(document.body, cart)?.total;
// @ts-expect-error: a number is needed
scopeOf(document.body, cart)!.add('1');
defineScope('plain', ({ start }) => ({ start, n: 0, step() { this.n++; } }));
scopeOf(document.body)!.anything.push(total);
// @ts-expect-error: the type is as given
scopeOf<{ n: number }>(document.body)!.n = '';
const state = reactive({ tags: new Set<string>() });
// @ts-expect-error: the type is that of the data
state.tags.add(1);
const stop: () => void = effect(() => state.tags.size);
stop();
`;

describe('the tools of an installed package', () => {
  const folder = useTempFolder();
  const app = join(folder, 'app');
  const dist = join(app, 'node_modules/be-kit/dist');
  const required = createRequire(join(app, 'index.js'));

  before(async () => installInto(app, await makeTarball(join(folder, 'project'))));

  it('run the checker with no other package', async () => {
    const packages = readdirSync(join(app, 'node_modules')).filter((name) => !name.startsWith('.'));
    assert.deepEqual(packages, ['be-kit']);
    writeFiles(app, { 'site/a.html': '<p be-bonud=a></p>' });
    const { status, stdout } = await attempt(app, 'npm', [
      'exec',
      '--offline',
      '--no',
      '--',
      'be-kit',
      'check',
      'site',
    ]);
    assert.equal(status, 1);
    assert.match(stdout, /a\.html:1:4: error: unknown behavior/);
  });

  it('export the editor data', () => {
    assert.equal(required('be-kit/html-custom-data.json').version, 1.1);
    assert.equal(required('be-kit/schemas/be-switched.json').title, 'be-switched');
  });

  it('export types that infer, and that catch mistakes', async () => {
    writeFiles(app, { 'typed.ts': TYPED, 'state.ts': STATE });
    const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
    const flags = ['--noEmit', '--strict', '--module', 'nodenext', 'typed.ts', 'state.ts'];
    const { status, output } = await attempt(app, process.execPath, [tsc, ...flags]);
    assert.equal(status, 0, output);
  });

  it('have the warnings in every development entry, and in no production one', async () => {
    // The inspector and the sentence parser enhance nothing, so they have nothing to warn of.
    const entries = readdirSync(join(dist, 'dev')).filter((name) =>
      /(?<!^inspect|^prsOf)\.js$/.test(name),
    );
    assert.ok(entries.includes('be-switched.js'));
    const warns = async (entry) => {
      const options = { bundle: true, format: 'esm', write: false, external: ['lit-html'] };
      const { outputFiles } = await build({ ...options, entryPoints: [join(dist, entry)] });
      return outputFiles[0].text.includes('unknown option');
    };
    for (const entry of entries)
      assert.deepEqual([await warns(`dev/${entry}`), await warns(entry)], [true, false], entry);
    assert.equal(await warns('be-kit.min.js'), false);
  });

  it('carry the licence of every bundled package', () => {
    const holders = listFiles(dist).filter((file) => /\.(map|mjs)$/.test(file));
    const bundled = holders.flatMap((file) =>
      [
        ...readFileSync(join(dist, file), 'utf8').matchAll(
          /node_modules\/([\w-]+)\/(?!node_modules)/g,
        ),
      ].map(([, name]) => name),
    );
    assert.ok(bundled.includes('parse5') && bundled.includes('json5'));
    const notices = readFileSync(join(dist, 'THIRD-PARTY-NOTICES.txt'), 'utf8');
    // mutation-summary ships with tslib inside, whose licence (0BSD) asks for no notice.
    for (const name of new Set(bundled.filter((one) => one !== 'tslib')))
      assert.match(notices, new RegExp(`^${name} \\d`, 'm'));
  });
});
