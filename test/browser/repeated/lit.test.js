import 'be-kit';
import 'be-kit/lit.js';
import { itemOf } from 'be-kit';
import { html } from 'lit-html';
import { until as untilResolved } from 'lit-html/directives/until.js';
import { assign, click, expect, mount, takeErrors, texts, until } from '../support.js';

const LIST = `<template be-repeated='{list: "items", key: ".", render: "row"}'></template>`;
const row = (item, index) => html`<p>${index}${item}</p>`;

describe('rows rendered by lit-html', () => {
  it('get the item and index, and follow their keys', async () => {
    const host = await mount(`${LIST}<p>end</p>`, { items: [...'abc'], row });
    const first = host.querySelector('p');
    await assign(host, { items: [...'cda'] });
    expect(texts(host, 'p')).to.eql(['0c', '1d', '2a', 'end']);
    expect([first.textContent, itemOf(first), host.firstChild.dataset.cnt]).to.eql([
      '2a',
      'a',
      '3',
    ]);
  });

  it('may change shape, and hold listeners and behaviors', async () => {
    const host = await mount(LIST, {
      items: ['a'],
      row(item) {
        return this.isEditing
          ? html`<template be-switched="{if: true}"
              ><p be-observant='{textContent: "$item"}'></p
            ></template>`
          : html`<button @click=${() => (this.isEditing = true)}>${item}</button>`;
      },
    });
    await click(host.querySelector('button'));
    await assign(host, { items: ['a', 'b'] });
    expect(texts(host, 'p, button')).to.eql(['a', 'b']);
    await assign(host, { isEditing: false, items: ['b', 'a'] });
    expect([texts(host, 'button'), host.children.length]).to.eql([['b', 'a'], 3]);
  });

  it('own what a directive renders later', async () => {
    const late = Promise.resolve(html`<p>late</p>`);
    const host = await mount(LIST, { items: ['a'], row: () => untilResolved(late, 'wait') });
    await until(() => host.firstChild.dataset.cnt === '1');
    await assign(host, { items: [] });
    expect(host.childNodes.length).to.equal(1);
  });

  it('hide with a branch, text included', async () => {
    const host = await mount(`<template be-switched='{if: "open"}'>${LIST}</template>`, {
      open: true,
      items: [...'ab'],
      row: (item, index) => html`${item}${index}`,
    });
    await assign(host, { open: false });
    expect(host.innerText).to.equal('');
    await assign(host, { open: true, items: [...'ba'] });
    expect(host.innerText).to.equal('b0a1');
  });

  it('are not doubled by a snapshot', async () => {
    const host = await mount(`${LIST}<p>end</p>`, { items: [...'ab'], row });
    await assign(host, { innerHTML: host.innerHTML });
    await assign(host, { items: [...'bac'] });
    expect(texts(host, 'p')).to.eql(['0b', '1a', '2c', 'end']);
  });

  it('report a missing method', async () => {
    await mount(LIST, { items: ['a'] });
    expect(takeErrors().map(({ code }) => code)).to.eql(['missing-method']);
  });
});
