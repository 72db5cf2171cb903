import { describe, it } from 'node:test';
import { assertClean, assertFinds } from './support.js';

const inScope = (html) =>
  `<div be-scoped="{open: false, user: {name: 'a'}, todos: [{title: 'a', tags: [{label: 1}]}]}" be-computed="total: todos.length">${html}</div>`;

describe('the checker, on names', () => {
  for (const [html, advice] of [
    ['<p be-switched="!▸opne"></p>', /nothing declares "opne" Did you mean "open"/],
    ['<p be-observant="title: ▸totl"></p>', /Did you mean "total"/],
    ['<p be-observant="of ▸missing"></p>', /Give it a first value/],
    ['<a be-noticed="▸opne = true"></a>', /Did you mean "open"/],
    ['<input be-bound="▸usre.name">', /Did you mean "user"/],
    ['<p be-persistent="open, ▸tods"></p>', /Did you mean "todos"/],
    ['<p be-observant="user.▸nmae"></p>', /"user" has no "nmae" Did you mean "name"/],
    [
      '<p be-repeated="entry of todos"><b be-observant="▸entyr.title"></b></p>',
      /Did you mean "entry"/,
    ],
    ['<p be-repeated="t of todos"></p><b be-observant="▸t"></b>', /nothing declares "t"/],
    ['<p be-repeated="t of todos" be-observant="t.▸titel"></p>', /Did you mean "title"/],
    [
      '<p be-repeated="t of todos"><b be-repeated="t.tags" be-observant="$item.▸lable"></b></p>',
      /Did you mean "label"/,
    ],
    [`<p be-repeated="{list: 'todos', transform: {p: '▸titel'}}"></p>`, /Did you mean "title"/],
    [
      `<template be-repeated="t of todos" data-cnt="3"></template>
      <template be-repeated="tag of t.tags" data-cnt="1"></template><b be-observant="tag.label"></b>
      <p be-observant="t.title"></p><p be-observant="▸t"></p>`,
      /nothing declares "t"/,
    ],
    [
      '<template be-repeated="t of todos" data-cnt="{{ n }}"></template><p be-observant="t.▸titel"></p>',
      /Did you mean "title"/,
    ],
    ['<my-card><p be-switched="▸opne"></p></my-card>', /Did you mean "open"/],
  ])
    it(`finds ${html}`, () => assertFinds(inScope(html), 'unknown-name', advice, 'warning'));

  it("finds a slip in a row's name with no scope", () =>
    assertFinds(
      '<p be-repeated="item of items" be-observant="▸itme.id + items.length + other"></p>',
      'unknown-name',
      /"item"/,
      'warning',
    ));

  for (const html of [
    '<p be-observant="later + line1 + line2"></p><a be-noticed="later = 1"></a><input name=line1 be-bound><input be-bound=line2>',
    '<p be-repeated="(t, i) of todos" be-observant="todos.map(x => x.title)[i], class.on: t.editing, title: Math.round(1.5)"></p>',
    '<template be-scoped="{list: []}" be-repeated="x of list"><p be-observant="x + list"></p></template>',
    '<input id=email be-bound><input name=todo be-bound><input name=tags[] be-bound><p be-observant="email + todo + tags"></p>',
    '<my-card><p be-observant=anything></p></my-card>',
    '<div data-is-hostish><p be-observant=opne></p></div>',
    '<div><template shadowrootmode=open><p be-observant=opne></p></template></div>',
    '<p be-scoped="cart {laps: []}" be-noticed="lap(anything)"></p>',
    '<p be-scoped="{{ state }}" be-observant=anything></p>',
    '<p be-repeated="{{ head }}" be-observant=anything></p>',
    '<p be-ignore><b be-observant=opne></b></p>',
  ])
    it(`passes ${html}`, () => assertClean(inScope(html)));

  it('checks the values of the behaviors for state', () => {
    assertFinds('<p be-scoped="▸open: false"></p>', 'bad-option', /data, never code/);
    assertFinds('<p be-scoped="cart {id: ▸}"></p>', 'bad-json', /./);
    assertFinds('<p be-scoped="{add▸() {}}"></p>', 'bad-json', /defineScope/);
    assertFinds('<p be-computed="a: 1 +▸"></p>', 'bad-binding', /./);
    assertFinds(`<p be-persistent="a, b, ▸kye: 'x'"></p>`, 'unknown-option', /"key"/);
    assertFinds('<p ▸be-sharing></p>', 'wrong-element', /itemscope/);
  });
});
