import { refresh } from 'be-kit';
import { defineElement, expectErrors, got, probe } from '../bindings/helpers.js';
import {
  assign,
  attach,
  expect,
  mount,
  mountShadow,
  settled,
  texts,
  type,
  uniqueTag,
} from '../support.js';
import { outcomesOf, resultOf, short } from './helpers.js';

const DATA = {
  n: 7,
  zero: 0,
  text: '5',
  none: null,
  tab: 'a',
  list: [3, 1, 2],
  user: {
    name: 'ops',
    greet() {
      return `hi ${this.name}`;
    },
  },
  day: new Date(2027, 0, 10),
  tags: new Set(['x']),
  prices: new Map([['fig', 2]]),
  twice(value) {
    return value * 2 + this.zero;
  },
};
const FIELDS = `<input name=q value=" a b "><input name=password value=secret><input id=item-2 value=4>
  <input name=user[email] value=e><input name=Order.Lines[0].Price value=9>
  <input type=checkbox name=tags[] value=x checked><input type=checkbox name=tags[] value=y>
  <input name=size% value=odd><ul id=menu><li>first</li></ul>`;

function gives(cases, html) {
  for (const [binding, expected] of Object.entries(cases))
    it(binding, async () => expect(await resultOf(binding, DATA, html)).to.eql(expected));
}

describe('values', () =>
  gives({
    '1.5e1': 15,
    '-2': -2,
    '2 * n': 14,
    '10 - n': 3,
    '10-n': 3,
    '.5 * n': 3.5,
    '1e-1': 0.1,
    true: true,
    null: null,
    "'it\\'s\\n\\u00e9'": "it's\né",
    '`${n} of ${`${list.length}`}${none}`': '7 of 3',
    "[n, {tab, 'a b': 1, [tab]: 2},]": [7, { tab: 'a', 'a b': 1, a: 2 }],
  }));

describe('access', () =>
  gives({
    'list[0]': 3,
    "user['na' + 'me']": 'ops',
    'none?.a ?? 1': 1,
    'absent.a[0].b ?? 1': 1,
    'absent.name.trim() ?? 1': 1,
    'user.absent?.() ?? 1': 1,
    'user.absent()': 'missing-method',
    '$el.localName': 'i',
  }));

describe('operators', () =>
  gives({
    "tab == 'a' && n > 3": true,
    '!zero': true,
    'not n == 8': true,
    'not n > 3 || zero': 0,
    '1 + 2 * 3 - n % 4': 4,
    '(1 + 2) * -n': -21,
    "zero ?? 'x'": 0,
    "n > 9 ? 'many' : n > 1 ? 'some' : 'one'": 'some',
    'text + text + 1': 11,
    "text + '' + text": '55',
    "n + 1 + ' items' + none": '8 items',
    '(none + 1) * 2': null,
    '2 * (absent + 1)': undefined,
  }));

describe('calls and globals', () =>
  gives({
    'twice(n)': 14,
    'user.greet()': 'hi ops',
    'user.name.toUpperCase().slice(1)': 'PS',
    'n.toFixed(1)': '7.0',
    'list.reduce((sum, i) => sum + i * n, 0)': 42,
    'list.filter(n => n > 1).map(n => ({n}))': [{ n: 3 }, { n: 2 }],
    "day.getFullYear() + prices.get('fig')": 2029,
    "tags.has('x')": true,
    'Math.max(n, 9) + Number(text)': 14,
    'Math.PI': Math.PI,
    'Object.keys(absent).length > 0': false,
    '[0, 1].filter(Boolean).map(String)': ['1'],
    'Object.entries({n}).concat(Object.keys({n}), Object.values({n}))': [['n', 7], 'n', 7],
    'Array.isArray(list) && Date.now() > 0': true,
    "Date.parse('1970-01-02')": 86_400_000,
    'encodeURIComponent(JSON.stringify(list))': '%5B3%2C1%2C2%5D',
    "parseInt('1') ?? fetch ?? window ?? Object.assign ?? JSON.parse": undefined,
  }));

describe('fields and ids', () =>
  gives(
    {
      '@q.trim()': 'a b',
      '@password.length': 6,
      '@password.type': 'text',
      '@password.length>5': true,
      '#item-2>3': true,
      '#item-2 - 1 - 1': 2,
      "@user[email] + '!'": 'e!',
      '@Order.Lines[0].Price > 8': true,
      '@tags[].length': 1,
      "@tags[].includes('x')": true,
      '#menu.children[0].textContent': 'first',
      '#menu.search': undefined,
      "(#menu['id'])": 'menu',
      '@size%': 'odd',
      '!@absent': true,
    },
    FIELDS,
  ));

