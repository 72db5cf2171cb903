import 'be-kit';
import { refresh } from 'be-kit/core.js';
import { assign, click, expect, mount, settled, takeErrors, texts, type } from './support.js';

describe('arithmetic between two sources', () => {
  for (const [operator, result] of Object.entries({ '+': '15', '-': '9', '*': '36', '/': '4' })) {
    it(`applies ${operator} to numbers, also when they are an input's text`, async () => {
      const host = await mount(`
        <input name="a" value="12"><input id="item-2" value="3">
        <p be-observant="of @a ${operator} #item-2"></p>`);
      expect(texts(host, 'p')).to.eql([result]);
    });
  }

  it('follows either side, in any behavior', async () => {
    const host = await mount(
      `<input name="spent" value="4"><p be-observant="of budget - @spent"></p>
      <template be-switched="{if: 'not budget - @spent'}"><p>Used up</p></template>`,
      { budget: 10 },
    );
    await type(host.querySelector('input'), '7');
    expect(texts(host, 'p')).to.eql(['3']);
    await assign(host, { budget: 7 });
    expect(texts(host, 'p')).to.eql(['0', 'Used up']);
  });

  it('leaves the content alone until a late second source arrives', async () => {
    const host = await mount(`<p be-observant="of price + #fee">sent</p>`, { price: 5 });
    expect(texts(host, 'p')).to.eql(['sent']);
    host.insertAdjacentHTML('beforeend', '<span id="fee">2</span>');
    await settled();
    expect(texts(host, 'p')).to.eql(['7']);
  });

  it("reads a row's item, after a write to it and on refresh", async () => {
    const line = { price: 3, count: 2 };
    const host = await mount(
      `<template be-repeated="{list: 'lines'}">
        <p be-observant="of $item.price * $item.count"></p>
        <button be-noticed="{click: {prop: '$item.count', val: 5}}"></button>
      </template>`,
      { lines: [line] },
    );
    await click(host.querySelector('button'));
    expect(texts(host, 'p')).to.eql(['15']);
    line.count = 10;
    refresh(host);
    await settled();
    expect(texts(host, 'p')).to.eql(['30']);
  });

  it('stops watching the second source with the element', async () => {
    const host = await mount(`<p be-observant="of a + b"></p>`, { a: 1, b: 2 });
    expect(Object.getOwnPropertyDescriptor(host, 'b')).to.have.property('set');
    host.firstChild.remove();
    await settled();
    expect(Object.getOwnPropertyDescriptor(host, 'b')).to.have.property('value', 2);
  });

  it('refuses a second operator', async () => {
    await mount(`
      <p be-observant="of a + b * c"></p>
      <p be-observant="of a + b * 2"></p>
      <p be-observant="of a * 2 + b"></p>`);
    expect(takeErrors().map(({ code }) => code)).to.eql(Array(3).fill('bad-binding'));
  });
});
