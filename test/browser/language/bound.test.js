import 'be-kit';
import { defineElement, emit, expectErrors } from '../bindings/helpers.js';
import { press, realClick, realType } from '../input.js';
import { assign, click, expect, mount, settled, type, until } from '../support.js';

/** Key by key, since WebKit's driver drops a letter that comes twice. */
async function typeInto(input, text) {
  input.focus();
  await press('End');
  for (const letter of text) await realType(letter);
}

/** A real click, since Tab out of a page's last field leaves some browsers' pages without a word. */
async function leave(host) {
  await realClick(host.appendChild(document.createElement('textarea')));
}

describe('be-bound', () => {
  it('binds anything assignable, and follows its key', async () => {
    const host = await mount(
      `<input be-bound="o[key].v"><input be-bound="list.find(x => x.id == 1).v"><input be-bound="o: a: v"><input be-bound='"o.b.v"'>`,
      {
        o: { a: { v: 'A' }, b: { v: 'B' } },
        key: 'a',
        list: [{ id: 1, v: 'one' }],
      },
    );
    const values = () => [...host.children].map(({ value }) => value);
    expect(values()).to.eql(['A', 'one', 'A', 'B']);
    await assign(host, { key: 'b' });
    await type(host.children[0], 'b!');
    await type(host.children[1], 'uno');
    expect([values(), host.list[0].v]).to.eql([['b!', 'uno', 'A', 'b!'], 'uno']);
  });

  it('reports what cannot be assigned', async () => {
    await mount(
      '<input be-bound="a + 1"><input be-bound="f()"><input be-bound="a, parseValAs: integer">',
    );
    expectErrors('bad-binding', 'bad-binding', 'bad-option');
  });

  it('trims and parses what it sends, and leaves the entry as it was typed', async () => {
    const host = await mount(
      `<input name=q be-bound="trim: true"><input be-bound='{to: "n", parseValAs: "float"}'>`,
    );
    const [text, number] = host.children;
    expect([host.q, host.n]).to.eql(['', null]);
    await typeInto(text, ' a b ');
    await typeInto(number, '1.50');
    expect([host.q, text.value, host.n, number.value]).to.eql(['a b', ' a b ', 1.5, '1.50']);
    await assign(host, { q: 'c', n: 2 });
    expect([text.value, number.value]).to.eql(['c', '2']);
  });

  it('parses the choices of selects and boxes, and dates', async () => {
    const host = await mount(
      `<select be-bound="n, parseValAs: int"><option>1<option>2</select><input type=date be-bound="day, parseValAs: 'date'">
      <input type=checkbox value=3 be-bound="ids, parseValAs: int">`,
      { n: 2, ids: [], day: new Date('2027-01-10') },
    );
    const [select, date, box] = host.children;
    expect([select.value, date.value]).to.eql(['2', '2027-01-10']);
    await type(select, '1');
    await type(date, '2027-02-01');
    await click(box);
    expect([host.n, host.day, host.ids]).to.eql([1, new Date('2027-02-01'), [3]]);
  });

  it('binds another property, at another event', async () => {
    const tag = defineElement(
      class extends HTMLElement {
        #isOn = false;
        get selected() {
          return this.#isOn;
        }
        set selected(isOn) {
          this.#isOn = isOn;
        }
        toggle() {
          this.#isOn = !this.#isOn;
          emit(this, 'toggled');
        }
      },
    );
    const host = await mount(
      `<${tag} be-bound="v, prop: 'selected', on: 'toggled'"></${tag}><details be-bound="v, prop: 'open'"><summary>More</summary></details>`,
      { v: true },
    );
    const [chip, details] = host.children;
    expect([chip.selected, details.open]).to.eql([true, true]);
    chip.toggle();
    await settled();
    expect([host.v, details.open]).to.eql([false, false]);
    await realClick(details.firstChild);
    await until(() => chip.selected);
  });

  it('hears an assignment to that property, unless on names an event', async () => {
    const host = await mount(
      `<p be-bound="a, prop: title"></p><p be-bound="b, prop: title, on: x"></p>`,
      { a: '', b: '' },
    );
    for (const paragraph of host.children) await assign(paragraph, { title: 'new' });
    expect([host.a, host.b]).to.eql(['new', '']);
  });

  it('sends only at the event that on names', async () => {
    const host = await mount(
      `<input be-bound="o.q, on: 'change'"><b be-noticed="o.other = 1"></b>`,
      { o: { q: '' } },
    );
    await typeInto(host.firstChild, 'ab');
    await click(host.lastChild);
    expect([host.o.q, host.firstChild.value]).to.eql(['', 'ab']);
    await leave(host);
    expect(host.o.q).to.equal('ab');
  });
});

