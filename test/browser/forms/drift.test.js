import 'be-kit';
import { resetMouse } from '@web/test-runner-commands';
import { streamPage } from '../../support/pages.js';
import {
  allGot,
  defineElement,
  emit,
  got,
  observes,
  probe,
  recorder,
} from '../bindings/helpers.js';
import { press, realClick, realType } from '../input.js';
import {
  assign,
  attach,
  click,
  expect,
  mount,
  recordWarnings,
  settled,
  type,
  uniqueTag,
  until,
} from '../support.js';

const ticked = (host) => [...host.querySelectorAll('input:checked')].map(({ value }) => value);
const rows = (row, more = '') => `<template be-repeated='{list: "all", ${more}}'>${row}</template>`;
const box = (value, more = '') => `<input type=checkbox value=${value} ${more}>`;

describe('the order of writes', () => {
  for (const [type, picked] of [
    ['checkbox', ['a']],
    ['radio', 'a'],
  ]) {
    const lists = {
      'a transform': rows(
        `<input type=${type} name=n be-bound=picked>`,
        'transform: {input: {value: "."}}',
      ),
      'a later binding': rows(
        `<input type=${type} name=n be-bound=picked ${observes({ value: '$item' })}>`,
      ),
      'a later binding, one way': rows(
        `<input type=${type} name=n be-observant="of picked. of $item and assign to value">`,
      ),
    };
    for (const [by, html] of Object.entries(lists)) {
      it(`does not matter to a ${type} that gets its value from ${by}`, async () => {
        const host = await mount(html, { picked });
        for (const all of ['abc', 'cba', 'bc', 'bac']) {
          await assign(host, { all: [...all] });
          expect([ticked(host), host.picked], all).to.eql([all.includes('a') ? ['a'] : [], picked]);
        }
      });
    }
  }

  it('does not matter to radios that get their names from their rows', async () => {
    const radio = (value) =>
      `<input type=radio value=${value} be-bound=$item.answer ${observes({ name: '$item.id' })}>`;
    const all = [
      { id: 'p', answer: 'y' },
      { id: 'q', answer: 'n' },
    ];
    const host = await mount(rows(radio('y') + radio('n')), { all });
    await assign(host, { all: all.toReversed() });
    expect(ticked(host)).to.eql(['n', 'y']);
    await click(host.querySelector('input'));
    expect([ticked(host), all.map(({ answer }) => answer)]).to.eql([
      ['y', 'y'],
      ['y', 'y'],
    ]);
  });

  for (const bindings of [
    `be-bound=v ${observes({ max: 'top' })}`,
    observes({ value: 'v', max: 'top' }),
  ]) {
    it(`does not matter to a range with ${bindings}`, async () => {
      const host = await mount(`<input type=range ${bindings}>`, { v: 500, top: 1000 });
      for (const top of bindings.includes('be-bound') ? [1000, 200, 600] : [1000]) {
        await assign(host, { top });
        expect([host.firstChild.valueAsNumber, host.v]).to.eql([Math.min(500, top), 500]);
      }
    });
  }
});

describe('checkboxes bound to an unset property', () => {
  for (const binding of ['be-bound=tags', 'name=tags be-bound']) {
    it(`give it the ticked values, with ${binding}`, async () => {
      const host = await mount(
        box('a', binding) + box('b', `checked ${binding}`) + box('c', `checked ${binding}`),
      );
      expect([host.tags, ticked(host)]).to.eql([
        ['b', 'c'],
        ['b', 'c'],
      ]);
      await click(host.firstChild);
      expect([host.tags, ticked(host)]).to.eql([
        ['b', 'c', 'a'],
        ['a', 'b', 'c'],
      ]);
    });
  }

  it('make an array of null at the first click', async () => {
    const host = await mount(box('a', 'be-bound=tags') + box('b', 'be-bound=tags'), { tags: null });
    await click(host.firstChild);
    expect([host.tags, ticked(host)]).to.eql([['a'], ['a']]);
  });

  it('give an array when there is one so far, in a list or with a name like tags[]', async () => {
    const host = await mount(
      box('a', 'name=tags[] be-bound=tags') +
        rows(box('x', `be-bound=picked ${observes({ value: '$item' })}`)),
      { all: ['b'] },
    );
    expect([host.tags, host.picked]).to.eql([[], []]);
  });

  it('give a boolean when there is one, or the same one twice', async () => {
    const all = [{}, {}];
    const host = await mount(
      box(1, 'checked be-bound=a') +
        box(1, 'be-bound=b').repeat(2) +
        rows(`<input type=checkbox be-bound=$item.done ${observes({ value: '$index' })}>`),
      { all },
    );
    expect([host.a, host.b, all]).to.eql([true, false, [{ done: false }, { done: false }]]);
  });

  it('wait for the rest of a page that is still loading', async () => {
    const page = await streamPage();
    const frame = attach(Object.assign(document.createElement('iframe'), { src: page.url }));
    await page.write(
      `<!doctype html><script type=module async src=/lib/be-kit.js></script><div data-is-hostish>${box('a', 'be-bound=tags')}${probe(1)}<br>`,
    );
    await until(() => frame.contentDocument.querySelector('.probe')?.got);
    await page.end(`${box('b', 'checked be-bound=tags')}</div>`);
    expect([...(await until(() => frame.contentDocument.querySelector('div').tags))]).to.eql(['b']);
  });
});

