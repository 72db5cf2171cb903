// Markup that is valid, and does something other than was meant.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { assertClean, assertFinds, checkHtml } from './support.js';

const warns = (marked, code, advice) => assertFinds(marked, code, advice, 'warning');
const scoped = (data, html) => `<div be-scoped="${data}">${html}</div>`;
const page = (html) => `<!doctype html><html><body>${html}</body></html>`;

describe('the checker on literals that read like bindings', () => {
  const around = (html) =>
    scoped(
      '{n: 1, cart: 1}',
      `<input name=qty><b id=sum></b><i itemprop=price -size></i><nav id=top><a></a></nav>${html}`,
    );

  for (const [attribute, fix] of [
    [`be-observant="{title: {val: ▸'@qty'}}"`, /Write '@qty' in place of the object/],
    [`be-observant="{title: {val: ▸'@qty * 2'}}"`, /Write '@qty \* 2'/],
    [`be-observant="{a: {val: ▸'#sum.title', as: 'class'}}"`, /observe: '#sum', vft: 'title'/],
    [`be-observant="{title: {val: ▸'|price'}}"`, /Write '\|price'/],
    [`be-observant="{title: {val: ▸'-size'}}"`, /Write '-size'/],
    [`be-observant="{title: {val: ▸'/n'}}"`, /Write '\/n'/],
    [`be-observant="{title: {val: ▸'$item.name'}}"`, /Write '\$item.name'/],
    [`be-observant="{hidden: {vft: 'n', equals: ▸'@qty'}}"`, /=== @qty/],
    [`be-observant="title: ▸{val: '@qty'}"`, /Write @qty in place of the object/],
    [`be-noticed="{click: {prop: 'n', val: ▸'@qty', translate: 1}}"`, /the work of translate/],
    [`be-computed="{twice: {val: ▸'@qty'}}"`, /Write '@qty'/],
    [`be-switched="{lhs: 'n', rhsVal: ▸'@qty'}"`, /Write rhs: '@qty'/],
    [`be-switched="{ifVal: ▸'@elsewhere'}"`, /Write if: '@elsewhere'\.$/],
    [`be-noticed="{click: {prop: 'n', plusEq: true, val: ▸'@qty'}}"`, /do: 'n \+= @qty'/],
    [`be-noticed="{click: [{fn: 'add', val: ▸'$event.detail'}]}"`, /do: 'add\(\$event.detail\)'/],
    [`be-repeated="{transform: {p: [{}, {click: {fn: 'a', val: ▸'#sum'}}]}}"`, /'a\(#sum\)'/],
  ])
    it(attribute, () => warns(around(`<p ${attribute}></p>`), 'literal-binding', fix));

  it('leaves text that names nothing in the file, addresses, and what is marked as text', () => {
    for (const val of [
      '@handle',
      '#fff',
      '#top',
      '/about',
      '-webkit-box',
      '$5',
      '@qty is due',
      'n',
    ])
      assertClean(around(`<p be-observant="{title: {val: '${val}'}}"></p>`));
    assertClean(around(`<a be-observant="{href: {val: '#sum'}, 'attr.href': {val: '/cart'}}">`));
    assertClean(around(`<p be-observant="{title: {val: '@qty', parseValAs: 'string'}}">`));
    assertClean(around(`<p be-scoped="{val: '@qty'}">`));
  });
});

