// Cases in which the page must agree with its data, though no plain assignment says that it is stale.
import { defineScope, effect, scopeOf } from 'be-kit';
import { LitElement, html } from 'lit';
import {
  assign,
  attach,
  click,
  expect,
  mount,
  settled,
  takeErrors,
  texts,
  uniqueTag,
  until,
} from '../support.js';

const shownIn = (host, selector) =>
  [...host.querySelectorAll(selector)]
    .filter((one) => one.checkVisibility())
    .map((one) => one.textContent);

describe('a condition with no value', () => {
  for (const options of ['', ', minMem: true']) {
    it(`hides its branch if the name is null, with "user.isAdmin${options}"`, async () => {
      const host = await mount(
        `<div be-scoped="{user: null}"><p be-switched="user.isAdmin${options}">Admin</p></div>`,
      );
      expect(shownIn(host, 'p')).to.eql([]);
      await assign(scopeOf(host.firstChild), { user: { isAdmin: true } });
      expect(shownIn(host, 'p')).to.eql(['Admin']);
    });
  }

  for (const [state, shown] of [
    [{ busy: true }, 'busy'],
    [{ busy: false }, 'idle'],
    [{}, 'idle'],
  ]) {
    it(`leaves one branch of its chain shown, for ${JSON.stringify(state)}`, async () => {
      const host = await mount(
        `<template be-switched="result.error"><p>error</p></template>
        <p be-switched="else: busy">busy</p><p be-switched="else">idle</p>`,
        state,
      );
      expect(shownIn(host, 'p')).to.eql([shown]);
      await assign(host, { result: { error: true } });
      expect(shownIn(host, 'p')).to.eql(['error']);
    });
  }
});

it('an element that returns to the page shows that its value has become undefined', async () => {
  const host = await mount(
    `<section><b be-observant="name, class.on: on"></b><p be-switched="on">p</p>
    <template be-switched="on"><p>template</p></template><i be-repeated="tag of tags" be-observant="tag"></i></section>`,
    { name: 'Ann', on: true, tags: ['a'] },
  );
  const section = host.firstChild;
  const view = () => [
    section.firstChild.textContent,
    section.firstChild.className,
    shownIn(section, 'p,i'),
  ];
  expect(view()).to.eql(['Ann', 'on', ['p', 'template', 'a']]);
  section.remove();
  await settled();
  await assign(host, { name: undefined, on: undefined, tags: undefined });
  host.append(section);
  await settled();
  expect(view()).to.eql(['', '', []]);
});

it('a one-way value replaces what was typed when its record is another', async () => {
  const host = await mount(
    `<div be-scoped="{order: {id: 1, customer: 'Ann'}}"><input be-observant="value: order.customer"></div>`,
  );
  const input = host.querySelector('input');
  input.value = 'typed';
  await assign(scopeOf(input), { order: { id: 2, customer: 'Ann' } });
  expect(input.value).to.equal('Ann');
});

describe('what was entered stays, where an equal value comes from', () => {
  defineScope('with-view', () => ({
    tick: 0,
    get view() {
      return { name: 'Ann', tick: this.tick };
    },
  }));
  const cases = {
    "a computed name's new object": [
      `be-scoped="{tick: 0}" be-computed="view: ({name: 'Ann', tick: tick})"`,
      { tick: 1 },
    ],
    "a getter's new object": ['be-scoped="with-view"', { tick: 1 }],
    'a copy with the same id': [
      `be-scoped="{view: {id: 1, name: 'Ann'}}"`,
      { view: { id: 1, name: 'Ann' } },
    ],
  };
  for (const [name, [attributes, change]] of Object.entries(cases)) {
    it(name, async () => {
      const host = await mount(`<div ${attributes}><input be-observant="value: view.name"></div>`);
      const input = host.querySelector('input');
      input.value += ' typed';
      await assign(scopeOf(input), change);
      expect(input.value).to.equal('Ann typed');
    });
  }
});

describe('the ids on the way to a value decide whether it is of another record', () => {
  const order = (id) => ({ id, note: 'a', address: { city: 'a' } });
  const cases = [
    ['order.address.city', 'a copy', { order: order(1) }, 'typed'],
    ['order.address.city', 'another order', { order: order(2) }, 'a'],
    ['reply.order.note', 'another reply', { reply: { order: order(1) } }, 'typed'],
    ['order.note.repeat(unit.count)', 'another unit', { unit: { count: 1 } }, 'typed'],
    ["order?.note ?? 'a'", 'no order', { order: null }, 'a'],
    ['draft.note', 'the saved draft', { draft: order(3) }, 'typed'],
  ];
  for (const [value, name, change, expected] of cases) {
    it(`${value} shows "${expected}" after ${name}`, async () => {
      const state = {
        order: order(1),
        reply: { order: order(1) },
        unit: { count: 1 },
        draft: order(null),
      };
      const host = await mount(
        `<div be-scoped='${JSON.stringify(state)}'><input be-observant="value: ${value}"></div>`,
      );
      const input = host.querySelector('input');
      expect(input.value).to.equal('a');
      input.value = 'typed';
      await assign(scopeOf(input), change);
      expect(input.value).to.equal(expected);
    });
  }

  for (const rule of [`'order.note'`, `{value: 'order.note'}`]) {
    it(`also in the transform ${rule}`, async () => {
      const host = await mount(
        `<div be-scoped="{rows: [{order: {id: 1, note: 'a'}}]}"><p be-repeated="{list: 'rows', transform: {input: ${rule}}}"><input></p></div>`,
      );
      const input = host.querySelector('input');
      const [row] = scopeOf(input).rows;
      input.value = 'typed';
      await assign(row, { order: order(1) });
      expect(input.value).to.equal('typed');
      await assign(row, { order: order(2) });
      expect(input.value).to.equal('a');
    });
  }
});