describe("a field named like one of the host's own members", () => {
  const warnings = recordWarnings();

  for (const name of [
    'title',
    'id',
    'children',
    'style',
    'role',
    'prefix',
    'translate',
    'hidden',
    'remove',
    'dataset.beNoticed',
  ]) {
    it(`keeps its value as ${name}, with a warning`, async () => {
      const host = await mount(`<input name=${name} value=Atlas be-bound>`);
      expect([host.firstChild.value, host.getAttributeNames()]).to.eql([
        'Atlas',
        ['data-is-hostish'],
      ]);
      expect(warnings.join()).to.include('built-in property of the host').and.include('be-scoped');
      await type(host.firstChild, 'typed');
      expect([host.firstChild.value, host.id, { ...host.dataset }]).to.eql([
        'typed',
        '',
        { isHostish: '' },
      ]);
    });
  }

  it('is bound as usual when the page has set the property, or its class defines it', async () => {
    const tag = defineElement(recorder('id', 'own'));
    const host = await mount(
      `<input name=title value=Atlas be-bound><${tag} data-is-hostish><input name=id be-bound></${tag}>`,
      { title: 'Set' },
    );
    expect([[...host.querySelectorAll('input')].map(({ value }) => value), warnings]).to.eql([
      ['Set', 'own'],
      [],
    ]);
  });

  it('follows a later assignment', async () => {
    const host = await mount('<input name=title value=Atlas be-bound>');
    await assign(host, { title: 'Set' });
    expect(host.firstChild.value).to.equal('Set');
  });
});

describe('an edit by script', () => {
  const SELECT = '<select name=x be-bound><option>a<option>b<option>c</select>';
  const NUMBER = '<input type=number name=x be-bound>';
  const edits = [
    [SELECT, 'a', (select) => (select.options[1].selected = true), 'b'],
    [SELECT, 'a', (select) => (select.selectedIndex = 2), 'c'],
    [SELECT, 'a', (select) => select.add(new Option('d', 'd', false, true)), 'd'],
    [
      SELECT,
      'a',
      (select) => ((select.parentNode.x = 'b'), (select.options[2].selected = true)),
      'c',
    ],
    [
      SELECT,
      'a',
      (select) => ((select.options[2].selected = true), (select.parentNode.x = 'b')),
      'b',
    ],
    [
      SELECT.replace('name', 'multiple name'),
      ['a'],
      (select) => (select.options[2].selected = true),
      ['a', 'c'],
    ],
    [NUMBER, 1, (field) => field.stepUp(2), 3],
    [NUMBER, 1, (field) => field.stepDown(), 0],
    [NUMBER, 1, (field) => (field.valueAsNumber = 7), 7],
    [
      '<input type=date name=x be-bound>',
      '',
      (field) => (field.valueAsDate = new Date(0)),
      '1970-01-01',
    ],
    [
      '<textarea name=x be-bound></textarea>',
      'ab',
      (field) => field.setRangeText('-', 1, 1),
      'a-b',
    ],
    ['<input name=x value=a be-bound>', 'a', (field) => field.setAttribute('value', 'b'), 'b'],
  ];
  for (const [html, x, edit, expected] of edits) {
    it(`counts: ${edit}`, async () => {
      const host = await mount(html + probe('@x'), { x });
      edit(host.firstChild);
      host.firstChild.className = 'touched';
      await settled();
      expect([host.x, got(host)]).to.eql([expected, expected]);
    });
  }

  it('can be an action that steps the field', async () => {
    const host = await mount(
      `${NUMBER}<b be-noticed='{click: {toNearestUpMatch: "input", fn: "stepUp", val: 5}}'></b>`,
      { x: 1 },
    );
    await click(host.lastChild);
    expect(host.x).to.equal(2);
  });

  it('reaches the data of a hidden field at a reset', async () => {
    const host = await mount(
      `<form><template be-switched='{if: "on"}'><input name=q value=start be-bound></template></form>`,
      { on: true, q: 'typed' },
    );
    await assign(host, { on: false });
    host.firstChild.reset();
    await settled();
    expect(host.q).to.equal('start');
  });
});

