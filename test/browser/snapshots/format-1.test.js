// Pages and caches hold this markup. Never edit the strings: they must open in every later version.
import 'be-kit';
import { assign, expect, mount, texts } from '../support.js';

// prettier-ignore
const FROZEN = {
  shown: `<template be-switched='{"if":"open"}' data-cnt="1"><p>on</p></template><p>on</p>`,
  hidden: `<template be-switched='{"if":"open"}' data-cnt="2" data-cnt-hidden=""></template><!--bk--><!--bk:caf%C3%A9%20--><input style="display: none !important;" data-switched-off="{&quot;display&quot;:[&quot;flex&quot;]}" data-switched-disabled="" disabled=""><input disabled="" style="display: none !important;" data-switched-off="{&quot;display&quot;:[]}"><!--/bk-->`,
  hiddenByServer: `<template be-switched='{"if":"open"}' data-cnt="1" data-cnt-hidden></template><p data-switched-off style="display:none">on</p>`,
  textRows: `<template be-repeated='{"list":"items"}' data-cnt="0">*</template>\n<!--bk-->*<!--/bk-->\n<!--bk-->*<!--/bk-->`,
  nested: `<template be-repeated='{"list":"items","transform":{"h3":"name"}}' data-cnt="7"><h3></h3><template be-repeated='{"list":"$item.parts","transform":{"p":"."}}'><p></p></template></template><h3>a</h3><template be-repeated='{"list":"$item.parts","transform":{"p":"."}}' data-cnt="2"><p></p></template><p>1</p><p>2</p><h3>b</h3><template be-repeated='{"list":"$item.parts","transform":{"p":"."}}' data-cnt="1"><p></p></template><p>3</p><p>end</p>`,
  headers: `<template be-repeated='{"list":"items","deferRendering":true,"transform":{"p":"."}}'><p></p></template><template data-idx="0" data-cnt="2"></template><p>a</p><template data-idx="1" data-cnt="2"></template><p>b</p><p>end</p>`,
  filler: `<template be-switched='{"if":"open","lazyDisplay":true}' data-cnt="1"><p>on</p></template><be-switched-filler></be-switched-filler>`,
  found: `<p be-searching='{"forText":"two"}'><mark data-searching-found="">one</mark> two <mark>own</mark></p>`,
  parked: `<form><template be-switched='{"if":"open"}' data-cnt="2" data-cnt-hidden=""></template><div style="display: none !important;" data-switched-off="{&quot;display&quot;:[]}"><input type="radio" name="size~bk4fz0a9xq" checked="" id="" data-switched-disabled="" disabled="" data-switched-name="size" data-switched-id="small"><button data-switched-disabled="" disabled="" data-switched-type="" type="button"></button><slot data-switched-name="" name="bk-hidden"></slot><x-group data-switched-name="group" name="" data-switched-required="required"></x-group></div><style slot="bk-hidden" media="not all" data-switched-slot="top" data-switched-media="" style="display: none !important;" data-switched-off="{&quot;display&quot;:[]}"></style></form>`,
  stowed: `<details><template be-switched='{"if":"open"}' data-cnt="1" data-cnt-hidden=""></template><be-switched-stowed style="display: none !important;" data-switched-off="{&quot;display&quot;:[]}"><summary>on</summary></be-switched-stowed></details>`,
  relabeled: `<label data-switched-for="" for="bk-1"><template be-switched='{"if":"open"}' data-cnt="1" data-cnt-hidden=""></template><input style="display: none !important;" data-switched-off="{&quot;display&quot;:[]}" data-switched-disabled="" disabled=""><textarea id="bk-1"></textarea></label>`,
  shorthand: `<template be-switched='{"if":"open","hiddenStyle":"padding-top: 0"}' data-cnt="1" data-cnt-hidden=""></template><p style="padding-top: 0px !important;" data-switched-off="{&quot;cssText&quot;:[&quot;--g: 3px; padding: var(--g)&quot;],&quot;padding-top&quot;:[]}">on</p>`,
  element: `<input be-switched="open" hidden="" style="display: none !important;" data-switched-off="{&quot;display&quot;:[&quot;flex&quot;]}" data-switched-disabled="" disabled="">`,
  leaving: `<template be-repeated="n of items, transition: true" data-cnt="2"><p be-observant="n"></p></template><p be-observant="n" data-leaving="" inert="">a</p><p be-observant="n">b</p>`,
  defined: `<template be-definitive='{"config":{"tagName":"frozen-card","noshadow":true,"propDefaults":{"label":""},"transform":{"p":"label"}}}'><p></p></template><frozen-card label="a" data-is-hostish="definitive"><p>a</p></frozen-card>`,
};

