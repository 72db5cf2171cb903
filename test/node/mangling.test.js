import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import ts from 'typescript';
import { findInternalNames } from '../../scripts/build/internal-names.mjs';
import { findNeighbors, shareNames } from '../../scripts/build/neighbors.mjs';
import { mayBeKey } from '../../scripts/build/possible-keys.mjs';
import { withKeysQuoted, withNamesQuoted } from '../../scripts/build/quoting.mjs';
import { root } from '../../scripts/lib/project.mjs';

const internal = findInternalNames();
const read = (path) => readFileSync(join(root, path), 'utf8');

test('no name that a page, a script or another library uses counts as internal', () => {
  const options = read('src/core/option-types.ts').match(/\w+(?=\??:)/g);
  const others = `connect compile acceptsText bind onUpdate onRelease requestUpdate hasValue make
    behavior code negate sigil connectedCallback observedAttributes hostUpdated updateComplete
    componentOnReady formAssociated moveBefore renderBefore columnNumber version values $event`;
  const names = [...options, ...others.split(/\s+/)];
  assert.deepEqual(
    names.filter((name) => internal.includes(name)),
    [],
  );
});

test('what the playground stores in links or sends between frames keeps its names', () => {
  const names = ['markup', 'state', 'inspects', 'severity', 'message', 'code'];
  assert.deepEqual(
    names.filter((name) => internal.includes(name)),
    [],
  );
});

test('a string keeps a name whole only where it may be a key', () => {
  const code = `type A = B['a']; shared('b'); tagOf(x) === 'c'; x.getAttribute('d');
    'e' in x; x['f']; key === 'g'; Reflect.get(x, 'h'); const keys = ['i'];`;
  const keys = [];
  (function visit(node) {
    if (ts.isStringLiteral(node) && mayBeKey(node)) keys.push(node.text);
    ts.forEachChild(node, visit);
  })(ts.createSourceFile('sample.ts', code, ts.ScriptTarget.Latest, true));
  assert.deepEqual(keys, ['e', 'f', 'g', 'h', 'i']);
});

test('properties share a short name only if no object has or is asked for both', () => {
  const code = `class Base { a = 1 } class Derived extends Base { b = 1 }
    interface Asked { a: number; c?: number } const other = { d: 1 };
    interface Probed { e: number } (other as object as Partial<Probed>).e;`;
  const host = ts.createCompilerHost({});
  const { getSourceFile } = host;
  host.getSourceFile = (name, ...rest) =>
    name === 'sample.ts'
      ? ts.createSourceFile(name, code, rest[0], true)
      : getSourceFile(name, ...rest);
  const program = ts.createProgram(
    ['sample.ts'],
    { strict: true, types: [], lib: ['lib.es5.d.ts'] },
    host,
  );
  const names = shareNames([...'eabcd'], findNeighbors(program), [...'vwxyz']);
  assert.deepEqual(Object.fromEntries(names), { a: 'v', b: 'w', c: 'x', d: 'v', e: 'y' });
});

test('a key is put in quotes wherever it stands', () => {
  const code = 'x.k; x?.k; ({ k, a: 1 }); ({ k: 1 }); const { k } = x;';
  const keys = [];
  (function visit(node) {
    if (node.text === 'k') keys.push(node);
    ts.forEachChild(node, visit);
  })(ts.createSourceFile('sample.ts', code, ts.ScriptTarget.Latest, true));
  assert.equal(
    withKeysQuoted(code, keys),
    `x['k']; x?.['k']; ({ 'k': k, a: 1 }); ({ 'k': 1 }); const { 'k': k } = x;`,
  );
});

test('every build gives an internal property the same short name', () => {
  assert.ok(internal.includes('rulesByOverrides'));
  const files = ['be-kit.min.js', 'inspect.js', 'dev/inspect.js', 'playground/runner.js'];
  const names = files.map(
    (file) => /["']rules["'],[^]*?([\w$]+): ?(?:!0|true)/.exec(read(`dist/${file}`))[1],
  );
  assert.ok(names[0].length <= 2, names[0]);
  assert.deepEqual(new Set(names), new Set([names[0]]));
});

test('the keys of a dependency are quoted, and its variables are not', () => {
  const script = `const { start, ...path } = { start() {}, path }; start(a?.start, a.other);`;
  assert.equal(
    withNamesQuoted(script, new Set(['start', 'path'])),
    `const { 'start': start, ...path } = { 'start'() {}, 'path': path }; start(a?.['start'], a.other);`,
  );
});
