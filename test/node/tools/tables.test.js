// The option tables and the runtime must name the same options.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { loadModule } from '../../../scripts/build/load-module.mjs';
import { listFiles, root } from '../../../scripts/lib/project.mjs';

const { BEHAVIORS, OVERRIDES, DEFINITIONS, ALIASES, checkOverrides, partsOf } = await loadModule(
  'src/tools/options/behaviors.ts',
  'src/tools/options/walk.ts',
  'src/tools/checker/definitions.ts',
  'src/core/config/options.ts',
  'src/core/registry/activators.ts',
);
const compilerOf = (name) =>
  DEFINITIONS.find((one) => one.name === name)?.compile ?? checkOverrides;
const shapeOf = (name) => BEHAVIORS[name] ?? OVERRIDES;

/** The names that compiling asks of the object at `wrap`'s place, or of its copy without aliases. */
function readsOf(behavior, wrap, sample) {
  const reads = new Set();
  const note = (trap) => (target, name) => {
    if (typeof name === 'string' && name !== 'spied' && name !== 'toJSON') reads.add(name);
    return Reflect[trap](target, name);
  };
  const spy = (object) => new Proxy(object, { get: note('get'), has: note('has') });
  const { fromEntries } = Object;
  Object.fromEntries = (entries) => {
    const copy = fromEntries(entries);
    return copy.spied ? spy(copy) : copy;
  };
  try {
    compilerOf(behavior)(wrap(spy({ ...sample, spied: true })));
  } finally {
    Object.fromEntries = fromEntries;
  }
  return [...reads];
}

/** An action looks at some of its options only when it acts. */
const readWhenActing = [
  ...readFileSync(join(root, 'src/core/actions/action.ts'), 'utf8').matchAll(
    /\boptions\.(\w+)\b(?!')/g,
  ),
].map(([, name]) => name);

const itself = (options) => options;
const PLACES = [
  ['be-switched', 'options', itself, [{}]],
  ['be-switched', 'binding options', (binding) => ({ if: binding }), [{}]],
  ['be-repeated', 'options', itself, [{}]],
  ['be-repeated', 'binding options', (list) => ({ list }), [{}]],
  ['be-observant', 'binding options', (title) => ({ title }), [{}]],
  ['be-observant', 'fire options', (fire) => ({ title: { fire } }), [{ type: 'a' }]],
  [
    'be-noticed',
    'action options',
    (click) => ({ click }),
    [{ prop: 'a' }, { fn: 'a' }],
    readWhenActing,
  ],
  ['be-consensual', 'options', itself, [{}, { elementSelector: 'a' }]],
  ['be-searching', 'options', itself, [{}]],
  ['be-persistent', 'options', itself, [{ names: ['a'] }]],
  ['be-definitive', 'options', itself, [{}]],
  ['be-definitive', 'config options', (config) => ({ config }), [{}]],
  ['be-definitive', 'reserved defaults', (propDefaults) => ({ config: { propDefaults } }), [{}]],
  ['be-hive', 'overrides', (override) => ({ 'be-bound': override }), [{}]],
];

function tableAt(behavior, wrap) {
  const marker = {};
  return partsOf(wrap(marker), shapeOf(behavior)).find(({ value }) => value === marker).shape.table;
}

describe('the option tables', () => {
  it('have every behavior that has an entry', () => {
    const entries = listFiles(join(root, 'src')).filter((file) => /^be-(?!kit).*\.ts$/.test(file));
    const names = entries.map((file) => file.replace('.ts', '')).sort();
    assert.deepEqual(Object.keys(BEHAVIORS).sort(), names);
    assert.deepEqual(DEFINITIONS.map(({ name }) => name).sort(), names);
  });

  for (const [behavior, what, wrap, samples, more = []] of PLACES) {
    it(`have just the ${what} that ${behavior} reads`, () => {
      const reads = [...samples.flatMap((sample) => readsOf(behavior, wrap, sample)), ...more];
      const aliases = Object.keys(ALIASES).filter((alias) => reads.includes(ALIASES[alias]));
      assert.deepEqual(
        Object.keys(tableAt(behavior, wrap)).sort(),
        [...new Set([...reads, ...aliases])].sort(),
      );
    });

    it(`offer only values that ${behavior} takes as ${what}`, () => {
      const base =
        what === 'options' && behavior === 'be-switched' ? { lhs: 1, rhs: 1 } : samples[0];
      for (const [name, { shape, help }] of Object.entries(tableAt(behavior, wrap))) {
        assert.match(help, /^\S.+\.$/, name);
        for (const value of examplesOf(shape, name))
          assert.doesNotThrow(
            () => compilerOf(behavior)(wrap({ ...base, [name]: value })),
            `${name}: ${JSON.stringify(value)}`,
          );
      }
    });
  }
});

function examplesOf(shape, name) {
  if (shape.kind === 'union') return shape.members.flatMap((member) => examplesOf(member, name));
  if (shape.kind === 'choice') return shape.choices;
  if (shape.kind === 'list') return [examplesOf(shape.items)];
  if (shape.kind === 'tuple') return examplesOf(shape.items[0]).map((first) => [first, 'a']);
  if (shape.kind === 'options') return [name === 'fire' ? { type: 'a' } : {}];
  const simple = {
    any: 1,
    boolean: false,
    true: true,
    number: 1,
    null: null,
    string: 'a-b',
    map: {},
    instance: new Set(),
  };
  return [simple[shape.kind]];
}
