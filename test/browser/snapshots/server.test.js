import 'be-kit';
import { assign, click, expect, mount, settled, takeErrors, texts } from '../support.js';

const REPEATED = `be-repeated='{list: "items", key: ".", transform: {p: "."}}'`;
const SWITCHED = `be-switched='{if: "open"}'`;

describe('a server-rendered branch', () => {
  it('stays as sent until the condition has a value, and is never stamped again', async () => {
    const host = await mount(
      `<template data-cnt=1 ${SWITCHED}><p>copy</p></template> <p>sent</p> <template be-switched='{else: true}'><p>else</p></template><p>end</p>`,
    );
    for (const [open, text] of [
      [undefined, 'sent'],
      [false, 'else'],
      [true, 'sent'],
    ]) {
      await assign(host, { open });
      expect(texts(host, 'p')).to.eql([text, 'end']);
    }
  });

  it('comes back with an empty template that was removed for a while', async () => {
    const host = await mount(`<template data-cnt=1 ${SWITCHED}></template><p>sent</p>`, {
      open: true,
    });
    const template = host.firstChild;
    template.remove();
    await settled();
    expect(texts(host, 'p')).to.eql([]);
    host.append(template);
    await settled();
    expect(texts(host, 'p')).to.eql(['sent']);
  });
});

describe('server-rendered rows', () => {
  it('stay until the list has a value, then are reused in order with their behaviors', async () => {
    const row = (text) => `<p be-noticed='{click: {prop: "picked", valFromItem: "."}}'>${text}</p>`;
    const host = await mount(
      `<template data-cnt=2 ${REPEATED}>${row('')}</template> ${row('x')} ${row('y')} <p>end</p>`,
    );
    expect(texts(host, 'p')).to.eql(['x', 'y', 'end']);
    const second = host.querySelectorAll('p')[1];
    await assign(host, { items: [...'abc'] });
    await assign(host, { items: [...'bca'] });
    await click(second);
    expect([texts(host, 'p'), second.textContent, host.picked]).to.eql([
      [...'bca', 'end'],
      'b',
      'b',
    ]);
  });

  for (const pattern of ['<dt></dt><dd></dd>', '']) {
    it(`are adopted in the form with row headers, from ${pattern ? 'a full' : 'an empty'} template`, async () => {
      const row = (index) =>
        `<template data-idx=${index} data-cnt=3></template><dt>t${index}</dt><dd>d${index}</dd>`;
      const host = await mount(
        `<dl><template be-repeated='{list: "items", deferRendering: true, transform: {dt: "0", dd: "1"}}'>${pattern}</template>${row(0)}${row(1)}<dt>end</dt></dl>`,
      );
      const shown = () => texts(host, 'dt, dd').join(' ');
      const first = host.querySelector('dt');
      expect(shown()).to.equal('t0 d0 t1 d1 end');
      await assign(host, { items: ['ab', 'cd', 'ef'] });
      expect([shown(), first.textContent]).to.eql(['a b c d e f end', 'a']);
      await assign(host, { innerHTML: host.innerHTML, items: ['gh'] });
      expect(shown()).to.equal('g h end');
    });
  }

  for (const items of [['a'], ['a', 'b']]) {
    it(`survive the tbody that the parser puts around ${items.length}`, async () => {
      const host = await mount(
        `<table><template ${SWITCHED}><tr><td><p>wait</p></td></tr></template><template be-switched='{else: true}'><template ${REPEATED}><tr><td><p></p></td></tr></template></template></table>`,
        { items, open: false },
      );
      await assign(host, { innerHTML: host.innerHTML });
      await assign(host, { items: [...'xyz'] });
      expect(texts(host, 'tr')).to.eql([...'xyz']);
      await assign(host, { open: true });
      expect(texts(host, 'tr')).to.eql(['wait']);
    });
  }
});

describe('a bad count', () => {
  for (const behavior of [REPEATED, SWITCHED]) {
    for (const count of ['3', '99999999999', '-1', 'two', '1.5', '']) {
      it(`"${count}" is one error for ${behavior.slice(0, 11)}, and touches nothing`, async () => {
        const host = await mount(
          `<div><template data-cnt="${count}" ${behavior}><p></p></template><p>a</p></div><p>b</p><p>c</p>`,
          { items: [], open: false },
        );
        const errors = takeErrors();
        expect(errors.map(({ code }) => code)).to.eql(['bad-count']);
        expect(errors[0].message).to.include('data-cnt');
        expect(texts(host, 'p')).to.eql([...'abc']);
      });
    }
  }

  it('works once corrected', async () => {
    const host = await mount(`<template data-cnt=9 ${REPEATED}><p></p></template><p>x</p>`, {
      items: [...'ab'],
    });
    takeErrors();
    host.firstChild.dataset.cnt = 1;
    await settled();
    expect(texts(host, 'p')).to.eql([...'ab']);
  });
});