describe('a name', () => {
  it('finds a control before another element, even in its own row', async () => {
    const icon = defineElement(recorder('name'));
    const host = await mount(
      `${rows(`<${icon} name=q></${icon}><never-defined name=q></never-defined>${probe('@q')}`)}<input name=q value=a>`,
      { all: [1] },
    );
    expect(got(host)).to.equal('a');
  });

  for (const name of ['tags[]', 'tags']) {
    it(`${name} gives the ticked values of several boxes`, async () => {
      const host = await mount(
        box('a', `name=${name}`) + box('b', `name=${name} checked`) + probe(`@${name}`),
      );
      expect(got(host)).to.eql(['b']);
      await click(host.firstChild);
      await assign(host.children[1], { checked: false });
      expect(got(host)).to.eql(['a']);
      host.insertAdjacentHTML('beforeend', box('c', `name=${name} checked`));
      await settled();
      expect(got(host)).to.eql(['a', 'c']);
    });
  }

  it("gives a boolean for a row's own box", async () => {
    const host = await mount(
      rows(`<input type=checkbox name=ids[] ${observes({ value: '$item' })}>${probe('@ids[]')}`) +
        probe('@ids[]'),
      { all: ['a', 'b'] },
    );
    await click(host.querySelector('input'));
    expect(allGot(host)).to.eql([true, false, ['a']]);
  });

  for (const name of ['Address.City', 'Order.Lines[0].Price', 'form:first-name']) {
    it(`may be ${name}, and have a path after it`, async () => {
      const [first] = name.split(/[.:]/);
      const host = await mount(
        `<input name="${name}" value=Oslo><input name=${first} value=other>${[`@${name}`, `@${name}.value.length`, `@${first}.value`].map(probe).join('')}`,
      );
      await type(host.firstChild, 'Bergen');
      expect(allGot(host)).to.eql(['Bergen', 6, 'other']);
    });
  }
});

describe('contenteditable', () => {
  after(() => resetMouse());

  for (const mode of ['true', 'plaintext-only']) {
    it(`${mode} is bound by its text, lines and caret included`, async () => {
      const host = await mount(`<div contenteditable=${mode} be-bound=t></div>`, { t: '' });
      await realClick(host.firstChild);
      await realType('a b');
      await press('Enter');
      await realType('c');
      await press('ArrowLeft');
      await realType('de');
      expect(host.t).to.equal('a b\ndec');
      await assign(host, { t: '<b>x</b>\ny' });
      expect(host.firstChild.innerText).to.equal('<b>x</b>\ny');
    });
  }

  it('gives its text to an unset property, and counts a change by script', async () => {
    const host = await mount('<p contenteditable be-bound=t>sent</p>');
    expect(host.t).to.equal('sent');
    await assign(host.firstChild, { textContent: 'new' });
    expect(host.t).to.equal('new');
  });
});

describe('a custom control', () => {
  class Box extends HTMLElement {
    #checked = false;
    value = this.getAttribute('value');
    get checked() {
      return this.#checked;
    }
    set checked(checked) {
      this.#checked = checked;
    }
    toggle(type) {
      this.#checked = !this.#checked;
      emit(this, type);
    }
  }

  for (const event of ['test-change', 'testChange', 'test-input', 'testInput', 'checked-changed']) {
    it(`is a checkbox if it has "checked", and is heard by ${event}`, async () => {
      const tag = uniqueTag();
      const host = await mount(`<${tag} name=x value=a be-bound></${tag}>${probe('@x')}`, {
        x: ['a'],
      });
      customElements.define(tag, class extends Box {});
      await until(() => host.firstChild.checked);
      host.firstChild.toggle(event);
      await settled();
      expect([host.x, got(host), host.firstChild.value]).to.eql([[], false, 'a']);
    });
  }

  it('takes and gives values that have no text', async () => {
    const tag = defineElement(recorder('value'));
    const [first, second] = [Object.create(null), Object.create(null)];
    const host = await mount(`<${tag} be-bound=x></${tag}>`, { x: first });
    expect(host.firstChild.value).to.equal(first);
    await assign(host.firstChild, { value: second });
    emit(host.firstChild, 'change');
    expect(host.x).to.equal(second);
  });

  it('is a field if its type says so', async () => {
    const tag = defineElement(
      class extends Box {
        type = 'text';
      },
    );
    const host = await mount(`<${tag} be-bound=x></${tag}>`, { x: 'a' });
    expect([host.firstChild.value, host.firstChild.checked]).to.eql(['a', false]);
  });

  it('looks for names in the form around it, whatever its own "form" holds', async () => {
    const tag = defineElement(
      class extends HTMLElement {
        form = 'round';
      },
    );
    const host = await mount(
      `<form><input name=q value=far></form><form><input name=q value=near><${tag} ${observes({ got: '@q' })}></${tag}></form>`,
    );
    expect(host.querySelector(tag).got).to.equal('near');
  });
});

