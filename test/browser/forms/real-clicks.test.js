// Updates land between the listeners of a real event, but only after the last for `click()`.
import 'be-kit';
import { resetMouse } from '@web/test-runner-commands';
import { allGot, attribute, got, notices, probe } from '../bindings/helpers.js';
import { realClick } from '../input.js';
import { expect, mount } from '../support.js';

const ticks = (host) => [...host.querySelectorAll('input')].map(({ checked }) => checked);
const member = (more = '') => `<input type=checkbox be-consensual-member ${more}>`;
const MASTER = '<input type=checkbox be-consensual>';

describe('real clicks', () => {
  after(() => resetMouse());

  it('follows a reset button', async () => {
    const host = await mount(
      `<form><input name=q value=start be-bound>${probe('@q')}<button type=reset>Reset</button></form>`,
      { q: 'typed' },
    );
    await realClick(host.querySelector('button'));
    expect([host.q, got(host)]).to.eql(['start', 'start']);
  });

  it('follows a radio group', async () => {
    const radio = (value) => `<input type=radio name=size id=${value} value=${value} be-bound>`;
    const host = await mount(radio('s') + radio('m') + probe('#s') + probe('size'), { size: 's' });
    await realClick(host.children[1]);
    expect(allGot(host)).to.eql([false, 'm']);
  });

  it('selects all while the click itself changes the page', async () => {
    const count = notices({ click: { prop: 'n', plusEq: true, val: 1 } });
    const host = await mount(
      `<p ${count}>${MASTER}${member()}${member('checked')}<b be-observant="of n"></b></p>`,
    );
    await realClick(host.querySelector('input'));
    expect([host.n, ticks(host)]).to.eql([1, [true, true, true]]);
  });

  it('keeps the other members on when one refuses', async () => {
    const host = await mount(MASTER + member() + member());
    host.lastChild.addEventListener('change', ({ target }) => (target.checked = false));
    await realClick(host.firstChild);
    expect([ticks(host), host.firstChild.indeterminate]).to.eql([[false, true, false], true]);
  });

  it("takes back a member's canceled click", async () => {
    const cancel = notices({
      click: { toSelf: true, prop: 'title', val: 'no', preventDefault: true },
    });
    const host = await mount(MASTER + member(cancel));
    await realClick(host.lastChild);
    expect([host.lastChild.title, ticks(host)]).to.eql(['no', [false, false]]);
  });

  it('runs all the actions of a click before their row leaves', async () => {
    const row = `<button ${notices({
      click: [
        { prop: 'items', val: [] },
        { prop: 'last', valFromItem: '.' },
      ],
    })}>x</button>`;
    const host = await mount(`<template be-repeated='{"list":"items"}'>${row}</template>`, {
      items: ['a'],
    });
    await realClick(host.querySelector('button'));
    expect([host.last, host.querySelector('button')]).to.eql(['a', null]);
  });

  it('keeps a tick when the same click renders the row again', async () => {
    const row = `<p be-noticed='{"click":"touch"}'><input type=checkbox be-bound='$item.done'></p>`;
    const items = [{ done: false }];
    const host = await mount(
      `<template ${attribute('be-repeated', { list: 'items' })}>${row}</template>`,
      { items, touch: (self) => (self.items = items) },
    );
    await realClick(host.querySelector('input'));
    expect([items[0].done, ticks(host)]).to.eql([true, [true]]);
  });

  it('opens a menu that closes on a click outside', async () => {
    const close = notices({ click: { prop: 'open', val: false, listenTo: 'outside' } });
    const host =
      await mount(`<button ${notices({ click: { prop: 'open', toggleProp: true } })}>Menu</button>
      <p>Elsewhere</p><template be-switched='{"if":"open"}'><nav ${close}>Items</nav></template>`);
    for (const [selector, open] of [
      ['button', true],
      ['nav', true],
      ['button', false],
      ['button', true],
      ['p', false],
    ]) {
      await realClick(host.querySelector(selector));
      expect(host.open, selector).to.equal(open);
    }
  });
});
