import { defineScope, scopeOf } from 'be-kit';
import { resetMouse, sendMouse } from '@web/test-runner-commands';
import { Idiomorph } from 'idiomorph';
import { centerOf, press, realClick, realType } from '../input.js';
import { change, render, scoped, uniqueName } from '../state/helpers.js';
import { assign, attach, click, expect, mount, settled, texts, type, until } from '../support.js';

const inputs = (element) => [...element.querySelectorAll('input')];
const ticks = (element) =>
  inputs(element)
    .map(({ checked }) => Number(checked))
    .join('');
const radio = (value, more = '') => `<input type=radio value=${value} ${more}>`;

/** Lets `enter` use the markup before the library sees it. */
async function enterEarly(html, enter) {
  const box = Object.assign(document.createElement('div'), { innerHTML: html });
  enter(box);
  attach(box);
  await settled();
  return [box.firstElementChild, scopeOf(box.firstElementChild)];
}

describe('what a browser makes of the markup is no edit:', () => {
  for (const [v, html] of [
    ['a', '<select size=3 be-bound=v><option>a<option>b</select>'],
    ['a', '<select be-bound=v><optgroup disabled><option>a</optgroup><option>b</select>'],
    ['2027-01-20 00:00:00', '<input type=date value="2027-01-20 00:00:00" be-bound=v>'],
    ['1,5', '<input type=number value="1,5" be-bound=v>'],
    [150, '<input type=range value=150 be-bound=v>'],
    ['#FFF', '<input type=color value=#FFF be-bound=v>'],
    [' a@example.com ', '<input type=email value=" a@example.com " be-bound=v>'],
    ['a\nb', '<input value="a&#10;b" be-bound=v>'],
    ['a\r\nb', '<textarea be-bound=v>a&#13;\nb</textarea>'],
  ]) {
    it(html, async () => {
      const [form, state] = await scoped(
        `<form be-scoped='${JSON.stringify({ v })}'>${html}</form>`,
      );
      await change(() => form.firstChild.classList.add('touched'));
      await change(() => form.firstChild.dispatchEvent(new Event('change', { bubbles: true })));
      expect(state.v).to.equal(v);
    });
  }
});

describe('bound radios', () => {
  after(() => resetMouse());
  const pair = (path) =>
    ['yes', 'no'].map((one) => radio(one, `name=answer be-bound=${path}`)).join('');

  it("of several rows leave each other's data alone, though they share a name", async () => {
    const [form, { all }] = await scoped(
      `<form be-scoped="{all: [{a: 'yes'}, {a: 'no'}, {}]}"><p be-repeated="q of all">${pair('q.a')}</p></form>`,
    );
    const answers = () => all.map(({ a }) => a ?? null);
    expect(answers()).to.eql(['yes', 'no', null]);
    for (const [at, expected] of [
      [1, ['no', 'no', null]],
      [2, ['no', 'yes', null]],
      [4, ['no', 'yes', 'yes']],
    ]) {
      await realClick(inputs(form)[at]);
      expect(answers()).to.eql(expected);
    }
  });

  it('of several scopes do so too', async () => {
    const box = await render(
      ['yes', 'no'].map((a) => `<p be-scoped="{a: '${a}'}">${pair('a')}</p>`).join(''),
    );
    expect([...box.children].map((one) => scopeOf(one).a)).to.eql(['yes', 'no']);
  });

  it("take the server's new choice at a morph, and a choice from before the start", async () => {
    const html = (chosen) =>
      `<form be-scoped>${[...'abc'].map((one) => radio(one, `name=v be-bound ${one === chosen ? 'checked' : ''}`)).join('')}</form>`;
    const [form, state] = await enterEarly(html('a'), (box) => (inputs(box)[1].checked = true));
    expect([state.v, ticks(form)]).to.eql(['b', '010']);
    await change(() => Idiomorph.morph(form, html('c')));
    expect([state.v, ticks(form)]).to.eql(['c', '001']);
    const [, declared] = await enterEarly(
      html('a').replace('be-scoped', `$&="{v: 'a'}"`),
      (box) => (inputs(box)[1].checked = true),
    );
    expect(declared.v).to.equal('b');
  });

  it('with no name give an unset name the checked value, also after a reset', async () => {
    const [form, state] = await scoped(
      `<form be-scoped>${radio('a', 'be-bound=v') + radio('b', 'checked be-bound=v') + radio('c', 'be-bound=v')}</form>`,
    );
    expect([state.v, ticks(form)]).to.eql(['b', '010']);
    for (const at of [0, 2]) {
      await realClick(inputs(form)[at]);
      expect(state.v).to.equal('abc'[at]);
      await change(() => form.reset());
      expect([state.v, ticks(form)]).to.eql(['b', '010']);
    }
  });
});