describe('a phrase', () => {
  it('keeps its words, steps and dashes', async () => {
    const data = { isOpen: 1, aAndB: 2, a: { b: 3 }, aB: 4 };
    const outcomes = await outcomesOf(['is open', 'a and b', 'a:b', 'a-b', '/a.b'], data);
    expect(outcomes.map(({ value }) => value)).to.eql([1, 2, 3, 4, 3]);
  });

  it("gives the host's property before a number or a global of that name", async () => {
    const outcomes = await outcomesOf(['5', 'Number', 'Number > 1', 'Date'], {
      5: 'own',
      Number: 2,
    });
    expect(outcomes.map(({ value }) => value)).to.eql(['own', 2, true, undefined]);
  });
});

describe('a bad expression', () => {
  for (const [text, problem] of Object.entries({
    'a + * b': 'expected a value but found "*" at column 5',
    'a > 1 and b': 'found "and" at column 7',
    'f(a, b': 'found the end at column 7',
    "a + 'b": 'no closing quote at column 5',
    'a = 1': 'a binding cannot assign at column 3',
    'list.map(x => n++)': 'a binding cannot assign at column 16',
    '!$event': 'only an action has $event at column 2',
    'a(); b()': 'found ";" at column 4',
  })) {
    it(`${text} gives its column`, async () => {
      const [{ code, message }] = await outcomesOf([text]);
      expect(code).to.equal('bad-binding');
      expect(message).to.include(problem);
    });
  }

  it('is a limit when it is too deep, too long, or calls itself for ever', async () => {
    const nest = (depth) => `${'('.repeat(depth)}1${')'.repeat(depth)}`;
    const outcomes = await outcomesOf([
      nest(64),
      `1${'+1'.repeat(999)}`,
      nest(65),
      `${'!'.repeat(65)}a`,
      `1${'+1'.repeat(1001)}`,
      `[${'1,'.repeat(50_000)}]`,
      '(f => f(f))(f => f(f))',
    ]);
    expect(outcomes.map(({ code, value }) => code ?? value)).to.eql([
      1,
      1000,
      ...Array(5).fill('limit'),
    ]);
  });
});

describe('an expression follows', () => {
  it('each source that it reads', async () => {
    const host = await mount(`<input name=q value=ab>${probe('@q.length + n + twice(n)')}`, DATA);
    await type(host.firstChild, 'abcd');
    expect(got(host)).to.equal(25);
    await assign(host, { n: 1, twice: () => 0 });
    expect(got(host)).to.equal(5);
  });

  it('only the branch that it took', async () => {
    let reads = 0;
    const host = await mount(probe('count() && (on ? a : b)'), {
      on: true,
      a: 1,
      b: 2,
      count: () => ++reads,
    });
    await assign(host, { b: 3 });
    expect([got(host), reads]).to.eql([1, 1]);
    await assign(host, { on: false });
    await assign(host, { a: 4 });
    expect([got(host), reads]).to.eql([3, 2]);
    expect(Object.getOwnPropertyDescriptor(host, 'a')).to.have.property('value', 4);
  });

  it('a source that was replaced while it was not read', async () => {
    const host = await mount(`<input name=q value=old>${probe('on && @q')}`, { on: true });
    await assign(host, { on: false });
    host.firstChild.outerHTML = '<input name=q value=new>';
    await settled();
    await assign(host, { on: true });
    expect(got(host)).to.equal('new');
  });

  it('changes again after a cycle was broken off', async () => {
    const host = await mount(`<b be-observant="tabIndex: loops ? $el.tabIndex + 1 : 5"></b>`, {
      loops: true,
    });
    expectErrors('limit');
    await assign(host, { loops: false });
    expect(host.firstChild.tabIndex).to.equal(5);
  });

  it("a form's fields, through its methods", async () => {
    const host = await mount(`<form id=f><input required></form>${probe('#f.checkValidity()')}`);
    expect(got(host)).to.equal(false);
    await type(host.querySelector('input'), 'a');
    expect(got(host)).to.equal(true);
    host.firstChild.insertAdjacentHTML('beforeend', '<input required be-bound=late>');
    await settled();
    expect(got(host)).to.equal(false);
    await assign(host, { late: 'b' });
    expect(got(host)).to.equal(true);
  });

  it('its own element, by its name or id', async () => {
    const host = await mount(
      `<input name=q be-observant="class.long: @q.length > 2" be-noticed="click: @q = ''">`,
    );
    await type(host.firstChild, 'abc');
    expect(host.firstChild.className).to.equal('long');
    host.firstChild.click();
    await settled();
    expect([host.firstChild.value, host.firstChild.className]).to.eql(['', '']);
  });

  it('an assignment that leaves its result as it was, and corrects the field', async () => {
    const host = await mount('<input be-observant="Math.min(n, 10)" be-noticed="n = $value">', {
      n: 10,
    });
    await type(host.firstChild, '100');
    expect(host.firstChild.value).to.equal('10');
  });

  it('nothing through an arrow that it gave away', async () => {
    const host = await mount(probe('x => x + step'), { step: 1 });
    expect(got(host)(1)).to.equal(2);
    expect(Object.getOwnPropertyDescriptor(host, 'step')).to.have.property('value', 1);
  });
});

