import 'be-kit';
import { press, realClick, realType } from '../input.js';
import {
  click,
  expect,
  mount,
  mountShadow,
  recordWarnings,
  settled,
  uniqueTag,
} from '../support.js';

const focusedId = (root = document) => root.activeElement?.id;
const selectionOf = ({ value, selectionStart, selectionEnd }) =>
  value.slice(selectionStart, selectionEnd);

async function clickIn(html, properties) {
  const host = await mount(html, { on: false, ...properties });
  await realClick(host.querySelector('button'));
  return host;
}

describe('focus() in an action', () => {
  const warnings = recordWarnings();
  const open = '<button id="open" be-noticed="on = true; #field.focus()">Edit</button>';
  const field = '<input id="field" be-noticed="keydown.enter: on = false; #open.focus()">';

  for (const [what, html] of Object.entries({
    'was hidden': '<input id="field" be-switched="on">',
    'was not there': '<template be-switched="on"><input id="field"></template>',
    'was disabled': '<input id="field" be-observant="disabled: !on">',
    'was inert': '<p be-observant="inert: !on"><input id="field"></p>',
    'was hidden by a binding': '<p be-observant="hidden: !on"><input id="field"></p>',
    'had no tabindex': '<p id="field" be-observant="tabindex: on ? -1 : null">Text</p>',
    'stands beside one with autofocus': '<p be-switched="on"><input autofocus><input id="field">',
    'takes the place of its namesake':
      '<input id="field" be-switched="!on"><input id="field" be-switched="else">',
  })) {
    it(`reaches an element that ${what}`, async () => {
      const host = await clickIn(open + html);
      expect(document.activeElement === [...host.querySelectorAll('#field')].at(-1)).to.equal(true);
    });
  }

  for (const options of ['', ', minMem: true']) {
    const editor = `<template be-switched="!on${options}">${open}</template>
      <template be-switched="else${options}">${field}</template>`;

    it(`goes to and fro between the branches of a chain${options}`, async () => {
      const host = await clickIn(editor);
      await realType('ab');
      expect(host.querySelector('#field').value).to.equal('ab');
      await press('Enter');
      expect([host.on, focusedId()]).to.deep.equal([false, 'open']);
      expect(warnings).to.deep.equal([]);
    });

    it(`stays in its row${options}`, async () => {
      const host = await mount(`<p be-repeated="n of 3" be-scoped="{on: false}">${editor}</p>`);
      const rows = [...host.querySelectorAll('p')];
      for (const row of [rows[0], rows[2]]) await realClick(row.querySelector('button'));
      expect(document.activeElement === rows[2].querySelector('input')).to.equal(true);
    });
  }

  it('finds a new field by a name with dots, and passes its arguments', async () => {
    await clickIn(`<button be-noticed="on = true; @Address.City.focus({preventScroll: true})">Edit</button>
      <template be-switched="on"><select id="city" name="Address.City" style="margin-top: 300vh"></select></template>`);
    expect([focusedId(), scrollY]).to.deep.equal(['city', 0]);
  });

  it('reaches a new row, by the index that the statement gave', async () => {
    await clickIn(
      `<button be-noticed="ids.push('b'); #list.children[++at].focus(); at = 0">Add</button>
      <p id="list"><input be-repeated="one of ids" be-observant="id: one"></p>`,
      { ids: ['a'], at: 1 },
    );
    expect(focusedId()).to.equal('b');
  });

  it('works as the option fn, and in a shadow root', async () => {
    const root = await mountShadow(
      `<be-hive></be-hive><input id="field" be-switched="on">
      <button be-noticed="{click: [{prop: 'on', val: true}, {fn: 'focus', toUpShadow: 'field'}]}">Edit</button>`,
      { on: false },
    );
    await realClick(root.querySelector('button'));
    expect(focusedId(root)).to.equal('field');
  });

  it('acts at once and only once where it can', async () => {
    const seen = [];
    const host = await clickIn(
      '<button be-noticed="#a.focus(); moveOn()">Go</button><input id="a"><input id="b">',
      {
        moveOn() {
          seen.push(focusedId());
          this.querySelector('#b').focus();
        },
      },
    );
    expect([seen, focusedId(), host.on]).to.deep.equal([['a'], 'b', false]);
  });

  it('reaches a field that a script shows in a microtask of its own', async () => {
    await clickIn('<button be-noticed="reveal(); #a.focus()">Go</button><input id="a" hidden>', {
      reveal() {
        queueMicrotask(() => (this.querySelector('#a').hidden = false));
      },
    });
    expect(focusedId()).to.equal('a');
  });

  it('leaves a call alone that came before the change', async () => {
    await clickIn(
      `<button be-noticed="#list.lastElementChild.focus(); ids.push('b')">Add</button>
      <p id="list"><input be-repeated="one of ids" be-observant="id: one"></p>`,
      { ids: ['a'] },
    );
    expect(focusedId()).to.equal('a');
  });

  it('is not repeated for an element that passes the focus on', async () => {
    const host = await clickIn(
      `<button be-noticed="on = true; #box.focus()" be-observant="title: on">Go</button>
      <p id="box" tabindex="-1" be-noticed="focus: count++; #a.focus()"><input id="a"></p>`,
      { count: 0 },
    );
    expect([host.count, focusedId()]).to.deep.equal([1, 'a']);
  });

  it("uses a hidden component's own focus, and calls a host's method of that name once", async () => {
    const tag = uniqueTag();
    customElements.define(
      tag,
      class extends HTMLElement {
        focus = () => this.firstElementChild.focus();
      },
    );
    const calls = [];
    await clickIn(
      `<button be-noticed="focus(1); on = true; #box.focus()">Go</button>
      <${tag} id="box" be-switched="on"><input id="inner"></${tag}>`,
      { focus: (value) => calls.push(value) },
    );
    expect([calls, focusedId()]).to.deep.equal([[1], 'inner']);
  });

  it('lets the last call win', async () => {
    await clickIn(`<button be-noticed="on = true; #a.focus(); #b.focus()">Go</button>
      <input id="a" be-switched="on"><input id="b">`);
    expect(focusedId()).to.equal('b');
  });

  it('gives up on an element that the action did not show', async () => {
    const host = await mount(
      '<button be-noticed="#absent.focus(); #a.focus()">Go</button><input id="a" be-switched="on">',
      { on: false },
    );
    await realClick(host.querySelector('button'));
    host.on = true;
    await settled();
    expect(focusedId()).not.to.equal('a');
  });
});

