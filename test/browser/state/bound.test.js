import { realClick } from '../input.js';
import { assign, attach, click, expect, mount, settled, type } from '../support.js';
import { change, scoped, withState } from './helpers.js';
import { scopeOf } from 'be-kit';

const select = (values, attributes = '') =>
  `<select be-bound=v ${attributes}>${values.map((one) => `<option value="${one}">${one}</option>`).join('')}</select>`;
const boxes = (kind, values) =>
  values.map((one) => `<input type=${kind} name=v value=${one} be-bound>`).join('');

describe('in a scope, a bound value keeps its type', () => {
  for (const [what, v, html, picks, expected] of [
    ['a number in a select', 1, select([1, 2]), ['2'], [2]],
    [
      'past options that are no numbers',
      1,
      select(['', 'all', 1, '9.90']),
      ['', 'all', '9.90'],
      [null, 'all', 9.9],
    ],
    ['a boolean', false, select([true, false]), ['true', 'false'], [true, false]],
    ['text that looks like a number', '1', select([1, 2]), ['2'], ['2']],
    [
      'what a bound option stands for',
      null,
      `<select be-bound=v><option be-repeated="n of 3" be-observant=n></select>`,
      ['3'],
      [3],
    ],
    [
      'its value rather than its text',
      '',
      `<select be-bound=v><option value=""><option be-repeated="n of 3" be-observant="n * 10, value: n"></select>`,
      ['2', ''],
      [2, ''],
    ],
    ['but a text field gives text', 1, '<input be-bound=v>', ['007'], ['007']],
  ]) {
    it(what, async () => {
      const [element, state] = await withState({ v }, html);
      for (const [at, pick] of picks.entries()) {
        await type(element.firstChild, pick);
        expect([state.v, element.firstChild.value]).to.eql([expected[at], pick]);
      }
    });
  }

  it('radios', async () => {
    const [element, state] = await withState(
      { v: true },
      `<form>${boxes('radio', [true, false])}</form>`,
    );
    await realClick(element.querySelectorAll('input')[1]);
    expect(state.v).to.equal(false);
  });

  for (const [name, make] of [
    ['an array', (list) => list],
    ['a Set', (list) => new Set(list)],
  ]) {
    it(`checkboxes on ${name}, through being empty`, async () => {
      const [element, state] = await withState({ v: make([1]) }, boxes('checkbox', [1, 2]));
      await realClick(element.children[0]);
      await realClick(element.children[1]);
      expect([[...state.v], state.v.constructor]).to.eql([[2], make([]).constructor]);
      await change(() => (state.v.push ?? state.v.add).call(state.v, 1));
      expect(element.children[0].checked).to.equal(true);
    });

    it(`a multiple select on ${name}`, async () => {
      const [element, state] = await withState({ v: make([1, 3]) }, select([1, 2, 3], 'multiple'));
      const control = element.firstChild;
      expect([...control.selectedOptions].map(({ value }) => value)).to.eql(['1', '3']);
      await change(() => (control.options[1].selected = true));
      expect([[...state.v], state.v.constructor]).to.eql([[1, 2, 3], make([]).constructor]);
    });
  }

  it('checkboxes in rows, from an empty list', async () => {
    const [element, state] = await scoped(`<div be-scoped="{v: [], teams: [{id: 4}, {id: 5}]}">
      <input type=checkbox be-repeated="t of teams" be-observant="value: t.id" be-bound=v></div>`);
    await click(element.querySelectorAll('input')[1]);
    expect(state.v).to.eql([5]);
  });

  it("the property of a row's item", async () => {
    const [element, state] = await scoped(
      `<div be-scoped="{list: [{v: 1}]}"><p be-repeated="t of list">${select([1, 2]).replace('=v', '=t.v')}</p></div>`,
    );
    await type(element.querySelector('select'), '2');
    expect(state.list[0].v).to.equal(2);
  });

  for (const [kind, v, shown, entered, expected] of [
    ['date', new Date('2027-01-10'), '2027-01-10', '2027-03-04', new Date('2027-03-04')],
    [
      'date',
      new Date(2027, 0, 10, 23, 30),
      '2027-01-10',
      '2027-07-04',
      new Date(2027, 6, 4, 23, 30),
    ],
    ['month', new Date('2027-01-31'), '2027-01', '2027-02', new Date('2027-02-01')],
    ['time', new Date(2027, 0, 10, 8, 5), '08:05', '17:45', new Date(2027, 0, 10, 17, 45)],
    [
      'datetime-local',
      new Date(2027, 0, 10, 8, 5),
      '2027-01-10T08:05',
      '2028-02-03T04:06',
      new Date(2028, 1, 3, 4, 6),
    ],
  ]) {
    it(`a Date in a ${kind} field that shows ${shown}, through being empty`, async () => {
      const [element, state] = await withState({ v }, `<input type=${kind} be-bound=v>`);
      expect(element.firstChild.value).to.equal(shown);
      await type(element.firstChild, '');
      expect(state.v).to.equal(null);
      await type(element.firstChild, entered);
      expect([state.v, element.firstChild.value]).to.eql([expected, entered]);
    });
  }

  it('a year of five digits stays in its field', async () => {
    const [element, state] = await withState({ v: new Date(0) }, '<input type=date be-bound=v>');
    await type(element.firstChild, '20271-01-10');
    expect([state.v, element.firstChild.value]).to.eql([null, '20271-01-10']);
  });

  it('but not on a host', async () => {
    const host = await mount(`<div be-scoped>${select([1, 2])}</div>`, { v: 1 });
    await type(host.querySelector('select'), '2');
    expect(host.v).to.equal('2');
  });
});

describe('what was entered before the library came', () => {
  async function start(state, html) {
    const box = document.createElement('div');
    box.innerHTML = `<form be-scoped="${state}">${html}</form>`;
    const control = box.querySelector('input, select');
    if (control.type === 'checkbox') control.checked = true;
    else control.value = '2';
    attach(box);
    await settled();
    return [control, scopeOf(control)];
  }

  for (const [state, html, expected] of [
    ["{v: ''}", '<input be-bound=v>', '2'],
    ['{v: 1}', '<input type=number value=1 be-bound=v>', 2],
    ['{v: 1}', select([1, 2]), 2],
    ['{v: false}', '<input type=checkbox be-bound=v>', true],
    ['{v: [1]}', boxes('checkbox', [2]), [1, 2]],
  ]) {
    it(`wins over ${state} in ${html.slice(0, 24)}`, async () =>
      expect((await start(state, html))[1].v).to.eql(expected));
  }

  it('gives way to state that the markup did not show', async () => {
    const [control] = await start("{v: 'newer'}", '<input be-bound=v>');
    expect(control.value).to.equal('newer');
  });

  it('is not taken for an edit when the control comes back', async () => {
    const [control, state] = await start("{v: ''}", '<input be-bound=v>');
    const { form } = control;
    await change(() => control.remove());
    await assign(state, { v: '' });
    await change(() => form.append(control));
    expect([control.value, state.v]).to.eql(['', '']);
  });
});
