import 'be-kit';
import { assign, expect, mount, takeErrors, texts, uniqueTag } from '../support.js';
import { definition } from './helpers.js';

const instance = (tag, attributes = '') => `<${tag} ${attributes}></${tag}>`;
const codes = () => takeErrors().map(({ code }) => code);

describe('nested definitions', function () {
  this.timeout(120_000);

  for (const [levels, expected] of [
    [100, []],
    [101, ['limit']],
  ]) {
    it(`render 100 of ${levels} levels`, async () => {
      const tag = uniqueTag();
      const content = `<template be-switched='{if: "left - 1"}'>${instance(tag, `be-observant='{left: "left - 1"}'`)}</template>`;
      const host = await mount(
        definition(tag, { propDefaults: { left: 1 } }, content) + instance(tag, `left=${levels}`),
      );
      let rendered = 0;
      for (let at = host.lastChild; at?.shadowRoot; at = at.shadowRoot.querySelector(tag))
        rendered++;
      expect(rendered).to.equal(100);
      expect(codes()).to.eql(expected);
    });
  }

  for (const noshadow of [false, true]) {
    it(`stop one that holds itself twice${noshadow ? ', with no shadow root' : ''}`, async () => {
      const tag = uniqueTag();
      await mount(definition(tag, { noshadow }, instance(tag).repeat(2)) + instance(tag));
      expect(codes()).to.eql(['limit']);
    });
  }

  it('render a long list far below the top', async () => {
    const [row, ...wrappers] = Array.from({ length: 6 }, uniqueTag);
    let markup = `<div be-repeated='{list: "items"}'>${instance(row)}</div>`;
    let definitions = definition(row, { noshadow: true }, '<p></p>');
    for (const tag of wrappers) {
      definitions += definition(tag, { noshadow: true }, markup);
      markup = instance(tag);
    }
    const host = await mount(definitions + markup, { hidden: true });
    await assign(host.querySelector(wrappers[0]), { items: Array(7000) });
    expect(host.querySelectorAll('p').length).to.equal(7000);
  });

  it('stop two that hold each other', async () => {
    const [first, second] = [uniqueTag(), uniqueTag()];
    await mount(
      definition(first, {}, instance(second).repeat(2)) +
        definition(second, {}, instance(first).repeat(2)) +
        instance(first),
    );
    expect(codes()).to.eql(['limit']);
  });

  it('keep rendering beside one that met the limit', async () => {
    const [app, loop, good] = [uniqueTag(), uniqueTag(), uniqueTag()];
    const content = `${instance(loop)}<template be-switched='{if: "open"}'>${instance(good)}</template>`;
    const host = await mount(
      definition(loop, {}, instance(loop)) +
        definition(good, { noshadow: true }, '<p>good</p>') +
        definition(app, {}, content) +
        instance(app),
    );
    expect(codes()).to.eql(['limit']);
    await assign(host.lastChild, { open: true });
    expect(texts(host.lastChild.shadowRoot, 'p')).to.eql(['good']);
  });
});
