import { SHOWN, openPage, openStream } from '../registry/helpers.js';
import { click, expect, texts } from '../support.js';
import { definition } from './helpers.js';

const BUTTON = `<button be-noticed='{click: {prop: "count", plusEq: true, val: 1}}'></button>`;
const DEFINITION = definition(
  'x-counter',
  { propDefaults: { count: 0 }, transform: { p: 'count' } },
  `<p></p>${BUTTON}`,
);
const ORDERS = ['LDI', 'LID', 'DLI', 'DIL', 'ILD', 'IDL'];
const STEP_NAMES = { L: 'library', D: 'definition', I: 'instance' };

/** Hands out the root that holds it, even a closed one. */
const SPY = `<script>customElements.define('root-spy', class extends HTMLElement {
  connectedCallback() { window.root = this.getRootNode() }
})</script>`;

describe('a declarative shadow root on a streamed page', () => {
  for (const mode of ['open', 'closed']) {
    for (const order of ORDERS) {
      it(`is adopted when ${mode}, in the order ${[...order].map((step) => STEP_NAMES[step]).join(', ')}`, async () => {
        const { page, load, write, end } = await openStream();
        let library;
        const send = async (chunk, hasArrived) => {
          await write(chunk, hasArrived);
          await library?.settled();
        };
        const steps = {
          L: async () => (library = await load('be-kit.js')),
          async D() {
            const cut = DEFINITION.indexOf('<button');
            await send(DEFINITION.slice(0, cut), (document) =>
              document.querySelector('[be-definitive]'),
            );
            await send(`${DEFINITION.slice(cut)}<hr>`, (document) => document.querySelector('hr'));
          },
          async I() {
            await send(`${SPY}<x-counter id=sent count=5>`, () => page.sent);
            await send(
              `<template shadowrootmode=${mode}><root-spy></root-spy><p id=server>5</p>`,
              () => page.root,
            );
            await send(
              `${BUTTON}</template></x-counter><x-counter id=bare></x-counter>`,
              () => page.bare,
            );
          },
        };
        for (const step of order) await steps[step]();
        await end();
        await click(page.root.querySelector('button'));
        expect([...page.root.children].map((child) => child.id || child.localName)).to.eql([
          'root-spy',
          'server',
          'button',
        ]);
        expect(texts(page.root, 'p')).to.eql(['6']);
        expect(page.bare.shadowRoot.children).to.have.length(2);
        expect(page.sent.children).to.have.length(0);
        expect([...page.errors]).to.eql([]);
      });
    }

    it(`is activated by a hive at its end when ${mode}`, async () => {
      const { page, load, write, end } = await openStream();
      await load('be-kit.js');
      await write(
        `${SPY}<div><template shadowrootmode=${mode}><root-spy></root-spy>${SHOWN}`,
        () => page.root,
      );
      await end(`<be-hive></be-hive>${SHOWN}</template></div>`);
      expect(texts(page.root, 'p')).to.eql(['shown', 'shown']);
    });
  }
});

describe('a first instance with a declarative shadow root', () => {
  const ROOT = `<template shadowrootmode=open><be-hive></be-hive>${SHOWN}<slot></slot></template>`;

  for (const entries of [
    ['be-kit.js'],
    ['be-switched.js', 'be-definitive.js'],
    ['be-definitive.js', 'be-switched.js'],
  ]) {
    it(`lends it to later instances, with ${entries.join(' then ')}`, async () => {
      const page = await openPage(`<x-card id=first be-definitive>${ROOT}<b>light</b></x-card>
        <x-card id=second></x-card>${entries.map((entry) => `<script type=module src=/lib/${entry}></script>`).join('')}`);
      expect([page.first, page.second].map(({ shadowRoot }) => texts(shadowRoot, 'p'))).to.eql([
        ['shown'],
        ['shown'],
      ]);
      expect(texts(page.document, 'b')).to.eql(['light']);
      expect([...page.errors]).to.eql([]);
    });
  }
});
