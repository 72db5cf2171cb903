import 'be-kit';
import { resetMouse, sendMouse } from '@web/test-runner-commands';
import { assign, expect, mount, texts, uniqueTag } from '../support.js';

describe('a transform over a nested branch', () => {
  const branch = (condition) => `<template be-switched='{if: "${condition}"}'><b></b></template>`;

  async function expectGuard(host, setUser) {
    await setUser({ name: 'Support' });
    expect(texts(host, 'b')).to.eql(['Support']);
    await setUser(null);
    expect([texts(host, 'b'), host.querySelector('b').textContent]).to.eql([[], 'Support']);
    await setUser({ name: 'Sales' });
    expect(texts(host, 'b')).to.eql(['Sales']);
  }

  it("does not write the item that closes a row's branch", async () => {
    const host = await mount(
      `<template be-repeated='{list: "items", transform: {b: "user.name"}}'>${branch('$item.user')}</template>`,
      { items: [{ user: { name: 'Design' } }] },
    );
    await expectGuard(host, (user) => assign(host, { items: [{ user }] }));
  });

  it("does not write the value that closes a defined element's branch", async () => {
    const tag = uniqueTag();
    const config = `{tagName: "${tag}", noshadow: true, propDefaults: {user: {name: "Design"}}, transform: {b: "user.name"}}`;
    const host = await mount(
      `<template be-definitive='{config: ${config}}'>${branch('user')}</template><${tag}></${tag}>`,
    );
    await expectGuard(host, (user) => assign(host.lastChild, { user }));
  });

  it('shows a value that arrived while the whole element was hidden', async () => {
    const tag = uniqueTag();
    const config = `{tagName: "${tag}", noshadow: true, propDefaults: {on: true, team: "Design"}, transform: {b: "team"}}`;
    const host = await mount(
      `<template be-definitive='{config: ${config}}'>${branch('on')}</template>
      <template be-switched='{if: "open"}'><${tag}></${tag}></template>`,
      { open: true },
    );
    await assign(host, { open: false });
    await assign(host.querySelector(tag), { team: 'Sales' });
    await assign(host, { open: true });
    expect(texts(host, 'b')).to.eql(['Sales']);
  });
});

describe('a box that a transform fills, whose real click updates the list', () => {
  after(() => resetMouse());

  async function clickLast(type, items, listeners) {
    const host = await mount(
      `<template be-repeated='{list: "items", transform: {input: "on"}}'><input type=${type} name=box></template>`,
      { items },
    );
    const boxes = () => [...host.querySelectorAll('input')];
    for (const [name, listener] of Object.entries(listeners))
      host.addEventListener(name, (event) => listener(event, host));
    const { x, y, width, height } = boxes().at(-1).getBoundingClientRect();
    await sendMouse({ type: 'click', position: [x + width / 2, y + height / 2].map(Math.round) });
    await new Promise((resolve) => setTimeout(resolve));
    return boxes().map(({ checked }) => checked);
  }

  for (const type of ['checkbox', 'radio']) {
    it(`keeps the tick of a ${type} for the change listener`, async () => {
      const items = [{ on: true }, { on: false }];
      const ticks = await clickLast(type, items, {
        click: (_, host) => (host.items = items),
        change: ({ target }) => ([items[0].on, items[1].on] = [type !== 'radio', target.checked]),
      });
      expect([items[1].on, ticks]).to.eql([true, [type !== 'radio', true]]);
    });
  }

  it('shows the data after a canceled click', async () => {
    const click = (event, host) => {
      event.preventDefault();
      host.items = [{ on: true }];
    };
    expect(await clickLast('checkbox', [{ on: false }], { click })).to.eql([true]);
  });

  it('shows the item that the click gave its row', async () => {
    const click = (_, host) => (host.items = [{ on: false }]);
    expect(await clickLast('checkbox', [{ on: false }], { click })).to.eql([false]);
  });
});
