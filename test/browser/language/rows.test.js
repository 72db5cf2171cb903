import 'be-kit';
import { expectErrors } from '../bindings/helpers.js';
import { realClick, realType } from '../input.js';
import {
  assign,
  click,
  expect,
  mount,
  recordWarnings,
  settled,
  texts,
  type,
  until,
} from '../support.js';

const todosOf = (...titles) => titles.map((title, id) => ({ id, title }));

describe('named rows', () => {
  const warnings = recordWarnings();

  it('see their own names, those of outer rows, and the host', async () => {
    const host = await mount(
      `<section be-repeated="(g, at) of groups"><p be-repeated="i of g.items" be-observant="\`\${at}.\${$index} \${i} in \${g.name}\${mark}\`"></p></section>`,
      {
        groups: [
          { name: 'A', items: ['x', 'y'] },
          { name: 'B', items: ['z'] },
        ],
        mark: '!',
        i: 'hidden by the row',
      },
    );
    expect(texts(host, 'p')).to.eql(['0.0 x in A!', '0.1 y in A!', '1.0 z in B!']);
    await assign(host, { groups: host.groups.toReversed() });
    expect(texts(host, 'p')).to.eql(['0.0 z in B!', '1.0 x in A!', '1.1 y in A!']);
  });

  it('are the same in the JSON form, for phrases, options and actions too', async () => {
    const host = await mount(
      `<p be-repeated='{list: "todos", as: "t", indexAs: "i", key: "t.id"}' be-observant='{textContent: "t.title", title: {vft: "i"}}'
        be-noticed='{click: [{prop: "t.title", val: "done"}, "t.log"]}'></p>`,
      {
        todos: [
          {
            id: 1,
            title: 'a',
            log(self) {
              this.self = self;
            },
          },
        ],
      },
    );
    await click(host.querySelector('p'));
    expect([texts(host, 'p'), host.querySelector('p').title]).to.eql([['done'], '0']);
    expect(host.todos[0].self).to.equal(host.todos[0]);
  });

  it('keep their names from a host inside them', async () => {
    const host = await mount(
      `<div be-repeated="t of 1" data-is-hostish be-observant="own: t"><p be-observant="(t ?? 'none') + ' ' + own"></p></div>`,
    );
    expect(texts(host, 'p')).to.eql(['none 1']);
  });

  it('come from a number, an object, and any expression', async () => {
    const host = await mount(
      `<b be-repeated="n of 3" be-observant="n"></b><i be-repeated="(value, name) of sizes" be-observant="name + '=' + value"></i>
      <u be-repeated="n in [4, 5, 6].filter(n => n > least), uBound: 0" be-observant="n"></u><s be-repeated="n of least - 9"></s>`,
      { sizes: { s: 1, m: 2 }, least: 4 },
    );
    expect(texts(host, 'b, i, u, s')).to.eql(['1', '2', '3', 's=1', 'm=2', '5']);
  });

  it("come from a select's number, and follow a map's keys", async () => {
    const host = await mount(
      '<select name=n><option>12</select><b be-repeated="i of Number(@n)"></b><p be-repeated="entry of map"></p>',
      { map: new Map([['a', 1]]) },
    );
    const row = host.querySelector('p');
    await assign(host, {
      map: new Map([
        ['b', 2],
        ['a', 1],
      ]),
    });
    expect([host.querySelectorAll('b').length, host.lastChild === row]).to.eql([12, true]);
  });

  it('keep what was typed when an action adds or removes another', async () => {
    const host = await mount(
      `<p be-repeated="(t, i) of list"><input be-observant="t.title"><b be-observant="i"></b></p>
      <a be-noticed="list.shift(); list.push({title: 'c'})"></a>`,
      { list: todosOf('a', 'b') },
    );
    await type(host.querySelectorAll('input')[1], 'typed');
    await click(host.lastChild);
    expect([...host.querySelectorAll('input')].map(({ value }) => value)).to.eql(['typed', 'c']);
    expect(texts(host, 'b')).to.eql(['0', '1']);
  });

  it('are all written again when an action assigns their list, at any path', async () => {
    const host = await mount(
      '<p be-repeated="t of state.list" be-observant="t.title"></p><a be-noticed="state.list = state.list"></a>',
      { state: { list: todosOf('a') } },
    );
    host.state.list[0].title = 'b';
    await click(host.lastChild);
    expect(texts(host, 'p')).to.eql(['b']);
  });

  it('stay, with a limit, when a range is too long', async () => {
    const host = await mount('<b be-repeated="n of count">x</b>', { count: 1 });
    await assign(host, { count: 1_000_001 });
    expectErrors('limit');
    expect(texts(host, 'b')).to.eql(['x']);
  });

  for (const [text, change, expected] of [
    ['t of list', (list) => list.toReversed(), [1, 0]],
    ['t of list', (list) => [list[1], list[1], { ...list[0] }], [-1, 1, -1]],
    ['t of list.map(t => t.title)', (list) => list.toReversed(), [0, 1]],
    ['t of list, key: t.id', (list) => structuredClone(list).reverse(), [1, 0]],
    ["t of list, key: t.id + '-' + t.title", (list) => structuredClone(list).reverse(), [1, 0]],
    ['t of list, key: id', (list) => structuredClone(list).reverse(), [1, 0]],
    ["t of list, key: 'id'", (list) => structuredClone(list).reverse(), [1, 0]],
    ['t of list, key: false', (list) => list.toReversed(), [0, 1]],
    ['(t, i) of list, key: i', (list) => list.toReversed(), [0, 1]],
  ]) {
    it(`of "${text}" come from the old rows ${expected}`, async () => {
      const host = await mount(`<p be-repeated="${text}"></p>`, { list: todosOf('a', 'b') });
      const before = [...host.querySelectorAll('p')];
      await assign(host, { list: change(host.list) });
      const sources = [...host.querySelectorAll('p')].map((row) => before.indexOf(row));
      expect(expected.includes(-1) ? sources.toSorted() : sources).to.eql(
        expected.includes(-1) ? expected.toSorted() : expected,
      );
      expect(warnings).to.eql([]);
    });
  }

  it("leave a server's rows alone until the list has a value", async () => {
    const row = (text) => `<p be-observant="'Do ' + t.title">${text}</p>`;
    const host = await mount(
      `<template be-repeated="t of todos" data-cnt=1>${row('')}</template>${row('Do a')}`,
    );
    const sent = host.querySelector('p');
    expect(sent.textContent).to.equal('Do a');
    await assign(host, { todos: todosOf('b', 'c') });
    expect([texts(host, 'p'), host.querySelector('p') === sent]).to.eql([['Do b', 'Do c'], true]);
  });

  it('follow a change of their name', async () => {
    const host = await mount(
      `<template be-repeated="a of 1"><p be-observant="a + ' ' + b"></p></template>`,
    );
    host.firstChild.setAttribute('be-repeated', 'b of 1');
    await settled();
    expect(host.querySelector('p').textContent).to.equal(' 1');
  });

  it('make a cart', async () => {
    const host = await mount(
      `<main lang=en-US><p be-repeated="(item, at) of items">
        <input type="number" be-bound="item.qty"> <b be-observant="$money(item.price * item.qty, 'USD')"></b>
        <button be-noticed="items.splice(at, 1)">Remove</button></p>
      <i be-switched="!items.length">Your cart is empty.</i>
      <a be-noticed="items.push({price: 19.99, qty: 1})">Add</a>
      <output be-observant="$money(items.reduce((sum, i) => sum + i.price * i.qty, 0), 'USD')"></output></main>`,
      { items: [] },
    );
    const shown = () => texts(host, 'b, i, output');
    expect(shown()).to.eql(['Your cart is empty.', '$0.00']);
    await realClick(host.querySelector('a'));
    await realClick(host.querySelector('a'));
    await type(host.querySelector('input'), '7');
    expect(shown()).to.eql(['$139.93', '$19.99', '$159.92']);
    await realClick(host.querySelector('button'));
    await settled();
    expect(shown()).to.eql(['$19.99', '$19.99']);
  });

  it('are edited in place through their index, and not through their name', async () => {
    const host = await mount('<input be-repeated="(tag, i) of tags" be-bound="tags[i]">', {
      tags: ['a', ''],
    });
    await realClick(host.lastChild);
    await realType('bc');
    expect([host.tags, document.activeElement]).to.eql([['a', 'bc'], host.lastChild]);
    await mount('<input be-repeated="tag of tags" be-bound="tag">', { tags: ['a'] });
    expect(expectErrors('bad-binding')[0].message).to.include('tags[i]');
  });

  it('repaint a transform when an object that two rows share is written to', async () => {
    const owner = { name: 'a' };
    const host = await mount(
      `<p be-repeated="t of list, transform: {b: 'owner.name'}"><b></b><i be-noticed="t.owner.name = 'b'"></i></p>`,
      { list: [{ owner }, { owner }] },
    );
    await click(host.querySelector('i'));
    expect(texts(host, 'b')).to.eql(['b', 'b']);
  });
});

