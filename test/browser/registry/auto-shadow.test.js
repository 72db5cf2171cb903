import 'be-kit';
import { attach, expect, mount, mountShadow, settled, texts, uniqueTag } from '../support.js';
import { SHOWN, createHost, openStream } from './helpers.js';

const declarative = (html) => `<div><template shadowrootmode=open>${html}</template></div>`;

describe('auto-shadow.js', () => {
  it('activates the open roots that exist, at any depth', async () => {
    const outer = await mountShadow(SHOWN);
    const inner = createHost(SHOWN);
    outer.append(inner.host);
    await import('be-kit/auto-shadow.js');
    await settled();
    expect([outer, inner.root].map((root) => texts(root, 'p'))).to.eql([['shown'], ['shown']]);
  });

  describe('once loaded', () => {
    before(() => import('be-kit/auto-shadow.js'));

    it('leaves closed roots alone', async () => {
      expect(texts(await mountShadow(SHOWN, {}, 'closed'), 'p')).to.eql([]);
    });

    it('finds a root attached to an element that is already in the page', async () => {
      const tag = uniqueTag();
      const host = await mount(`<${tag}></${tag}>`);
      customElements.define(
        tag,
        class extends HTMLElement {
          root = Object.assign(this.attachShadow({ mode: 'open' }), { innerHTML: SHOWN });
        },
      );
      await settled();
      expect(texts(host.firstChild.root, 'p')).to.eql(['shown']);
    });

    it('finds a root whose host is connected later, and again', async () => {
      const { host, root } = createHost(`<p be-observant='of size'></p>`);
      for (const size of [1, 2]) {
        await settled();
        attach(Object.assign(host, { size }));
        await settled();
        expect(texts(root, 'p')).to.eql([`${size}`]);
        host.remove();
      }
    });

    it('finds nested declarative roots', async () => {
      const host = await mount('');
      host.setHTMLUnsafe(declarative(declarative(SHOWN)));
      await settled();
      expect(texts(host.firstChild.shadowRoot.firstChild.shadowRoot, 'p')).to.eql(['shown']);
    });

    it('finds the roots in rows', async () => {
      const tag = uniqueTag();
      customElements.define(
        tag,
        class extends HTMLElement {
          root = Object.assign(this.attachShadow({ mode: 'open' }), { innerHTML: SHOWN });
        },
      );
      const host = await mount(`<${tag} be-repeated='{list: [1, 2]}'></${tag}>`);
      expect([...host.querySelectorAll(tag)].flatMap(({ root }) => texts(root, 'p'))).to.eql([
        'shown',
        'shown',
      ]);
    });

    it('keeps state when a host moves, and respects be-ignore in its new place', async () => {
      const box = await mount('<div be-ignore></div>');
      const root = await mountShadow(SHOWN);
      const paragraph = root.querySelector('p');
      box.append(root.host);
      await settled();
      expect(root.querySelector('p')).to.equal(paragraph);
      box.firstChild.append(root.host);
      await settled();
      expect(texts(root, 'p')).to.eql([]);
      box.append(root.host);
      await settled();
      expect(texts(root, 'p')).to.eql(['shown']);
    });
  });

  it('finds a declarative root that arrives after its host', async () => {
    const { page, load, write, end } = await openStream();
    await load('be-switched.js');
    await load('auto-shadow.js');
    await write('<div id=box>', (document) => document.getElementById('box'));
    await end(`<template shadowrootmode=open>${SHOWN}</template></div>`);
    expect(texts(page.box.shadowRoot, 'p')).to.eql(['shown']);
    expect([...page.errors]).to.eql([]);
  });
});