describe('a debounced edit', () => {
  const SLOW = '<input be-bound="q, debounce: 60000">';

  it('is sent after the pause', async () => {
    const host = await mount('<input be-bound="q, debounce: 30">', { q: '' });
    await type(host.firstChild, 'a');
    expect(host.q).to.equal('');
    await until(() => host.q === 'a');
  });

  for (const [occasion, act] of Object.entries({
    'the field loses the focus': leave,
    'Enter is pressed': () => press('Enter'),
    'its form is submitted': (host) => host.firstChild.requestSubmit(),
    'the field leaves': (host) => host.querySelector('input').remove(),
  })) {
    it(`is sent when ${occasion}`, async () => {
      const host = await mount(
        `<form be-noticed="submit.prevent:">${SLOW}<button></button></form>`,
      );
      await assign(host, { q: 'a' });
      await typeInto(host.querySelector('input'), 'b');
      expect(host.q).to.equal('a');
      await act(host);
      await settled();
      expect(host.q).to.equal('ab');
    });
  }

  it('gives way to an assignment, also of the same value', async () => {
    const host = await mount(SLOW, { q: '' });
    await typeInto(host.firstChild, 'a');
    await assign(host, { q: '' });
    await leave(host);
    expect([host.q, host.firstChild.value]).to.eql(['', '']);
  });

  it('outlasts a new object around it, and lets Escape clear it', async () => {
    const host = await mount(
      `<input be-bound="o.q, debounce: 60000" be-noticed="keydown.escape: o.q = ''">`,
      { o: { q: '' } },
    );
    await typeInto(host.firstChild, 'a');
    await assign(host, { o: { ...host.o } });
    expect(host.firstChild.value).to.equal('a');
    await press('Escape');
    expect([host.o.q, host.firstChild.value]).to.eql(['', '']);
  });

  it('goes to where it was made when its key moves on', async () => {
    const host = await mount('<input be-bound="list[i], debounce: 60000">', {
      list: ['', ''],
      i: 0,
    });
    await typeInto(host.firstChild, 'a');
    await assign(host, { i: 1 });
    await leave(host);
    expect([host.list, host.firstChild.value]).to.eql([['a', ''], '']);
  });

  it('goes to its own record when another is chosen', async () => {
    const notes = [
      { id: 1, text: '' },
      { id: 2, text: '' },
    ];
    const host = await mount('<input be-bound="note.text, debounce: 60000">', { note: notes[0] });
    await typeInto(host.firstChild, 'a');
    await assign(host, { note: notes[1] });
    await leave(host);
    expect([...notes.map(({ text }) => text), host.firstChild.value]).to.eql(['a', '', '']);
  });

  it('is not what a tick is', async () => {
    const box = (value) => `<input type=checkbox value=${value} be-bound="list, debounce: 60000">`;
    const host = await mount(box('a') + box('b'), { list: [] });
    for (const one of host.children) await click(one);
    expect(host.list).to.eql(['a', 'b']);
  });

  it('outlasts an update of its list', async () => {
    const host = await mount('<input be-repeated="t of list" be-bound="t.q, debounce: 60000">', {
      list: [{ q: '' }],
    });
    await typeInto(host.querySelector('input'), 'a');
    await assign(host, { list: [...host.list, { q: '' }] });
    await leave(host);
    expect(host.list[0].q).to.equal('a');
  });
});