describe('a one-way value', () => {
  it("does not undo the user's pick when its radios hide and show", async () => {
    const radio = (value) => `<input type=radio name=n value=${value} be-observant="of start">`;
    const host = await mount(
      `<template be-switched='{if: "on"}'>${radio('a')}${radio('b')}</template>`,
      { on: true, start: 'a' },
    );
    await click(host.lastChild);
    for (const on of [false, true]) await assign(host, { on });
    expect(ticked(host)).to.eql(['b']);
  });

  it('does not undo a step of a range when its bounds change', async () => {
    const host = await mount(`<input type=range ${observes({ value: 'v', max: 'top' })}>`, {
      v: 5,
      top: 10,
    });
    host.firstChild.stepUp();
    await assign(host, { top: 20 });
    expect(host.firstChild.value).to.equal('6');
  });

  it('reaches an element before its definition, unless that looks like a box', async () => {
    const host = await mount(
      '<late-chart be-observant="of x"></late-chart><late-checkbox be-observant="of x"></late-checkbox>',
      { x: [1] },
    );
    expect([host.firstChild.value, host.lastChild.value]).to.eql([[1], undefined]);
  });
});

describe('a bound box', () => {
  it('keeps its value in a set', async () => {
    const host = await mount(box('a', 'be-bound=tags') + box('b', 'be-bound=tags'), {
      tags: new Set('a'),
    });
    await click(host.lastChild);
    await click(host.firstChild);
    expect([host.tags, ticked(host)]).to.eql([new Set('b'), ['b']]);
  });

  it('can be overruled by a listener', async () => {
    const radio = (value) => `<input type=radio name=v value=${value} be-bound>`;
    const host = await mount(radio('a') + radio('b'), { v: 'a' });
    host.addEventListener('input', () => (host.v = 'a'));
    await click(host.lastChild);
    expect([host.v, ticked(host)]).to.eql(['a', ['a']]);
  });
});

describe('a component that is named like a select, but holds no options', () => {
  let writes;
  customElements.define(
    'tag-select',
    class extends HTMLElement {
      get value() {
        return this.title;
      }
      set value(value) {
        if (++writes < 50) this.title = value;
      }
    },
  );
  beforeEach(() => (writes = 0));

  it('is written to once, though it never shows the value as given', async () => {
    const host = await mount('<tag-select be-observant="of x"></tag-select>', { x: ['a', 'b'] });
    await assign(host.firstChild, { className: 'touched' });
    expect([host.firstChild.value, writes]).to.eql(['a,b', 1]);
  });

  it('can be cleared by script', async () => {
    const host = await mount('<tag-select be-bound=x></tag-select>', { x: 'a' });
    await assign(host.firstChild, { value: '' });
    expect(host.x).to.equal('');
  });

  it('keeps its value when a branch inside it hides', async () => {
    const host = await mount(
      `<tag-select be-bound=x><template be-switched='{if: "on"}'><i></i></template></tag-select>`,
      { x: 'a', on: true },
    );
    await assign(host, { on: false });
    expect([host.firstChild.value, host.x]).to.eql(['a', 'a']);
  });
});

describe('the text of contenteditable', () => {
  it("is what shows, without the markup's indentation", async () => {
    const host = await mount(
      '<div contenteditable be-bound=t>\n  Hello\n  <b>wide</b>\n  5&nbsp;km<br>\n  next\n</div>',
    );
    expect(host.t).to.equal('Hello wide 5\u00a0km\nnext');
  });

  it('stays plain text where line breaks show by themselves', async () => {
    const host = await mount('<pre contenteditable be-bound=t></pre>', { t: ' a\n\n' });
    emit(host.firstChild, 'input');
    expect([host.firstChild.textContent, host.t]).to.eql([' a\n\n', ' a\n\n']);
  });
});
