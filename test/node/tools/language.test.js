import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { loadModule } from '../../../scripts/build/load-module.mjs';
import { assertClean, assertFinds } from './support.js';

const { SHORT_FORMS, editorFiles } = await loadModule(
  'src/tools/options/behaviors.ts',
  'src/tools/editor/files.ts',
);

describe('the checker, on expressions and short forms', () => {
  it('passes the examples that editors show', () => {
    const { globalAttributes } = editorFiles()['html-custom-data.json'];
    for (const [behavior, examples] of Object.entries(SHORT_FORMS)) {
      const { description } = globalAttributes.find(({ name }) => name === behavior);
      for (const example of examples) {
        assertClean(`<p be-switched="a"></p><input ${behavior}="${example}">`);
        assert.ok(description.value.includes(example), example);
      }
    }
  });

  it('passes what is right', () => {
    assertClean(`<p be-observant="\`“\${a}”\`, class: {on: a}, class.onclick: a, aria-label: @q.trim()"></p>
      <p be-noticed="shown.bs.modal: a++; b(), close.bs.alert: $el.focus(), input.debounce.100: save"></p>
      <details be-bound="open, prop: open, on: toggle"></details>
      <p be-noticed='{click: ["a = 1", {do: "b($value)", throttle: 5}]}' be-repeated='{list: "a ?? []", as: "t", key: "t.id"}'></p>`);
  });

  for (const [html, code, advice, severity] of [
    ['<p be-observant="title: a, hidden: b + ▸* c">', 'bad-binding', /expected a value/],
    ['<p be-observant="title: a &amp;&amp;\n  ▸)">', 'bad-binding', /found "\)"/],
    ['<p be-observant="a, ▸b">', 'bad-binding', /key/],
    ['<p be-observant="hidden▸:!ok">', 'bad-binding', /colon and a space/],
    ['<p be-observant="[1, 2]▸.join()">', 'bad-json', /parentheses/],
    ['<p be-observant="▸attr.onclick: a">', 'refused', /be-noticed/],
    ['<script be-observant="▸a"></script>', 'refused', /script/],
    ['<p be-switched="tab ▸= 1">', 'bad-binding', /write == or ===/],
    ['<p be-switched="a > 1 ▸or b">', 'bad-binding', /&& or \|\|/],
    ['<p be-switched="▸a and b">', 'bad-binding', /Write &&/, 'warning'],
    ['<p be-switched="open, ▸minMen: true">', 'unknown-option', /"minMem"/],
    ['<p be-switched="open, minMem: ▸yes">', 'wrong-type', /true or false/],
    ['<p be-switched="open, minMem: true, ▸minMem: false">', 'duplicate-key', /twice/, 'warning'],
    ['<hr><p ▸be-switched="else: a">', 'lone-else', /directly after/],
    ['<p be-repeated="t of todos.filter(t => ▸)">', 'bad-binding', /expected a value/],
    ['<p be-repeated="t of todos, key: t.id + ▸*">', 'bad-binding', /expected a value/],
    ['<p be-noticed="click: a++, input: b = ▸;">', 'bad-binding', /expected a value/],
    ['<p be-noticed="▸click.prevnt: a++">', 'unknown-option', /"prevent"/, 'warning'],
    [`<p be-noticed='{▸"keydown.enter": "a"}'>`, 'unknown-option', /short form/, 'warning'],
    [`<p be-noticed='{click: {do: "a = ▸;"}}'>`, 'bad-binding', /expected a value/],
    ['<p be-noticed="▸$el.remove()">', 'refused', /showModal/, 'warning'],
    ['<p be-noticed="▸$el.innerHTML = @q">', 'refused', /TrustedHTML/],
    ['<p be-noticed="▸a = $el.ownerDocument.title">', 'refused', /document/],
    ['<input be-bound="q, ▸debunce: 1">', 'unknown-option', /"debounce"/],
    ['<input be-bound="q, debounce: ▸1 +">', 'bad-binding', /takes no expression/],
    ['<p be-observant="▸$mony(a)">', 'bad-binding', /"\$money"/, 'warning'],
    ['<p be-noticed="▸console.log(a)">', 'bad-binding', /no console/, 'warning'],
    ['<p be-switched="else ▸if n > 1">', 'bad-binding', /else: condition/],
  ]) {
    it(`finds ${html}`, () => assertFinds(html, code, advice, severity));
  }
});