describe('format version 1', () => {
  it('opens a shown branch', async () => {
    const host = await mount(FROZEN.shown, { open: true });
    expect(texts(host, 'p')).to.eql(['on']);
    await assign(host, { open: false });
    expect(texts(host, 'p')).to.eql([]);
  });

  it('opens a hidden branch with text, styles and controls', async () => {
    const host = await mount(FROZEN.hidden);
    expect([host.innerText, texts(host, 'input')]).to.eql(['', []]);
    await assign(host, { open: true });
    expect(host.textContent).to.equal('café ');
    expect(
      [...host.querySelectorAll('input')].map(({ style, disabled }) => [style.display, disabled]),
    ).to.eql([
      ['flex', false],
      ['', true],
    ]);
  });

  it('opens a branch that a server sent hidden', async () => {
    const host = await mount(FROZEN.hiddenByServer);
    expect(texts(host, 'p')).to.eql([]);
    await assign(host, { open: true });
    expect(texts(host, 'p')).to.eql(['on']);
  });

  it('opens an element that hid itself', async () => {
    const host = await mount(FROZEN.element, { open: true });
    expect(host.innerHTML).to.equal('<input be-switched="open" style="display: flex;">');
  });

  it('drops a row that was leaving', async () => {
    const host = await mount(FROZEN.leaving, { items: ['b', 'c'] });
    expect([texts(host, 'p'), host.querySelector('[inert]')]).to.eql([['b', 'c'], null]);
  });

  it('gives parked attributes back', async () => {
    const host = await mount(FROZEN.parked, { open: true });
    const attributesOf = (selector) =>
      Object.fromEntries(
        [...host.querySelector(selector).attributes].map(({ name, value }) => [name, value]),
      );
    expect(['input', 'button', 'slot', 'x-group', 'style'].map(attributesOf)).to.eql([
      { type: 'radio', name: 'size', checked: '', id: 'small' },
      {},
      {},
      { name: 'group', required: 'required' },
      { slot: 'top' },
    ]);
  });

  it('opens a stowed summary', async () => {
    const host = await mount(FROZEN.stowed, { open: true });
    expect(texts(host, 'details > summary')).to.eql(['on']);
  });

  it('gives a label its first control back', async () => {
    const host = await mount(FROZEN.relabeled);
    expect(host.firstChild.control.localName).to.equal('textarea');
    await assign(host, { open: true });
    expect(host.firstChild.control.localName).to.equal('input');
  });

  it('restores a shorthand', async () => {
    const host = await mount(FROZEN.shorthand, { open: true });
    expect(getComputedStyle(host.lastChild).padding).to.equal('3px');
  });

  it('opens rows of text', async () => {
    const host = await mount(FROZEN.textRows, { items: [1, 2, 3] });
    expect(host.textContent.replace(/\s/g, '')).to.equal('***');
  });

  it('opens nested rows', async () => {
    const host = await mount(FROZEN.nested);
    const sent = [...host.querySelectorAll('h3, p')];
    await assign(host, {
      items: [
        { name: 'x', parts: [4, 5] },
        { name: 'y', parts: [6, 7] },
      ],
    });
    expect(texts(host, 'h3, p').join('')).to.equal('x45y67end');
    expect(sent.every((element) => element.isConnected)).to.equal(true);
  });

  it('opens rows with headers', async () => {
    expect(texts(await mount(FROZEN.headers, { items: ['x'] }), 'p')).to.eql(['x', 'end']);
  });

  it('opens a lazy branch that was waiting', async () => {
    expect((await mount(FROZEN.filler, { open: false })).children.length).to.equal(1);
  });

  it('opens search marks', async () => {
    expect(texts(await mount(FROZEN.found), 'mark')).to.eql(['two', 'own']);
  });

  it('opens an instance of a defined element', async () => {
    const host = await mount(FROZEN.defined);
    await assign(host.querySelector('frozen-card'), { label: 'b' });
    expect(texts(host, 'p')).to.eql(['b']);
  });
});
