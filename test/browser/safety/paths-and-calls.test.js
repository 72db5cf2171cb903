import 'be-kit';
import { attribute, expectErrors, got, notices, observes, probe } from '../bindings/helpers.js';
import { click, expect, mount, takeErrors } from '../support.js';

const button = (action) => `<button ${notices({ click: action })}></button>`;

async function run(html, properties) {
  const host = await mount(html, properties);
  const last = [...host.querySelectorAll('button')].at(-1);
  if (last) await click(last);
  return host;
}

describe('paths', () => {
  const uses = {
    'a binding': (path) => probe(path),
    vft: (path) => probe({ os: true, vft: path }),
    'a target': (path) => `<p ${observes({ [path]: 1 })}></p>`,
    'a sentence target': (path) => `<p be-observant="of id and assign to ${path}"></p>`,
    'be-bound': (path) => `<input be-bound=${path}>`,
    prop: (path) => button({ prop: path, val: 1 }),
    fn: (path) => button(path),
    vfe: (path) => button({ prop: 'x', vfe: `target.${path}` }),
    'a condition': (path) => `<template ${attribute('be-switched', { if: path })}></template>`,
    'a transform': (path) =>
      `<p ${attribute('be-repeated', { list: 'nodes', transform: { p: path } })}></p>`,
  };
  const paths = [
    '__proto__.leak',
    'constructor.name',
    'focus.prototype.leak',
    'ownerDocument.title',
  ];
  for (const [use, build] of Object.entries(uses)) {
    for (const path of paths) {
      it(`refuses ${path} in ${use}`, async () => {
        await run(build(path), { nodes: [document.body] });
        expect([...new Set(takeErrors().map(({ code }) => code))]).to.eql(['refused']);
        expect([document.title, 'leak' in document.body]).to.eql(['', false]);
      });
    }
  }

  const climbs = {
    'by parents': probe('parentNode.parentNode.parentNode.cookie'),
    'into a frame': `<iframe></iframe>${probe({ o: 'iframe', vft: 'contentWindow.name' })}`,
    'from an event': button({ prop: 'x', vfe: 'view.name' }),
    'by owo to the window': probe({ owo: 'self', vft: 'name' }),
    'by owo to the document': probe({ owo: 'document', vft: 'cookie' }),
  };
  for (const [way, html] of Object.entries(climbs)) {
    it(`refuses to climb ${way}`, async () => {
      await run(html);
      expectErrors('refused');
    });
  }

  it('refuses a forbidden name for onSet, a member or a bare field', async () => {
    await run(`${probe({ onSet: '__proto__' })}<p ${notices({ '__proto__:onSet': 'x' })}></p>
      <input name=__proto__ be-bound><input be-consensual='{"memberProp":"constructor"}'>`);
    expectErrors('refused', 'refused', 'refused', 'refused');
  });

  it('reads data that merely has such names', async () => {
    const file = { ownerDocument: { window: 'east' } };
    expect(got(await run(probe('file.ownerDocument.window'), { file }))).to.equal('east');
  });
});

describe('built-in methods', () => {
  const refused = [
    'insertAdjacentHTML',
    'setAttribute',
    'remove',
    'append',
    'setHTMLUnsafe',
    'classList.add',
    'focus.call',
    '__defineGetter__',
  ];
  for (const fn of refused) {
    it(`refuses ${fn}`, async () => {
      await run(button({ fn, toSelf: true, val: 'x', withArgs: ['val', 'val'] }));
      expectErrors('refused');
    });
  }

  it('refuses one under another name', async () => {
    await run(button('harmless'), { harmless: Element.prototype.remove });
    expectErrors('refused');
  });

  it("calls the page's own method of the same name, and a bound one", async () => {
    const calls = [];
    const remove = () => calls.push('called');
    await run(button(['remove', 'bound']), { remove, bound: remove.bind(null) });
    expect(calls).to.eql(['called', 'called']);
  });

  it('opens and closes a dialog, with only the chosen arguments', async () => {
    const call = (fn, more) => ({ fn, toNearestUpMatch: 'dialog', ...more });
    const dialogAfter = async (...actions) =>
      (await run(`<dialog></dialog>${button(actions)}`)).firstChild;
    expect((await dialogAfter(call('showModal'))).open).to.equal(true);
    expect(await dialogAfter(call('show'), call('close'))).to.include({
      open: false,
      returnValue: '',
    });
    const closeWithValue = call('close', { val: 'ok', withArgs: ['val'] });
    expect((await dialogAfter(call('show'), closeWithValue)).returnValue).to.equal('ok');
  });

  it('focuses, clicks and submits', async () => {
    const submit = notices({ submit: { prop: 'sent', val: true, preventDefault: true } });
    const actions = [
      { fn: 'focus', toUpShadow: 'box' },
      { fn: 'click', toUpShadow: 'box' },
      { fn: 'requestSubmit', toUpShadow: 'f' },
    ];
    const host = await run(
      `<input type=checkbox id=box><form id=f ${submit}></form>${button(actions)}`,
    );
    expect([document.activeElement.id, host.firstChild.checked, host.sent]).to.eql([
      'box',
      true,
      true,
    ]);
  });
});
