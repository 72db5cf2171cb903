import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { SourceMap } from 'node:module';
import { join } from 'node:path';
import { test } from 'node:test';
import { hoistAsArrows } from '../../scripts/build/arrows.mjs';
import { inlineOnceUsed, inlinePatterns } from '../../scripts/build/patterns.mjs';
import { polishOrder } from '../../scripts/build/polish.mjs';
import { shortNames } from '../../scripts/build/short-names.mjs';
import { inSimilarOrder } from '../../scripts/build/similar-order.mjs';
import { parseModule, nodesIn, topLevelNames } from '../../scripts/build/syntax-tree.mjs';
import { root } from '../../scripts/lib/project.mjs';

const read = (path) => readFileSync(join(root, path), 'utf8');

test('functions become arrows that exist before any other statement runs', () => {
  const code = 'let early = plain(); function plain() {} async function later() {}';
  const program = hoistAsArrows(parseModule(code));
  assert.deepEqual(topLevelNames(program), ['plain', 'later', 'early']);
  assert.deepEqual(
    program.body[0].declarations.map(({ init }) => [init.type, init.async]),
    [
      ['ArrowFunctionExpression', false],
      ['ArrowFunctionExpression', true],
    ],
  );
});

test('a variable joins the functions only if making its value reads and does nothing', () => {
  const isHoisted = (value) =>
    hoistAsArrows(parseModule(`function f() {} var v = ${value};`)).body.length === 1;
  for (const value of ['-1', '[/a/, { b() { return x; } }]', 'new WeakMap', 'class { m() { x; } }'])
    assert.ok(isHoisted(value), value);
  for (const value of [
    'x',
    'f()',
    '[...x]',
    '{ ...x }',
    '{ [x]: 1 }',
    'new Set(x)',
    'new Thing',
    'class extends X {}',
    'class { static a = x; }',
    'class { static { x; } }',
  ])
    assert.ok(!isHoisted(value), value);
});

test('a function that an arrow cannot replace is left alone', () => {
  for (const code of [
    'function f() { return () => this; }',
    'function f(a = arguments[1]) {}',
    'function f() { return new.target; }',
    'function* f() {}',
    'function f() {} new f();',
    'function f() {} class A extends f {}',
    'function f() {} a instanceof f;',
    'function f() {} f.prototype.a = 1;',
  ])
    assert.equal(hoistAsArrows(parseModule(code)).body[0].type, 'FunctionDeclaration', code);
});

test('a pattern moves to its use only if it has one use and keeps no state', () => {
  const movedFrom = (code) =>
    nodesIn(inlinePatterns(parseModule(code))).filter((node) => node.regex).length - 1;
  assert.equal(movedFrom('const A = /a/i; A.test(x.A);'), 1);
  for (const code of [
    'const A = /a/g; A.exec(x);',
    'const A = /a/y; A.exec(x);',
    'const A = /a/; A.test(x); A.test(y);',
    'const A = /a/; export { A };',
    'const A = /a/; export { A as B };',
  ])
    assert.equal(movedFrom(code), 0, code);
});

test('a literal that is assigned later stays a variable', () => {
  const literalsIn = (code) =>
    nodesIn(inlinePatterns(parseModule(code))).filter(({ value }) => value === 7);
  assert.equal(literalsIn('let a = 7; f(a);').length, 2);
  for (const code of ['let a = 7; a++;', 'let a = 7; a = 1;'])
    assert.equal(literalsIn(code).length, 1, code);
});

test('a function moves to its one use only outside functions and exports', () => {
  const namesIn = (use) => topLevelNames(inlineOnceUsed(parseModule(`function f() {} ${use}`)));
  assert.deepEqual(namesIn('let a = { b: f };'), ['a']);
  for (const use of ['let a = () => f;', 'let a = [f, f];', 'let a; export { f };'])
    assert.deepEqual(namesIn(use), ['f', 'a'], use);
});

test('polishing an order loses no item, and gives the same order each time', async () => {
  const items = Array.from({ length: 80 }, (_, index) => `${index % 7}`.repeat(index % 11) + index);
  const polish = () => polishOrder(items, (order) => order.join());
  assert.deepEqual((await polish()).toSorted(), items.toSorted());
  assert.deepEqual(await polish(), await polish());
});

test('similar texts become neighbors, and none is lost', () => {
  const texts = ['a.getAttribute(b)', 'new Map(entries)', '', 'c.getAttribute(d)'];
  assert.deepEqual(
    inSimilarOrder(texts, (text) => text),
    [texts[0], texts[3], texts[1], texts[2]],
  );
});

test('short names are distinct, avoid reserved ones and keywords, and favor what is used most', () => {
  const uses = [...Array.from({ length: 900 }, (_, index) => `name${index}`), 'name899'];
  const names = shortNames(uses, ['e', 'at']);
  const given = new Set(names.values());
  assert.equal(given.size, 900);
  assert.equal(names.get('name899').length, 1);
  for (const name of ['e', 'at', 'do', 'if', 'in']) assert.equal(given.has(name), false, name);
});

for (const file of ['dist/be-kit.min.js', 'dist/be-kit.global.js']) {
  test(`${file} asks to be compiled while it loads`, () => {
    assert.match(read(file), /^(\/\*.*\*\/ )?\/\/# allFunctionsCalledOnLoad\n/);
  });

  test(`the source map of ${file} leads to the right lines`, () => {
    const lines = read(file).split('\n');
    const payload = JSON.parse(read(`${file}.map`));
    const map = new SourceMap(payload);
    // The first is in a function that has moved, and the second in a statement that has not.
    for (const text of ['activate needs a shadow root or a document', 'data-switched-off']) {
      const line = lines.findIndex((one) => one.includes(`"${text}"`));
      const found = map.findEntry(line, lines[line].indexOf(`"${text}"`));
      const source = read(join('dist', found.originalSource)).split('\n');
      assert.ok(source[found.originalLine].startsWith(`'${text}'`, found.originalColumn), text);
    }
  });
}