describe('a row that leaves with transition', () => {
  const LIST = `<style>.fading { transition: opacity 60s } .fading[data-leaving] { opacity: 0 }</style>
    <form><p class=fading be-repeated="(t, i) of todos, transition: true"><b be-observant="todos[i].title"></b><input name=x type=email value=bad></p></form>`;
  const start = async (html = LIST) => {
    const host = await mount(html, { todos: todosOf('a', 'b', 'c') });
    // A transition needs a style to start from.
    host.getBoundingClientRect();
    return host;
  };
  const finish = (host) => host.getAnimations({ subtree: true }).forEach((one) => one.finish());

  it('keeps its place and its content, inert, until its transitions end', async () => {
    const host = await start();
    const [a, , c] = host.todos;
    await assign(host, { todos: [a, c] });
    const leaving = host.querySelector('[data-leaving]');
    expect([texts(host, 'b'), leaving.inert]).to.eql([['a', 'b', 'c'], true]);
    expect([...new FormData(host.querySelector('form'))]).to.have.length(2);
    await assign(host, { todos: [{ title: 'new' }, a, c] });
    expect(texts(host, 'b')).to.eql(['new', 'a', 'b', 'c']);
    finish(host);
    await until(() => !leaving.isConnected);
    await settled();
    expect([texts(host, 'b'), host.querySelector('template').dataset.cnt]).to.eql([
      ['new', 'a', 'c'],
      '3',
    ]);
  });

  it('is not taken for the row of an item that comes back', async () => {
    const host = await start();
    const { todos } = host;
    await assign(host, { todos: [] });
    expect(host.querySelector('form').checkValidity()).to.equal(true);
    await assign(host, { todos: todos.slice(1) });
    expect(texts(host, 'p:not([data-leaving]) b')).to.eql(['b', 'c']);
    finish(host);
    await until(() => !host.querySelector('[data-leaving]'));
    expect(texts(host, 'b')).to.eql(['b', 'c']);
  });

  it('goes at once if it has no transition', async () => {
    const host = await start(LIST.replace('class=fading', ''));
    await assign(host, { todos: host.todos.slice(1) });
    expect(texts(host, 'b')).to.eql(['b', 'c']);
  });

  it('is dropped from a snapshot', async () => {
    const host = await start();
    await assign(host, { todos: host.todos.slice(1) });
    const copy = await mount(host.innerHTML, { todos: host.todos });
    expect([texts(copy, 'b'), copy.querySelector('[data-leaving]')]).to.eql([['b', 'c'], null]);
  });
});