it('another record with no id replaces edited text, and leaves a details open', async () => {
  const host = await mount(
    `<details be-scoped="{order: {note: 'a', open: false}}" be-observant="open: order.open"><p contenteditable be-observant="order.note"></p></details>`,
  );
  const details = host.firstChild;
  details.open = true;
  details.firstChild.textContent = 'typed';
  await assign(scopeOf(details), { order: { note: 'a', open: false } });
  expect([details.open, details.textContent]).to.eql([true, 'a']);
});

it('a bound field that returns to the page does not write into another record', async () => {
  const host = await mount(
    `<div be-scoped="{order: {note: 'A'}}"><input be-bound="order.note"></div>`,
  );
  const input = host.querySelector('input');
  const state = scopeOf(input);
  input.remove();
  await settled();
  state.order = { id: 2 };
  host.firstChild.append(input);
  await settled();
  expect([input.value, { ...state.order }]).to.eql(['', { id: 2 }]);
});

it('a class binding removes what it added before a snapshot, and nothing else', async () => {
  const first = await mount(
    `<p class="own" be-observant="class: busy ? 'own wait' : 'ready'"></p>`,
    { busy: true },
  );
  const second = await mount(first.innerHTML, { busy: false });
  expect(second.firstChild.className).to.equal('own ready');
});

it('a list recovers after its key has thrown', async () => {
  const host = await mount(
    `<ul be-scoped="{rows: [{id: 1}]}"><li be-repeated="row of rows, key: row.id.toFixed()" be-observant="row.id"></li></ul>`,
  );
  const { rows } = scopeOf(host.firstChild);
  rows.push({ id: 'text' });
  await settled();
  expect(takeErrors()).to.have.length(1);
  await assign(rows[1], { id: 2 });
  expect(texts(host, 'li')).to.eql(['1', '2']);
});

it('an effect that has written an input of a computed name hears of the next write', async () => {
  const host = await mount(`<p be-scoped="{n: 1}" be-computed="double: n * 2"></p>`);
  const state = scopeOf(host.firstChild);
  const seen = [];
  const stop = effect(() => {
    seen.push(state.double);
    if (seen.length === 1) state.n = 2;
  });
  await settled();
  await assign(state, { n: 5 });
  stop();
  expect(seen.at(-1)).to.equal(10);
});

it("a list follows a Lit host's requestUpdate that names the property", async () => {
  const tag = uniqueTag();
  customElements.define(
    tag,
    class extends LitElement {
      items = [{ name: 'a' }];
      render = () =>
        html`<be-hive></be-hive><i be-repeated="item of items" be-observant="item.name"></i>`;
    },
  );
  const host = attach(document.createElement(tag));
  await until(() => texts(host.shadowRoot, 'i').join() === 'a');
  host.items[0].name = 'b';
  host.requestUpdate('items');
  await host.updateComplete;
  await settled();
  expect(texts(host.shadowRoot, 'i')).to.eql(['b']);
});

describe('a branch inside a fading one on the same condition', () => {
  const mountPanel = (transition) =>
    mount(
      `<style>.fades { transition: opacity 60s } [data-switched-off] { opacity: 0 }</style>
      <div be-scoped="{open: true}"><button be-noticed="open = !open"></button>
      <div class="fades" be-switched="open, hiddenStyle: 'pointer-events: none'">
      <p class="${transition}" be-switched="open, hiddenStyle: 'pointer-events: none'">Panel</p></div></div>`,
    );

  it('runs its own transition, and comes back', async () => {
    const host = await mountPanel('fades');
    const panel = host.querySelector('p');
    expect(getComputedStyle(panel).opacity).to.equal('1');
    await click(host.querySelector('button'));
    expect(panel.getAnimations()).to.have.length(1);
    await click(host.querySelector('button'));
    expect(host.querySelector('[data-switched-off]')).to.equal(null);
  });

  it('is left alone if a scope between the two has that name too', async () => {
    const host = await mount(
      `<div be-switched="open"><p style="transition: opacity 60s" be-scoped="{open: true}" be-switched="open"></p></div>`,
      { open: true },
    );
    await assign(host, { open: false });
    expect(host.querySelector('p').hasAttribute('data-switched-off')).to.equal(false);
  });

  it('stays in view if it has no transition', async () => {
    const host = await mountPanel('');
    await click(host.querySelector('button'));
    expect(getComputedStyle(host.querySelector('p')).opacity).to.equal('1');
  });
});

it('a search finds words that a line break separates', async () => {
  const host = await mount(`<p be-searching="{forText: 'new and'}">new\n      and old</p>`);
  expect(texts(host, 'mark').map((text) => text.replace(/\s+/, ' '))).to.eql(['new and']);
});
