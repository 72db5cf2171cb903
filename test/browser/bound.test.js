import 'be-kit';
import {
  attribute,
  defineElement,
  emit,
  expectErrors,
  got,
  probe,
  recorder,
} from './bindings/helpers.js';
import { assign, click, expect, mount, settled, texts, type } from './support.js';

const checked = (host) => [...host.querySelectorAll(':checked')].map((one) => one.value);

describe('be-bound', () => {
  const fields = [
    ['<input be-bound=x>', 'a', 'b', 'b'],
    ['<input name=x id=other be-bound>', 'a', 'b', 'b'],
    ['<input id=x be-bound>', 'a', 'b', 'b'],
    ['<textarea be-bound=x></textarea>', 'a', 'b', 'b'],
    ['<input type=number be-bound=x>', 1, '2.5', 2.5],
    ['<input type=number be-bound=x>', 1, '', null],
    ['<input type=range be-bound=x>', 10, '20', 20],
    ['<input type=date be-bound=x>', '2024-03-01', '2024-04-01', '2024-04-01'],
    ['<select be-bound=x><option>a<option>b</select>', 'b', 'a', 'a'],
  ];
  for (const [html, x, typed, sent] of fields) {
    it(`binds ${html} both ways, sending ${JSON.stringify(sent)}`, async () => {
      const host = await mount(html, { x });
      expect(host.firstChild.value).to.equal(String(x));
      await type(host.firstChild, typed);
      expect(host.x).to.equal(sent);
      await assign(host, { x });
      expect([host.firstChild.value, host.x]).to.eql([String(x), x]);
    });
  }

  it('binds a checkbox', async () => {
    const host = await mount('<input type=checkbox be-bound=x>', { x: true });
    await click(host.firstChild);
    expect(host.x).to.equal(false);
    await assign(host.firstChild, { checked: true });
    expect(host.x).to.equal(true);
  });

  const boxes = ['a', 'b', 'c']
    .map((value) => `<input type=checkbox value=${value} be-bound=x>`)
    .join('');

  it('keeps the values of checkboxes in an array, which it replaces', async () => {
    const host = await mount(boxes, { x: Object.freeze(['b']) });
    expect(checked(host)).to.eql(['b']);
    await click(host.children[0]);
    await click(host.children[1]);
    expect(host.x).to.eql(['a']);
  });

  it('empties that array at a form reset', async () => {
    const host = await mount(`<form>${boxes}</form>`, { x: ['a', 'b', 'c'] });
    host.firstChild.reset();
    await settled();
    expect([host.x, checked(host)]).to.eql([[], []]);
  });

  for (const others of ['be-bound', '']) {
    it(`binds a radio group with the attribute on ${others ? 'all' : 'one'}`, async () => {
      const radio = (value, bound) => `<input type=radio name=x value=${value} ${bound}>`;
      const host = await mount(radio(1, 'be-bound') + radio(2, others) + radio(3, others), {
        x: 2,
      });
      expect([checked(host), host.x]).to.eql([['2'], 2]);
      await click(host.lastChild);
      expect(host.x).to.equal('3');
      await assign(host, { x: '4' });
      expect([checked(host), host.x]).to.eql([[], '4']);
      host.insertAdjacentHTML('beforeend', radio(4, others));
      await settled();
      expect(checked(host)).to.eql(['4']);
      host.lastChild.remove();
      await settled();
      expect(host.x).to.equal('4');
    });
  }

  it('binds a multiple select, and tells those who observe it', async () => {
    const html = `<select id=s multiple be-bound=x><option>a<option>b<option>c</select>${probe('#s')}`;
    const host = await mount(html, { x: ['a'] });
    await assign(host, { x: ['b', 'c'] });
    expect(got(host)).to.eql(['b', 'c']);
    host.firstChild.options[1].selected = false;
    emit(host.firstChild, 'change');
    expect(host.x).to.eql(['c']);
  });

  it('binds a custom element by its value', async () => {
    const tag = defineElement(recorder('value'));
    const host = await mount(`<${tag} be-bound=x></${tag}>`, { x: 1 });
    await assign(host.firstChild, { value: 2 });
    expect([host.x, host.firstChild.received]).to.eql([2, [1, 2]]);
  });

  it('hears a custom element that takes its value from an inner field', async () => {
    class Field extends HTMLElement {
      #value = '';
      constructor() {
        super();
        this.attachShadow({ mode: 'open' }).innerHTML = '<input>';
        this.shadowRoot.addEventListener('input', ({ target }) => (this.#value = target.value));
      }
      get value() {
        return this.#value;
      }
    }
    const tag = defineElement(Field);
    const host = await mount(`<${tag} be-bound=x></${tag}>`);
    await type(host.firstChild.shadowRoot.firstChild, 'a');
    expect(host.x).to.equal('a');
  });

  it('lets the host win at the start, unless its value is undefined', async () => {
    const html = ['a', 'b', 'c'].map((name) => `<input name=${name} value=sent be-bound>`).join('');
    const host = await mount(`${html}<input type=radio name=d value=r checked be-bound>`, {
      a: '',
      b: null,
    });
    expect([...host.children].map((input) => input.value)).to.eql(['', '', 'sent', 'r']);
    expect([host.a, host.b, host.c, host.d]).to.eql(['', null, 'sent', 'r']);
  });

  it('waits for the object that a path goes through', async () => {
    const host = await mount('<input value=sent be-bound=user.name>');
    await assign(host, { user: { name: 'ops' } });
    expect(host.firstChild.value).to.equal('ops');
  });

  it('tells the other bindings of a nested object', async () => {
    const user = { name: 'a' };
    const host = await mount(
      `<input be-bound=user.name><input be-bound=team.lead.name>${probe('user.name')}`,
      { user, team: { lead: user } },
    );
    await type(host.firstChild, 'b');
    expect([user.name, host.children[1].value, got(host)]).to.eql(['b', 'b', 'b']);
  });

  it("writes to the row's item, and tells its transform and bindings", async () => {
    const list = attribute('be-repeated', { list: 'items', transform: { i: 'done' } });
    const items = [{ done: false }, { done: true }];
    const host = await mount(
      `<template ${list}><input type=checkbox be-bound='$item.done'><i></i></template>${probe('items.0.done')}`,
      { items },
    );
    await click(host.querySelector('input'));
    expect([items[0].done, texts(host, 'i'), got(host)]).to.eql([true, ['true', 'true'], true]);
    await assign(host, { items: [{ done: false }, items[0]] });
    expect([items[0].done, checked(host).length]).to.eql([true, 1]);
  });

  it('has updated the host when other listeners run', async () => {
    const host = await mount(`<input be-noticed='{"input":"look"}' be-bound=x>`, {
      x: '',
      look: (self) => (self.saw = self.x),
    });
    await type(host.firstChild, 'a');
    expect(host.saw).to.equal('a');
  });

  it('shows frozen data, and reports an edit that it cannot store', async () => {
    const host = await mount('<input be-bound=user.name><input be-bound=user.role>', {
      user: Object.freeze({ name: 'a' }),
    });
    expectErrors();
    await type(host.firstChild, 'b');
    expectErrors('exception');
    expect(host.user).to.eql({ name: 'a' });
  });

  it('stops in both directions when the attribute is removed', async () => {
    const host = await mount('<input be-bound=x>', { x: 'a' });
    host.firstChild.removeAttribute('be-bound');
    await settled();
    await type(host.firstChild, 'b');
    expect(host.x).to.equal('a');
    await assign(host, { x: 'c' });
    expect(host.firstChild.value).to.equal('b');
  });

  const faults = {
    '<p be-bound=x></p>': 'wrong-element',
    '<input be-bound>': 'bad-binding',
    '<input be-bound="not x">': 'bad-binding',
    '<input be-bound=@other>': 'bad-binding',
    '<input be-bound=$item>': 'bad-binding',
    '<form data-is-hostish><input name=x be-bound></form>': 'bad-binding',
  };
  for (const [html, code] of Object.entries(faults)) {
    it(`reports ${html}`, async () => {
      await mount(html);
      expectErrors(code);
    });
  }
});
