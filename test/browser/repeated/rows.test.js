import 'be-kit';
import { itemOf, refresh } from 'be-kit';
import { assign, expect, mount, settled, takeErrors, texts, uniqueTag } from '../support.js';

const list = (options) =>
  `<ul><li>head</li><li be-repeated='{${options}, transform: {li: "."}}'>...</li><li>foot</li></ul>`;
const rows = (host) => texts(host, 'li').slice(1, -1).join('');

describe('be-repeated rows', () => {
  it('stand where the pattern stood, and are reused by position', async () => {
    const host = await mount(list('list: "items"'));
    expect(texts(host, 'li')).to.eql(['head', 'foot']);
    await assign(host, { items: ['a', 'b'] });
    const first = host.querySelectorAll('li')[1];
    await assign(host, { items: ['c', 'a', 'b'] });
    expect([texts(host, 'li'), first.textContent, itemOf(first.firstChild)]).to.eql([
      ['head', 'c', 'a', 'b', 'foot'],
      'c',
      'c',
    ]);
    expect(host.querySelector('template').dataset.cnt).to.equal('3');
  });

  it('come from listVal and from any iterable; null and undefined are empty', async () => {
    expect(rows(await mount(list('listVal: [1, 2]')))).to.equal('12');
    const host = await mount(list('list: "items"'));
    const generate = function* () {
      yield* 'gh';
    };
    for (const [items, text] of [
      [new Set('ab'), 'ab'],
      [null, ''],
      [new Map([['k', 1]]), 'k,1'],
      [undefined, ''],
      [Uint8Array.of(1, 2), '12'],
      [generate(), 'gh'],
    ]) {
      await assign(host, { items });
      refresh(host);
      await settled();
      expect(rows(host)).to.equal(text);
    }
  });

  it('read an iterable again though it has a member named next', async () => {
    const pager = {
      page: 'ab',
      next() {
        this.page = 'cd';
      },
      *[Symbol.iterator]() {
        yield* this.page;
      },
    };
    const host = await mount(list('list: "items"'), { items: pager });
    pager.next();
    await assign(host, { items: pager });
    expect(rows(host)).to.equal('cd');
  });

  it('stay, with an error, when the list is not iterable', async () => {
    const host = await mount(list('list: "items"'), { items: ['a'] });
    await assign(host, { items: 5 });
    expect([takeErrors().map(({ code }) => code), rows(host)]).to.eql([['bad-option'], 'a']);
  });

  it('follow a push once the same array is assigned', async () => {
    const host = await mount(list('list: "items"'), { items: ['a'] });
    host.items.push('b');
    await settled();
    expect(rows(host)).to.equal('a');
    await assign(host, { items: host.items });
    expect(rows(host)).to.equal('ab');
  });

  it('go when the list lost its value while the host was detached', async () => {
    const host = await mount(list('list: "items"'), { items: ['a'] });
    host.remove();
    await settled();
    await assign(host, { items: undefined });
    document.body.append(host);
    await settled();
    expect(rows(host)).to.equal('');
  });

  it('show the inclusive window of lBound and uBound, with the index in the whole list', async () => {
    const host = await mount(
      `<p be-repeated='{list: "items", lBound: "from", uBound: "to", transform: {p: ["", "$index", "", "."]}}'></p>`,
      { items: [...'abcd'] },
    );
    for (const [from, to, text] of [
      [1, 2, '1b 2c'],
      [0, 0, '0a'],
      ['2', 99, '2c 3d'],
      [-5, 1, '0a 1b'],
      [3, 1, ''],
      [0, -2, ''],
      [null, null, '0a 1b 2c 3d'],
    ]) {
      await assign(host, { from, to });
      expect(texts(host, 'p').join(' ')).to.equal(text);
    }
  });

  it('give $item and $index to bindings', async () => {
    const host = await mount(
      `<p be-repeated='{list: "items", key: "."}' be-observant='{textContent: "$item", title: "$index"}'></p>`,
      { items: [...'ab'] },
    );
    await assign(host, { items: [...'cba'] });
    expect([...host.querySelectorAll('p')].map((row) => row.title + row.textContent)).to.eql([
      '0c',
      '1b',
      '2a',
    ]);
  });

  it('nest through nestedLoopProp, and move and leave whole when the top node is a template', async () => {
    const [a, b] = [
      { id: 1, parts: ['a1', 'a2'], on: true },
      { id: 2, parts: ['b1'], on: true },
    ];
    const host = await mount(
      `<template be-repeated='{list: "items", key: "id"}'><template be-switched='{if: "$item.on"}'><p be-repeated='{nestedLoopProp: "parts", transform: {p: "."}}'></p></template></template><p>end</p>`,
      { items: [a, b] },
    );
    const first = host.querySelector('p');
    await assign(host, { items: [b, a] });
    expect(texts(host, 'p')).to.eql(['b1', 'a1', 'a2', 'end']);
    expect(host.querySelectorAll('p')[1] === first).to.equal(true);
    await assign(host, { items: [b] });
    expect([texts(host, 'p'), host.children.length, host.firstChild.dataset.cnt]).to.eql([
      ['b1', 'end'],
      5,
      '3',
    ]);
  });

  for (const pattern of [
    `<p be-repeated='{list: "items", transform: {p: "."}}'></p>`,
    `<template be-repeated='{list: "items", transform: {p: "."}}'><p></p></template>`,
  ]) {
    it(`stay hidden directly in a hidden branch: ${pattern.slice(0, 9)}`, async () => {
      const host = await mount(
        `<template be-switched='{if: "open"}'>${pattern}</template><p>end</p>`,
        { open: true, items: ['a', 'b'] },
      );
      await assign(host, { open: false });
      await assign(host, { items: [...'abc'] });
      expect(texts(host, 'p')).to.eql(['end']);
      await assign(host, { open: true });
      expect(texts(host, 'p')).to.eql([...'abc', 'end']);
    });
  }

  it('work in tables and selects with no wrapper', async () => {
    const host = await mount(
      `<table><tbody><tr be-repeated='{list: "items"}'><td be-repeated='{list: "$item", transform: {td: "."}}'></td></tr></tbody></table>
      <select><option>none</option><option be-repeated='{list: "items", transform: {option: {value: "0", text: "1"}}}'></option></select>`,
      {
        items: [
          ['a', 'b'],
          ['c', 'd'],
        ],
      },
    );
    expect(texts(host, 'tbody > tr > td')).to.eql([...'abcd']);
    expect([...host.querySelector('select').options].map(({ value, text }) => value + text)).to.eql(
      ['nonenone', 'ab', 'cd'],
    );
  });

  it('work in SVG, nested, and after serialization', async () => {
    const host = await mount(
      `<svg><template be-switched='{if: "open"}'><template be-repeated='{list: "items", transform: {circle: [{}, {}, {r: "."}]}}'><circle/><template be-switched='{lhs: "$item", rhs: 2}'><rect/></template></template></template></svg>`,
      { open: true, items: [1, 2] },
    );
    const shapes = () =>
      [...host.querySelectorAll('svg > :not(template)')]
        .filter((shape) => getComputedStyle(shape).display !== 'none')
        .map((shape) => (shape instanceof SVGRectElement ? 'rect' : shape.r.baseVal.value));
    expect(shapes()).to.eql([1, 2, 'rect']);
    await assign(host, { innerHTML: host.innerHTML });
    await assign(host, { items: [2, 3, 4] });
    expect(shapes()).to.eql([2, 'rect', 3, 4]);
    await assign(host, { open: false });
    expect(shapes()).to.eql([]);
  });

  for (const when of ['early', 'late']) {
    it(`reach the setter of a custom element defined ${when}`, async () => {
      const tag = uniqueTag();
      const define = () =>
        customElements.define(
          tag,
          class extends HTMLElement {
            set rowData(value) {
              this.textContent = value.name;
            }
          },
        );
      if (when === 'early') define();
      const host = await mount(
        `<${tag} -row-data be-repeated='{list: "items", transform: {"[-row-data]": "."}}'></${tag}>`,
        { items: [{ name: 'a' }] },
      );
      await assign(host, { items: [{ name: 'b' }, { name: 'c' }] });
      if (when === 'late') define();
      await settled();
      expect(texts(host, tag)).to.eql(['b', 'c']);
    });
  }
});