describe('the first value', () => {
  it('is awaited by a phrase and by undefined, and by nothing else', async () => {
    const host = await mount(
      ['not a', 'a.b[0]', '!a', "'x' + a"]
        .map((text) => `<p ${short('observant', text)}>sent</p>`)
        .join(''),
    );
    expect(texts(host, 'p')).to.eql(['sent', 'sent', 'true', 'x']);
    await assign(host, { a: { b: [1] } });
    await assign(host, { a: undefined });
    expect(texts(host, 'p')).to.eql(['true', '', 'true', 'x']);
  });

  it('is awaited from a custom element that is not defined yet', async () => {
    const [outer, field] = [uniqueTag(), uniqueTag()];
    const host = attach(document.createElement(outer));
    host.innerHTML = `<p be-observant="!open">sent</p><p be-observant="format(1)">sent</p>
      <${field} name=f></${field}><p be-observant="@f + '!'">sent</p>`;
    await settled();
    expect(texts(host, 'p')).to.eql(['sent', 'sent', 'sent']);
    customElements.define(
      outer,
      class extends HTMLElement {
        format = (n) => `(${n})`;
      },
    );
    customElements.define(
      field,
      class extends HTMLElement {
        value = 'v';
      },
    );
    await new Promise((resolve) => setTimeout(resolve));
    expect(texts(host, 'p')).to.eql(['true', '(1)', 'v!']);
  });

  it('keeps its edits through a refresh, if it is data in the markup', async () => {
    const host = await mount(probe('[{n: 1}]'));
    got(host)[0].n = 2;
    refresh(host);
    await settled();
    expect(got(host)).to.eql([{ n: 2 }]);
  });
});

describe('formats', () => {
  const format = async (lang, text) =>
    (
      await mount(`<p lang="${lang}"><b ${short('observant', `(${text})`)}>sent</b></p>`)
    ).textContent.replace(/\s/g, ' ');

  for (const [lang, text, expected] of [
    ['en-US', '$number(19.99 * 7)', '139.93'],
    ['de', "$number('1234.5', {minimumFractionDigits: 2})", '1.234,50'],
    ['en-US', "$money(19.99 * 7, 'USD')", '$139.93'],
    ['de_DE', "$money(0 * -1, 'EUR')", '0,00 €'],
    [
      'en-US',
      "$date('2027-01-10', {dateStyle: 'long', timeZone: 'America/Los_Angeles'})",
      'January 10, 2027',
    ],
    ['en-GB', "$date('2027-01-10T23:00Z', {timeZone: 'Asia/Tokyo'})", '11/01/2027'],
    [
      'en',
      "[1, 0, 1200].map(n => $plural(n, '# item', '# items')).join('; ')",
      '1 item; 0 items; 1,200 items',
    ],
    ['fr', "$plural(0, '# jour', '# jours')", '0 jour'],
    ['not a tag', '$number(5)', '5'],
    [
      'en',
      "[$number(a), $money(null, 'USD'), $number('x' * 1), $number(''), $date('x'), $date(null), $plural(a, 'b', 'c')].join('')",
      '',
    ],
  ]) {
    it(`${text} in ${lang}`, async () => expect(await format(lang, text)).to.equal(expected));
  }

  it('take the language from around a shadow root', async () => {
    const root = await mountShadow('<be-hive></be-hive><p be-observant="$number(n)"></p>', {
      lang: 'de',
      n: 0.5,
    });
    expect(texts(root, 'p')).to.eql(['0,5']);
  });
});

it("calls a class's method and getter with the host as this", async () => {
  const host = document.createElement(
    defineElement(
      class extends HTMLElement {
        #rate = 3;
        get rate() {
          return this.#rate;
        }
        scale(n) {
          return n * this.#rate;
        }
      },
    ),
  );
  host.innerHTML = probe('scale(rate)');
  attach(host);
  await settled();
  expect(got(host)).to.equal(9);
});