describe('an entry from before the start', () => {
  const row = (more = '') =>
    `<li><input type=checkbox be-bound=m.ticked ${more}><b be-observant=m.id></b></li>`;
  const list = (state, checkbox = row()) => `<div be-scoped="${state}"><input be-bound=q>
    <template be-repeated="m of all.filter(m => m.id.includes(q)), key: m.id" data-cnt=3>${checkbox}</template>${checkbox.repeat(3)}</div>`;
  const STATE = "{q: '', picked: [], all: [{id: 'a'}, {id: 'bx'}, {id: 'cx', ticked: false}]}";
  const tickAndFilter = (box) => {
    inputs(box)[0].value = 'x';
    inputs(box)[2].checked = true;
  };

  it('stays with its item, although a filter was typed too', async () => {
    const [box, { all }] = await enterEarly(list(STATE), tickAndFilter);
    expect([all.map(({ ticked }) => ticked), texts(box, 'b'), ticks(box)]).to.eql([
      [false, true, false],
      ['bx', 'cx'],
      '010',
    ]);
  });

  it("gives a list its row's value", async () => {
    const checkbox = '<input type=checkbox be-observant="value: m.id" be-bound=picked>';
    const [, state] = await enterEarly(list(STATE, checkbox), tickAndFilter);
    expect(state.picked).to.eql(['bx']);
  });

  it('waits with the edits that follow it for a late definition', async () => {
    const name = uniqueName();
    const [box] = await enterEarly(list(name), (box) => (inputs(box)[2].checked = true));
    await type(inputs(box)[0], 'x');
    await click(inputs(box)[3]);
    const all = ['a', 'bx', 'cx'].map((id) => ({ id, ticked: false }));
    await change(() => defineScope(name, () => ({ q: '', all })));
    expect([all.map(({ ticked }) => ticked), ticks(box)]).to.eql([[false, true, true], '011']);
  });

  it('is kept in a textarea whose data has CRLF', async () => {
    const [, state] = await enterEarly(
      `<p be-scoped='{"v": "a\\r\\nb"}'><textarea be-bound=v>a\r\nb</textarea></p>`,
      (box) => (box.querySelector('textarea').value += 'c'),
    );
    expect(state.v).to.equal('a\nbc');
  });

  it('is kept in a branch that its choice shows', async () => {
    const [form, state] = await enterEarly(
      `<form be-scoped="{on: false, v: ''}"><input type=checkbox be-bound=on><input be-switched=on be-bound=v hidden></form>`,
      (box) => ((inputs(box)[0].checked = true), (inputs(box)[1].value = 'typed')),
    );
    expect([state, inputs(form)[1].value]).to.eql([{ on: true, v: 'typed' }, 'typed']);
  });

  it("is not what a snapshot's rows hold", async () => {
    const [box, state] = await scoped(list(STATE));
    await type(inputs(box)[0], 'x');
    await click(inputs(box)[1]);
    const copy = box.cloneNode(true);
    await change(() => box.replaceWith(copy));
    expect([state.all[1].ticked, scopeOf(copy).q, ticks(copy)]).to.eql([true, 'x', '000']);
    expect(scopeOf(copy).all.some(({ ticked }) => ticked)).to.equal(false);
  });
});