describe('select() and scrollIntoView() in an action', () => {
  it('selects the text that the action has just given the field', async () => {
    const host = await clickIn(
      `<button be-noticed="draft = 'Atlas'; #field.focus(); #field.select()">Edit</button>
      <input id="field" be-bound="draft">`,
      { draft: 'x' },
    );
    expect(selectionOf(host.querySelector('input'))).to.equal('Atlas');
  });

  it('does not take the focus back from where a script has sent it', async () => {
    const host = await mount('<input value="a" be-noticed="focus: $el.select()"><input id="b">');
    for (const input of host.children) input.focus();
    await settled();
    await settled();
    expect(focusedId()).to.equal('b');
  });

  it('scrolls to where the element is once the new rows are in', async () => {
    const host = await clickIn(
      `<button be-noticed="n = 10; #end.scrollIntoView({block: 'nearest'})">More</button>
      <div style="height: 50px; overflow: auto">
        <div be-repeated="row of n" style="height: 20px"></div><div id="end" style="height: 20px"></div>
      </div>`,
      { n: 1 },
    );
    expect(host.querySelector('div').scrollTop).to.be.closeTo(170, 1);
  });

  it('scrolls further when the update has made room, sideways too', async () => {
    const host = await clickIn(
      `<button be-noticed="on = true; #end.scrollIntoView({block: 'nearest', inline: 'start'})">More</button>
      <div style="display: flex; width: 100px; overflow: auto">
        <i style="flex: 0 0 200px"></i><i id="end" style="flex: 0 0 20px">x</i>
        <i style="flex: 0 0 200px" be-switched="on"></i>
      </div>`,
    );
    expect(host.querySelector('div').scrollLeft).to.be.closeTo(200, 1);
  });

  it('does not undo a later scroll or focus, where the update has moved nothing', async () => {
    const host = await clickIn(
      `<button be-noticed="on = true; #end.scrollIntoView(); #a.focus(); moveOn()" be-observant="title: on">Go</button>
      <input id="a"><input id="b">
      <div style="height: 50px; overflow: auto"><p id="end" style="margin-top: 200px">End</p></div>`,
      {
        moveOn() {
          this.querySelector('div').scrollTop = 0;
          this.querySelector('#b').focus();
        },
      },
    );
    expect([host.querySelector('div').scrollTop, focusedId()]).to.deep.equal([0, 'b']);
  });

  it("calls a component's own select once", async () => {
    const tag = uniqueTag();
    const calls = [];
    customElements.define(
      tag,
      class extends HTMLElement {
        select = (value) => calls.push(value);
      },
    );
    const host = await mount(`<button be-noticed="#list.select(2)"></button><${tag} id="list">`);
    await click(host.querySelector('button'));
    await settled();
    expect(calls).to.deep.equal([2]);
  });
});

describe('the modifiers home and end', () => {
  it('each need their key', async () => {
    const host = await mount(
      `<input be-noticed="keydown.home: keys += 'h', keydown.end: keys += 'e'">`,
      { keys: '' },
    );
    host.firstElementChild.focus();
    for (const key of ['End', 'a', 'Home']) await press(key);
    expect(host.keys).to.equal('eh');
  });
});
