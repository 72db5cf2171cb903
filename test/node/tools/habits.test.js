// What people write when they think of Alpine, or of all of JavaScript.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { loadModule } from '../../../scripts/build/load-module.mjs';
import { assertClean, assertFinds, checkHtml } from './support.js';

const { FORMATS } = await loadModule('src/core/expression/formats.ts');

const scoped = (html) => `<div be-scoped="{n: 1, q: '', card: {number: 1}}">${html}</div>`;
const hosted = (html) => `<my-app>${html}</my-app>`;

function warnsOf(code, cases, around = scoped) {
  for (const [html, advice] of cases)
    it(html, () => assertFinds(around(html), code, advice, 'warning'));
}

describe('the checker on globals', () => {
  const cases = [
    ['<p be-observant="▸Date.UTC(n)">', /no "Date.UTC" .* has only now\b.*defineScope/],
    ['<p be-noticed="▸Object.assign(card, {})">', /has only keys, values, entries\./],
    ['<p be-observant="q.split(n).map(▸JSON.parse)">', /has only stringify\./],
    ['<p be-observant="▸Array(3)">', /no "Array\(\)" .* has only isArray/],
    ['<p be-observant="▸Math.flor(n)">', /Did you mean "Math.floor"/],
    ['<p be-observant="▸isNaN(n)">', /nothing declares "isNaN" Write Number.isNaN/],
    ['<p be-noticed="▸$refs.box.focus()">', /#box/],
    [`<p be-noticed="n++; ▸$dispatch('x')">`, /\$fire/],
    ['<p be-observant="▸$store.cart.n">', /defineScope that returns one object/],
    [`<p be-noticed="▸$watch('n', 1)">`, /effect\(\)/],
    ['<p be-noticed="▸$nextTick(() => n)">', /settled\(\)/],
    ['<p be-observant="▸$persist(n)">', /be-persistent/],
    ['<p be-observant="▸$root.id">', /#id/],
    ['<p be-observant="▸$data.n">', /no \$data. Write a name by itself/],
    ['<p be-noticed="▸this.n++">', /no this. Write a name by itself/],
    ['<p be-switched="n"></p><p be-switched="▸else if q">', /Write "else: condition"/],
    ['<p be-switched="n"></p><p be-switched="▸else q">', /Write "else: condition"/],
  ];
  describe('in a scope', () => warnsOf('bad-binding', cases));
  describe('in a host', () => warnsOf('bad-binding', cases, hosted));

  warnsOf('bad-binding', [['<p be-observant="▸window.innerWidth">', /no window.*defineScope/]]);
  warnsOf('unknown-name', [
    ['<p be-observant="▸fmt(n)">', /global function.*defineScope/],
    [`<p be-noticed="▸alert('hi')">`, /global function.*defineScope/],
  ]);

  it('leaves what the globals have, and names that the page has or may have', () => {
    assertClean(scoped('<p be-observant="Math.max(Date.now(), Math.PI, Number(q), Math[q])">'));
    assertClean(`<p be-scoped="{Date: '', $store: {}}" be-observant="Date.slice(1) + $store.n">`);
    assertClean(hosted('<p be-observant="Date.slice(1) + document.title" be-noticed="confirm()">'));
    assertClean(hosted('<p be-switched="elseBranch" be-observant="Date, title: Number.length">'));
  });
});

describe('the checker on formats', () => {
  warnsOf('bad-binding', [
    ['<p be-observant="▸$money(n)">', /currency.*\$money\(n, 'USD'\)/],
    [`<p be-observant="▸$money(n, '$')">`, /currency's code/],
    [`<p be-noticed="▸q = $plural(n, 'item')">`, /two forms/],
    ['<p be-observant="▸$number(n, 2)">', /maximumFractionDigits/],
    [`<p be-computed="day: ▸$date(q, 'long')">`, /dateStyle: 'long'/],
    [`<p be-observant="▸$date(q, {dateStyle: 'lng'})">`, /cannot use these options.*lng/],
  ]);

  it('knows the arguments of every format', () => {
    for (const name of Object.keys(FORMATS))
      assert.match(checkHtml(`<p be-observant="${name}()">`)[0].message, / takes /);
  });

  it('leaves arguments that are right, or that only the page knows', () => {
    for (const call of [
      '$money(n, q)',
      "$money(n, 'eur')",
      "$plural(n, '', 's')",
      "$plural(n, q, q + 's')",
      "$number(n, {style: 'currency', currency: q})",
      "$date(q, {month: 'long'})",
      '$number(n)',
    ])
      assertClean(scoped(`<p be-observant="${call}">`));
  });
});

describe('the checker on code in be-scoped', () => {
  for (const [data, advice] of [
    ['{m: 1, ▸get n() { return 2 }}', /be-computed.*defineScope/],
    ['{n: ▸$persist(1)}', /be-persistent/],
    ['{d: ▸new Date()}', /first value from defineScope/],
    ['cart {d: ▸Date.now()}', /first value from defineScope/],
    ['{m: 1, n: ▸m * 2}', /be-computed/],
    ['{n: ▸function () {}}', /Methods come from defineScope/],
    ['{▸async load() {}}', /Methods come from defineScope/],
    ['{name: ▸Ann}', /Put quotes/],
  ])
    it(data, () => assertFinds(`<p be-scoped="${data}" be-observant="n">`, 'bad-json', advice));

  it('still asks for quotes around an expression in other options', () =>
    assertFinds('<p be-switched="{if: ▸isOpen()}">', 'bad-json', /Put quotes/));
});

describe("the checker on Alpine's directives", () => {
  warnsOf('bad-option', [
    ['<p be-observant="▸text: q">', /nothing on <p>.*textContent/],
    ['<a be-observant="title: q, ▸html: q">', /HTML in a string is refused/],
    ['<p be-noticed="▸init: n = 5"></p>', /init\(\) of a defineScope/],
  ]);
  warnsOf('bad-binding', [
    ['<input be-bound="▸q.debounce.300ms">', /debounce: 300/],
    ['<input be-bound="▸card.number.trim">', /trim: true/],
  ]);
  warnsOf('unknown-behavior', [
    ['<input ▸be-bound.number="n">', /type="number"/],
    ['<p ▸be-noticed:click="n++">', /Options go in its value/],
    ['<p ▸be-text="n">', /be-observant/],
    ['<p ▸data-be-show="n">', /be-switched/],
    ['<p ▸be-if="n">', /be-switched/],
    ['<input ▸be-model.lazy="n">', /be-bound/],
    ['<p ▸be-for="i in n">', /be-repeated/],
    ['<p ▸be-data="{}">', /be-scoped/],
    ['<p ▸be-on:click="n++">', /be-noticed/],
  ]);

  it('leaves the same words where they mean something', () => {
    for (const html of [
      '<option be-observant="text: q"></option><my-tip be-observant="html: q"></my-tip>',
      '<p data-is-hostish be-observant="text: q"></p><p be-observant="attr.text: q"></p>',
      '<p be-noticed="init: n++"><my-map></my-map></p><p be-noticed="init.window: n++"></p>',
      `<p be-noticed="init: n++"><b be-noticed="$fire('init')"></b></p>`,
      '<input be-bound="card.number"><input be-bound="later.debounce">',
      '<p be-scoped="{edit: false}"><input be-bound="edit.number"></p>',
      '<p x-text="n" x-on:click.prevent="n++" @click="n++" :class="n"></p>',
      `<script>define({name: 'be-text'})</script><p be-text="n"></p>`,
    ])
      assertClean(scoped(html));
    assertClean('<p be-show="n">', { allow: ['be-show'] });
  });
});