it("a morph may drop a template, and turn the template's field into another", async () => {
  const form = (content) => `<form be-scoped="{on: true, a: 'a', b: 'b'}"><p>${content}</p></form>`;
  const [box] = await scoped(form('<template be-switched=on><input be-bound=a></template>'));
  await change(() => Idiomorph.morph(box, form('<input be-bound=b>')));
  expect(inputs(box).map(({ value }) => value)).to.eql(['b']);
});

describe('typing goes on after a morph has brought the bare template of', () => {
  after(() => resetMouse());

  for (const [what, content] of Object.entries({
    'a branch': '<template be-switched=on><input be-bound=all[0].v></template>',
    'a branch before a field':
      '<template be-switched=on><p><input be-bound=all[0].v></p></template><p><input be-bound=w></p>',
    'a list': '<template be-repeated="t of all"><input be-bound=t.v></template>',
    'a list made from an element': '<p be-repeated="t of all"><input be-bound=t.v></p>',
    'a debounced field':
      '<template be-switched=on><input be-bound="all[0].v, debounce: 5000"></template>',
  })) {
    it(what, async () => {
      const html = `<form be-scoped="{on: true, w: '', all: [{v: ''}, {v: ''}]}">${content}</form>`;
      const [form, state] = await scoped(html);
      await realClick(inputs(form)[0]);
      await realType('c');
      await press('Home');
      await realType('a');
      await change(() => Idiomorph.morph(form, html));
      await realType('b');
      await change(() => document.activeElement.blur());
      expect([state.all.map(({ v }) => v), state.w]).to.eql([['abc', ''], '']);
    });
  }

  async function inBranch(content) {
    const html = `<form be-scoped="{on: true, v: '', all: []}"><template be-switched=on>${content}</template></form>`;
    const [form, state] = await scoped(html);
    return [form, state, () => change(() => Idiomorph.morph(form, html))];
  }

  it('a field that has only been entered, or whose caret has moved, morph after morph', async () => {
    const [form, state, morph] = await inBranch('<input be-bound=v>');
    await realClick(inputs(form)[0]);
    await morph();
    await realType('bc');
    await press('Home');
    await morph();
    await morph();
    await realType('a');
    expect(state.v).to.equal('abc');
  });

  it('a field whose caret a script has placed, beside another field for the same data', async () => {
    const html = `<form be-scoped="{on: true, v: 'ac'}"><input be-bound=v><template be-switched=on><input be-bound=v></template></form>`;
    const [form, state] = await scoped(html);
    inputs(form)[1].focus();
    inputs(form)[1].setSelectionRange(1, 1);
    await change(() => Idiomorph.morph(form, html));
    await realType('b');
    expect([state.v, inputs(form).indexOf(document.activeElement)]).to.eql(['abc', 1]);
  });

  it('another scope, which leaves the caret alone', async () => {
    const html = '<form be-scoped="{on: true}"><template be-switched=on><b></b></template></form>';
    const [box, state] = await scoped(`<div be-scoped="{v: 'a'}">${html}<input be-bound=v></div>`);
    await change(() => {
      inputs(box)[0].setSelectionRange(0, 0);
      inputs(box)[0].focus();
      inputs(box)[0].setSelectionRange(1, 1);
      Idiomorph.morph(box.firstChild, html);
    });
    await realType('b');
    expect(state.v).to.equal('ab');
  });

  it('editable content', async () => {
    const [form, state, morph] = await inBranch(
      '<p contenteditable be-bound=v style="height: 2em"></p>',
    );
    await realClick(form.querySelector('p'));
    await realType('a');
    await morph();
    await realType('b');
    expect(state.v).to.equal('ab');
  });

  it('one of several checkboxes', async () => {
    const box = (value) => `<input type=checkbox value=${value} be-bound=all>`;
    const [form, state, morph] = await inBranch(box('a') + box('b'));
    inputs(form)[1].focus();
    await morph();
    await realType(' ');
    expect([...state.all]).to.eql(['b']);
  });
});

