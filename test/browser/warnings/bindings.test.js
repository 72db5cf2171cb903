import { expect } from '../support.js';
import { messagesOf, openPage } from './support.js';

describe('warnings about what a binding has read', () => {
  it('leave out the side of a condition that was never taken', async () => {
    const page = await openPage(
      `<p be-observant="isOn ? absent : 1"></p><p be-observant="isOn && #absent"></p>`,
      { isOn: false },
    );
    expect(messagesOf(page)).to.deep.equal([]);
  });

  it("leave out a transform's bindings, and those of a shared item", async () => {
    const page = await openPage(
      `<template be-repeated="{listVal: [{}], transform: {b: 'due', i: [{title: 'due'}]}}">
         <b></b><i be-observant="lang: language"></i>
       </template>
       <p itemscope be-sharing><b itemprop=absent>sent</b></p>`,
      { language: 'en' },
    );
    expect(messagesOf(page)).to.deep.equal([]);
  });
});