describe('the checker on modifiers outside the short form', () => {
  for (const [attribute, fix] of [
    [`be-noticed="{▸'keydown.enter': 'go'}"`, /keydown: \{eventFilter: \{key: 'Enter'\}, fn: 'go'/],
    [`be-noticed="{▸'keydown.entr.stop': 'go'}"`, /"enter".*stopPropagation: true.*'Enter'/],
    [`be-noticed="{▸'input.debounce.300ms': 'n++'}"`, /input: \{debounce: 300, do: 'n\+\+'\}/],
    [`be-noticed="{▸'item-added.window': {fn: 'go'}}"`, /'item-added'.*listenTo: 'window'/],
    [`be-noticed="{▸'shown.bs.modal.once': 'go'}"`, /'shown.bs.modal': \{eventListenerOptions/],
    [`be-noticed="{▸'.prevent': 'go'}"`, /'\.': \{preventDefault: true/],
    [`be-repeated="{transform: {input: [{}, {▸'click.stop': 'go'}]}}"`, /'\$item.go'/],
    [`be-observant="{title: {os: true, on: ▸'keyup.enter'}}"`, /on: 'keyup', eventFilter/],
    [`be-bound="{to: 'q', on: ▸'input.debounce'}"`, /on: 'input', debounce: 250/],
    [`be-bound="q, on: ▸keyup.enter"`, /on: 'keyup'\. /],
  ])
    it(attribute, () => warns(`<input ${attribute}>`, 'unknown-option', fix));

  it('leaves events that have dots in their names', () => {
    for (const name of ['shown.bs.modal', 'close.bs.alert', 'player.stop', 'user.name:onSet'])
      assertClean(`<p be-noticed="{'${name}': 'go'}">`);
    assertClean(`<p be-noticed="{'app.once': {fn: 'go', eventFilter: {type: 'app.once'}}}">`);
    assertClean('<p be-noticed="keydown.enter.prevent: go, item-added.window: go">');
  });
});

describe("the checker on a transform's selectors", () => {
  const list = (selector, row, value = "'a'") =>
    `<template be-repeated="{list: 'l', transform: {${selector}: ${value}}}">${row}</template>`;
  const ROW = '<p class="name big"><b itemprop=price></b></p>';

  it('finds those that match nothing', () => {
    warns(list("▸'.nme'", ROW), 'no-match', /Did you mean "\.name"/);
    warns(list('▸name', ROW), 'no-match', /Did you mean "\.name"/);
    warns(list("▸'p > [itemprop=prise]'", ROW), 'no-match', /"p > \[itemprop=price\]"/);
    warns(list("▸'td, b.name:hover'", ROW), 'no-match', /Select one of p, \.name, \.big, b/);
    warns(`<li be-repeated="{transform: {▸span: 'a'}}"><b></b></li>`, 'no-match', /li, b/);
    warns(list("▸'.nme'", `<x-y>${ROW}</x-y>`), 'no-match', /"\.name"/);
    warns(
      `<template be-definitive="{config: {tagName: 'x-y', transform: {▸h2: 'a'}}}"><h1></h1></template>`,
      'no-match',
      /h1/,
    );
  });

  it('keeps nested lists apart', () => {
    warns(list('p', `<p>${list("▸'.nme'", ROW)}</p>`), 'no-match', /"\.name"/);
    warns(list('▸b', `<div>${list('p', ROW)}</div>`), 'no-match', /its own transform/);
    warns(list('▸u', '<p><u be-repeated="a of b"></u></p>'), 'no-match', /its own transform/);
  });

  it('leaves what may match in the page', () => {
    for (const html of [
      list('b', `<template be-switched=open>${ROW}</template>`),
      list("'ul.compact > P:nth-child(2n + 1) b:not(.x)'", ROW),
      list("'td, b'", ROW),
      list("'*'", ROW),
      list("'p[hidden]'", ROW),
      list("':is(.late)'", ROW),
      list("'.done'", '<p be-observant="class.done: $item.done"></p>'),
      list("'.done'", '<p be-observant="class: $item.state"></p>'),
      list("p: [{}, {}, {'.done': 'done'}], '.done'", ROW),
      list("p: {dataset: {kind: 'kind'}}, '[data-kind=a]'", ROW),
      list('span', '<x-y></x-y>'),
      list("'.late'", '<p class="{{ classes }}"></p>'),
      list('td', ''),
      list("'linearGradient'", '<svg><linearGradient /></svg>'),
    ])
      assertClean(html);
  });
});

describe('the checker on hosts', () => {
  it('finds a value on data-is-hostish', () => {
    warns('<p data-is-hostish="▸{count: 0}">', 'bad-option', /move the value to be-scoped/);
    warns('<p data-is-hostish="▸count = 0">', 'bad-option', /be-scoped="\{count: 0\}"/);
    warns('<p data-is-hostish="▸a=0; b=1">', 'bad-option', /with no value/);
    warns('<p data-is-hostish="▸false">', 'bad-option', /host all the same/);
    warns('<p data-is-hostish=▸cart>', 'bad-option', /with no value/);
    for (const value of ['', 'true', 'True', 'data-is-hostish', 'definitive', '{{ on }}'])
      assertClean(`<p data-is-hostish="${value}">`);
  });

  it('finds a host that binds its own state, where nothing else can be meant', () => {
    const host = '<p data-is-hostish be-observant="class.on: ▸open"></p>';
    warns(page(host), 'unknown-name', /not its own host.*\$el\.open/);
    warns(scoped('{n: 1}', host), 'unknown-name', /\$el\.open/);
    const plain = host.replace('▸', '');
    assertClean(plain);
    assertClean(page(`<template>${plain}</template><x-y>${plain}</x-y>`));
    assertClean(page(scoped('{open: true}', plain) + plain.replace('open', '$el.open')));
  });

  it('finds be-persistent with no scope in a whole page', () => {
    warns(page('<p be-persistent="▸dark">'), 'missing-target', /Add be-scoped/);
    assertClean('<p be-persistent="dark">');
    assertClean(page(scoped('{dark: true}', '<p be-persistent="dark">')));
  });
});

describe('the checker on the keywords of sentences', () => {
  const sentence = (text) => `<p be-observant="${text}"></p>`;

  for (const text of [
    'of @a and ▸asign to b',
    'of @a and ▸assing b',
    'of @a and ▸assigns to b',
    'of @a ▸adn assign to b',
    'of @a ▸an asign to b',
    'of @a and assign ▸too b',
    'of @a and ▸assignto b',
    'of @a ▸assign to b',
    'of @a and ▸set to b',
    '▸off @a and assign to b',
    '▸@a and assign to b',
  ])
    it(text, () => assertFinds(sentence(text), 'bad-binding', /mean "of @a and assign to b"/));

  it('finds slips in later sentences, in "not", and between sentences', () => {
    assertFinds(sentence('of a. Of b and ▸asign to c.'), 'bad-binding', /Of b and assign to c\./);
    assertFinds(sentence('of ▸nto @a'), 'bad-binding', /"of not @a"/);
    assertFinds(sentence('of ▸@a, of @b'), 'bad-binding', /"of @a\. of @b"/);
  });

  it('leaves names that look like keywords, and expressions', () => {
    for (const text of [
      'of @a and assign b',
      'of task assigned to',
      'of assigned to and assign to title',
      'of terms and design',
      'of number of items',
      'of price of / unit',
      'of no results',
      'off - 1',
      "title: 'of a and asign to b'",
    ])
      assertClean(sentence(text));
  });
});

describe('the checker on names that the DOM has too', () => {
  it('leaves paths that may be plain data', () => {
    for (const name of ['defaultView', 'ownerDocument', 'contentWindow', 'contentDocument', 'view'])
      for (const html of [
        `<p be-observant="settings.${name}">`,
        `<p be-observant="of settings.${name} and assign to config.${name}.x">`,
        `<p be-observant="a: list[0].${name}, b: $el.dataset.${name}, c: #x.options.${name}">`,
        `<p be-noticed="a = $event.detail.${name}">`,
        `<p be-noticed="{click: {prop: 'a.${name}', vfe: 'detail.${name}'}}">`,
        `<p be-repeated="{nestedLoopProp: '${name}'}">`,
        `<input be-bound="settings.${name}">`,
        scoped(`{${name}: 1}`, `<p be-observant="${name}">`),
      ])
        assertClean(html);
    assertClean('<x-calendar be-observant="defaultView: #x.defaultView, a: $el.contentDocument">');
    assertClean(scoped("{srcdoc: ''}", `<p be-noticed="{click: {prop: 'srcdoc', val: 'a'}}">`));
  });

  it('refuses those that start on an element or an event', () => {
    for (const html of [
      '<p be-observant="▸ownerDocument.title">',
      '<p be-observant="▸of #a.ownerDocument.title">',
      '<iframe be-observant="title: ▸$el.contentWindow.name"></iframe>',
      '<p be-noticed="▸a = $event.view">',
      '<p be-noticed="▸a = $event.target.parentElement.ownerDocument">',
      `<p be-noticed="{click: {prop: 'a', vfe: ▸'view.name'}}">`,
    ])
      assertFinds(html, 'refused', /document or window/);
    warns('<p be-observant="▸#frame.contentDocument.title">', 'refused', /document or window/);
  });
});

describe('the checker on names in arrows and in be-sharing', () => {
  const withTodos = (text) =>
    scoped('{todos: [{done: true, cost: 1}]}', `<p be-observant="${text}"></p>`);
  const item = (value, itemprop) =>
    `<p itemscope be-scoped="{count: 1, reviews: []}" be-sharing="${value}"><b itemprop=${itemprop}></b></p>`;

  it("holds an arrow's reads against the list's items", () => {
    warns(withTodos('todos.filter(t => t.▸dnoe).length'), 'unknown-name', /"done"/);
    warns(withTodos('todos.slice(1).reduce((a, t) => a + t.▸cots, 0)'), 'unknown-name', /"cost"/);
    assertClean(withTodos('todos.map(t => ({dome: t.other})).some(t => t.dome)'));
  });

  it('holds what is shared against the itemprops and the scope', () => {
    warns(item('▸of cuont', 'count'), 'unknown-name', /no element has.*"count"/);
    warns(item('▸of count', 'cuont'), 'unknown-name', /nothing declares.*"count"/);
    assert.equal(checkHtml(item('', 'cuont')).length, 1);
    for (const itemprop of ['count', 'review', 'author']) assertClean(item('', itemprop));
  });
});

describe('the checker on two JSON keys with modifiers for one event', () => {
  it('says to list their actions, since the second key would replace the first', () => {
    const problems = checkHtml(`<p be-noticed="{'keydown.enter': 'a', 'keydown.escape': 'b'}">`);
    assert.equal(problems.length, 2);
    for (const { suggestion } of problems)
      assert.match(suggestion, /only once, with its actions in an array/);
  });
});
