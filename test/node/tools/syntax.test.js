import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import {
  assertClean,
  assertFinds,
  checkHtml,
  noticed,
  observant,
  repeated,
  switched,
} from './support.js';

describe('the checker on JSON5', () => {
  for (const [name, value, advice] of [
    ['a missing comma', '{\n  "if": "a"\n  ▸"minMem": true\n}', /Add a comma/],
    ['a missing colon', '{"if" ▸true}', /Add a colon/],
    ['an equals sign', '{if ▸= true}', /Write a colon/],
    ['a semicolon', '{if: true▸; minMem: true}', /commas/],
    ['a missing value', '{if: ▸}', /value that is missing/],
    ['a bare word', '{if: ▸open}', /quotes around strings/],
    ['a brace too many', '{if: true}▸}', /Remove it/],
    ['a missing brace', '{if: true▸', /ends too early/],
    ['an open string', '{if: "a▸\n}', /closing quote/],
    ['an invisible character', '{▸\u200bif: true}', /U\+200B.*invisible/],
    ['an emoji', '{ifVal: "🙂", if: ▸🙂}', /unexpected 🙂/],
    ['double escaping', '{▸&amp;quot;if&amp;quot;: true}', /escaped twice/],
    ['a fault after CRLF', '{\r\n\tif: true,\r\n\tminMem: ▸yes\r\n}', /unexpected y/],
    ['a fault after CR', '{\rif: true,\rminMem: ▸yes}', /unexpected y/],
    [
      'a fault after entities',
      '{&quot;ifVal&#34;: &#x22;&eacute;&#x1F642;&amp=&quot; ▸x}',
      /unexpected x/,
    ],
  ]) {
    it(`points at ${name}`, () => assertFinds(switched(value), 'bad-json', advice));
  }

  it('finds curly quotes wherever they stand for straight ones', () => {
    for (const html of [
      switched('{▸“if”: true}'),
      switched('{"if▸”: "open"}'),
      switched('{ifVal: "it’s", if: ▸‘open’}'),
      observant('{title: {observe: ▸"[name=“a”]"}}'),
      observant('▸“of name”'),
      '<template be-switched=▸‘{"if": true}’></template>',
    ])
      assertFinds(html, 'curly-quotes', /straight quotes/);
    assertClean(observant('{title: {val: "“Hi”"}, lang: {observe: "[title=\\"it’s\\"]"}}'));
  });

  it('finds the quote or space that ends an attribute early', () => {
    for (const value of [`{ifVal: "it▸'s"}`, `{ifVal: "dogs▸' bowls"}`, `{if: ▸'a', op: ">"}`])
      assertFinds(switched(value), 'cut-short', /apostrophe.*&#39;/);
    assertFinds(observant(`of user▸'s name`), 'cut-short', /apostrophe/);
    assertFinds('<b be-noticed="{▸"click": "go"}"></b>', 'cut-short', /double quote/);
    assertFinds('<b be-noticed={"click":▸ "go"}></b>', 'cut-short', /no quotes/);
    assertFinds('<b be-observant=of▸ name></b>', 'cut-short', /no quotes/);
  });

  it("does not blame an attribute for minified markup or for its neighbor's apostrophe", () => {
    assertClean(`<b be-observant='of a'id='b'></b><b be-observant='of a' title='it's'></b>`);
  });

  it('accepts JSON5 as people write it', () => {
    assertClean(switched('/* a */ {\u00a0if: "größe", // b: {\n\tminMem: true,\r\n}'));
    assertClean(`<TEMPLATE DATA-BE-SWITCHED="{&quot;if&quot;: 'a'}"></TEMPLATE>`);
  });

  it('places a key among comments, escapes and nesting', () => {
    const value = '{/* "key": */ listVal: [{key: "a\\"b"}, []], "\\u006bey": ▸1}';
    assertFinds(repeated(value), 'wrong-type', /"key" must be a string/);
  });

  it('warns of a key that is given twice', () => {
    assertFinds(noticed('{click: "a", ▸"click": "b"}'), 'duplicate-key', /array/, 'warning');
  });

  it("keeps the runtime's limits", () => {
    assertFinds(repeated(`▸{listVal: ${'['.repeat(70)}${']'.repeat(70)}}`), 'limit', /nested/);
    assertClean(switched(`{"ifVal": "${'a'.repeat(4_000_000)}"}`));
    assertFinds(switched(`▸{"ifVal": "${'a'.repeat(4_200_000)}"}`), 'limit', /4 MB/);
  });

  it('gives any text a verdict, with positions inside it', () => {
    const pieces = fc.constantFrom(
      ...'{ } [ ] , : " \' & ; > < . \\ \n \r {{ }} “ 1 null true of @ # $0+ //'.split(' '),
      ...[
        '"if"',
        'transform:',
        'click:',
        'of:',
        'config:',
        '__proto__',
        '&quot;',
        ' ',
        '{a:',
        '"a"',
      ],
    );
    const names = [
      'switched',
      'observant',
      'noticed',
      'repeated',
      'bound',
      'definitive',
      'swiched',
    ];
    const keys = fc.constantFrom(
      ...'a if of as val prop fire click transform config constructor'.split(' '),
    );
    const { value } = fc.letrec((tie) => ({
      value: fc.oneof(
        { maxDepth: 4 },
        fc.constantFrom(1, null, true, '', '.', 'a', 'class'),
        fc.dictionary(keys, tie('value'), { maxKeys: 3 }),
        fc.array(tie('value'), { maxLength: 3 }),
      ),
    }));
    const texts = fc.oneof(
      fc.array(pieces).map((all) => all.join('')),
      value.map((one) => JSON.stringify(one)),
    );
    fc.assert(
      fc.property(fc.constantFrom(...names), texts, (name, text) => {
        const html = `<template be-${name}='${text}'></template>`;
        const lines = html.split(/\r\n?|\n/);
        for (const { line, column, code, suggestion } of checkHtml(html)) {
          assert.ok(column >= 1 && column <= lines[line - 1].length + 1);
          assert.notEqual(code, 'exception');
          assert.ok(suggestion);
        }
      }),
      { seed: 6, numRuns: 3000 },
    );
  });
});