describe('an edit that waits', () => {
  for (const option of ['debounce: 60000', "on: 'change'"]) {
    it(`with ${option} is dropped by a reset of its form, and of no other`, async () => {
      const [box, state] = await scoped(
        `<div be-scoped="{q: '', max: 5}"><form><input be-bound="q, ${option}" be-observant="max: max"></form><form></form></div>`,
      );
      await type(inputs(box)[0], 'abc');
      await change(() => box.lastChild.reset());
      expect([state.q, inputs(box)[0].value]).to.eql(['', 'abc']);
      await change(() => box.firstChild.reset());
      await assign(state, { max: 6 });
      expect([state.q, inputs(box)[0].value]).to.eql(['', '']);
    });
  }
});

describe('a press', () => {
  afterEach(() => resetMouse());

  it('of 700 ms reaches an option of a list that closes at blur', async () => {
    const [box, state] = await scoped(`<div be-scoped="{open: false, picked: false}">
      <input be-noticed="focus: open = true, blur: open = false"><p be-switched=open be-noticed="picked = true">Option</p></div>`);
    await realClick(inputs(box)[0]);
    await sendMouse({ type: 'move', position: centerOf(box.lastChild) });
    await sendMouse({ type: 'down' });
    await new Promise((resolve) => setTimeout(resolve, 700));
    await sendMouse({ type: 'up' });
    await until(() => !texts(box, 'p').length);
    expect(state.picked).to.equal(true);
  });

  it('that begins in a panel and ends outside it is no outside click', async () => {
    const host = await mount('<p be-noticed="click.outside: n++">Some text</p><p>Outside</p>', {
      n: 0,
    });
    await sendMouse({ type: 'move', position: centerOf(host.firstChild) });
    await sendMouse({ type: 'down' });
    await sendMouse({ type: 'move', position: centerOf(host.lastChild) });
    await sendMouse({ type: 'up' });
    await realClick(host.lastChild);
    await until(() => host.n);
    expect(host.n).to.equal(1);
  });
});

describe('the Enter that ends a composition does not act', () => {
  const key = (type, more) => new KeyboardEvent(type, { key: 'Enter', bubbles: true, ...more });
  const end = () => new CompositionEvent('compositionend', { bubbles: true });

  // No driver has an input method, so these are the events that the browsers are known to send.
  for (const [browser, events] of Object.entries({
    Chromium: () => [key('keydown', { isComposing: true, keyCode: 229 }), end(), key('keyup')],
    Safari: () => [end(), key('keydown', { keyCode: 229 }), key('keyup')],
  })) {
    it(`as ${browser} sends it`, async () => {
      const host = await mount(
        `<input be-noticed="keydown.enter: log += 'd', keyup.enter: log += 'u'">`,
        { log: '' },
      );
      host.firstChild.focus();
      for (const event of events()) host.firstChild.dispatchEvent(event);
      await press('Enter');
      expect(host.log).to.equal('du');
    });
  }
});

describe('a date and time field keeps its step', () => {
  const moment = new Date(2027, 0, 10, 8, 5, 30, 250);

  for (const [step, shown] of [
    ['', '08:05'],
    ['step=1', '08:05:30'],
    ['step=0.01', '08:05:30.25'],
  ]) {
    it(`with parseValAs and ${step || 'no step'}`, async () => {
      const host = await mount(
        `<input type=datetime-local ${step} be-bound="v, parseValAs: date">`,
        { v: moment },
      );
      const { value, validity } = host.firstChild;
      expect([value.replace(/250$/, '25'), validity.valid]).to.eql([`2027-01-10T${shown}`, true]);
    });
  }

  it('and lets its seconds be zero', async () => {
    const [box, state] = await scoped(
      '<p be-scoped="{v: null}"><input type=datetime-local step=1 be-bound=v></p>',
    );
    await assign(state, { v: moment });
    await type(box.firstChild, '2027-01-10T08:05:00');
    expect(state.v.getSeconds()).to.equal(0);
  });
});
