import assert from 'node:assert/strict';
import { readFileSync, readdirSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { before, describe, it } from 'node:test';
import { build } from 'esbuild';
import { listFiles } from '../../../scripts/lib/project.mjs';
import { installInto, makeTarball } from '../support/install.js';
import { examplesIn } from '../support/markdown.js';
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

const ENHANCED = `import { enhance, itemOf } from 'be-kit';
import { enhance as fromCore } from 'be-kit/core.js';
declare const element: Element;
declare const computedName: string;
declare const either: 'be-switched' | 'be-observant';
declare module 'be-kit' {
  interface BehaviorOptions { 'be-counting': { max: number }; 'be-search': { query: string } }
}
enhance(element, 'be-switched', { if: 'open', minMem: true });
enhance(element, 'switched', 'open, minMem: true');
enhance(element, 'beRepeated', { listVal: [{ id: 1 }], transform: { li: 'id' } });
enhance(element, 'be-consensual');
interface State { count: number }
declare const state: State;
enhance(element, 'be-scoped', state);
enhance(element, 'be-switched', { lhs: new Date(1), op: '<', rhs: new Date() });
enhance(element, 'be-bound', null);
enhance(element, either, 'open');
enhance(element, computedName, { anything: 1 });
enhance(element, \`be-\${computedName}\`, { anything: 1 });
enhance(element, 'be-undeclared', { anything: 1 });
enhance(element, 'be-counting', { max: 1 });
enhance(element, 'be-search', { query: '' });
${[
  'be-swiched',
  'be-swtiched',
  'be-switchedd',
  'be-observent',
  'be-repeat',
  'notice',
  'beBonud',
  'be-countng',
]
  .map((name) => `// @ts-expect-error: misspelt\nenhance(element, '${name}');`)
  .join('\n')}
// @ts-expect-error: no such option
enhance(element, 'be-switched', { if: 'open', minMen: true });
// @ts-expect-error: an option of another behavior
fromCore(element, 'switched', { list: 'rows' });
// @ts-expect-error: not a number
enhance(element, 'be-bound', { debounce: '300' });
// @ts-expect-error: not a number
enhance(element, 'be-counting', { max: '1' });
export const id: number | undefined = itemOf<{ id: number }>(element)?.id;
// @ts-expect-error: there may be no row
itemOf<{ id: number }>(element).id;
// @ts-expect-error: unknown unless a type is given
itemOf(element)?.id;
`;

const GLOBAL = `/// <reference types="be-kit/be-kit.global.js" />
beKit.enhance(document.body, 'be-switched', { if: 'open' });
// @ts-expect-error: no such function
beKit.enhanse();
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

  function compile(files) {
    writeFiles(app, files);
    const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
    const flags = ['--noEmit', '--strict', '--module', 'nodenext', ...Object.keys(files)];
    return attempt(app, process.execPath, [tsc, ...flags]);
  }

  it('export types that infer, and that catch mistakes', async () => {
    const { status, output } = await compile({
      'typed.ts': TYPED,
      'state.ts': STATE,
      'enhanced.ts': ENHANCED,
      'global.ts': GLOBAL,
    });
    assert.equal(status, 0, output);
  });

  it('have the compiler name the behavior that was meant', async () => {
    const source = `import { enhance } from 'be-kit'; enhance(document.body, 'be-swiched');`;
    const { output } = await compile({ 'slip.ts': source });
    assert.match(output, /'"be-swiched"' is not assignable to parameter of type '"be-switched"'/);
  });

  it("let the tutorial's script compile as strict TypeScript", async () => {
    const [script] = examplesIn('docs/tutorial.md', 'js');
    const { status, output } = await compile({ 'list.ts': script });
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
