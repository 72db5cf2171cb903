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

describe('radios that share a name', () => {
  const rows = (name) =>
    `<p be-repeated="q of all"><input type=radio ${name} value=yes be-bound=q.answer><input type=radio ${name} value=no be-bound=q.answer></p>`;
  const all = [
    { id: 1, answer: 'yes' },
    { id: 2, answer: 'no' },
  ];

  it('get a warning if they are bound to different data', async () => {
    const messages = messagesOf(await openPage(rows('name=answer'), { all }));
    expect(messages).to.have.length(2);
    expect(messages[0]).to.include('same name as a radio that is bound to other data');
  });

  it('get none if each row has its own name', async () => {
    expect(messagesOf(await openPage(rows('be-observant="name: q.id"'), { all }))).to.eql([]);
  });
});
