import { defineScope, scopeOf } from 'be-kit';
import { servePage } from '../../support/pages.js';
import { openFrame } from '../snapshots/frames.js';
import { assign, click, expect, settled, takeErrors, texts, type, until } from '../support.js';
import { change, render, scoped, uniqueName, withState } from './helpers.js';

/** Format 1, as it was first written. These texts must open in every later release: never edit them. */
const FROZEN = [
  ['{"version":1,"values":{"v":true}}', true],
  ['{"version":1,"values":{"v":null}}', null],
  [
    '{"version":1,"values":{"v":[{"id":1,"title":"Tschüß \\"😀\\"","tags":[]}]}}',
    [{ id: 1, title: 'Tschüß "😀"', tags: [] }],
  ],
  ['{"version":1,"values":{"v":{"$type":"Set","value":[1,"a"]}}}', new Set([1, 'a'])],
  [
    '{"version":1,"values":{"v":{"$type":"Map","value":[[1,{"$type":"Set","value":[]}]]}}}',
    new Map([[1, new Set()]]),
  ],
  [
    '{"version":1,"values":{"v":{"$type":"Date","value":"2027-01-10T08:00:00.000Z"}}}',
    new Date('2027-01-10T08:00Z'),
  ],
  [
    '{"version":1,"values":{"v":[{"$type":"Number","value":"NaN"},{"$type":"Number","value":"-Infinity"}]}}',
    [NaN, -Infinity],
  ],
  ['{"version":1,"values":{"v":{"$type":"BigInt","value":"9007199254740993"}}}', 9007199254740993n],
  ['{"version":1,"values":{"v":{"$type":"undefined"}}}', undefined],
  ['{"version":1,"values":{"v":{"$type":"Object","value":[["$type","Set"]]}}}', { $type: 'Set' }],
];

const entry = (values) => JSON.stringify({ version: 1, values });
const codes = () => takeErrors().map(({ code }) => code);

describe('be-persistent', () => {
  let key;
  let keys = 0;
  // Test files run side by side, on one origin.
  beforeEach(() => (key = `kept-${Date.now()}-${++keys}`));
  afterEach(() =>
    [key, `${key}:unread`, `${key}:unread:unread`, 'be-kit:keptA', 'be-kit:keptB'].forEach((one) =>
      localStorage.removeItem(one),
    ),
  );
  const markup = (html = '', state = '{v: 0}') =>
    `<div be-persistent="v, key: '${key}'" be-scoped="${state}">${html}</div>`;

  for (const [text, value] of FROZEN) {
    it(`opens and writes ${text}`, async () => {
      localStorage.setItem(key, text);
      const [, state] = await scoped(markup());
      const isCollection = value instanceof Set || value instanceof Map;
      if (isCollection)
        expect([state.v.constructor, state.v.size]).to.eql([value.constructor, value.size]);
      else expect(state.v).to.eql(value);
      const restored = state.v;
      await assign(state, { v: 'other' });
      await assign(state, { v: restored });
      expect(localStorage.getItem(key)).to.equal(text);
    });
  }

  it('keeps each name under its own key, from its first change, at any depth', async () => {
    const html =
      '<p be-scoped="{keptA: [{n: 1}], keptB: 1, c: 1}" be-persistent="keptA, keptB"></p>';
    const [element, state] = await scoped(html);
    await change(() => state.keptA[0].n++ && state.c++);
    expect([localStorage['be-kit:keptA'], localStorage['be-kit:keptB']]).to.eql([
      entry({ keptA: [{ n: 2 }] }),
      undefined,
    ]);
    element.remove();
    expect((await scoped(html))[1]).to.eql({ keptA: [{ n: 2 }], keptB: 1, c: 1 });
  });

  it('keeps several names under one key, beside those of other pages', async () => {
    localStorage.setItem(key, entry({ other: 1, b: 5 }));
    const [, state] = await scoped(
      `<p be-scoped="{a: 0, b: 0}" be-persistent="{names: ['a', 'b'], key: '${key}'}"></p>`,
    );
    await change(() => state.a++ + state.b++);
    expect(JSON.parse(localStorage[key]).values).to.eql({ other: 1, a: 1, b: 6 });
  });

  it('restores before init and before a field offers its value, for a late definition too', async () => {
    localStorage.setItem(key, entry({ v: 'stored' }));
    const name = uniqueName();
    const seen = [];
    const box = await render(
      markup('<input name=v value=sent be-bound>', name) +
        markup('<input name=v value=sent be-bound>', ''),
    );
    await change(() =>
      defineScope(name, () => ({
        v: '',
        init() {
          seen.push(this.v);
        },
      })),
    );
    expect([...seen, ...[...box.querySelectorAll('input')].map(({ value }) => value)]).to.eql([
      'stored',
      'stored',
      'stored',
    ]);
  });

  it('saves the change that hides or removes its element', async () => {
    const [outer] =
      await scoped(`<div be-scoped="{v: 0}"><template be-switched="v < 2, minMem: true"><div be-switched="v < 1">
      <p be-persistent="v, key: '${key}'"></p></div></template><button be-noticed="v++"></button></div>`);
    for (const v of [1, 2]) {
      await click(outer.querySelector('button'));
      expect(localStorage[key]).to.equal(entry({ v }));
    }
  });

  it('follows another scope of the page, and another tab', async () => {
    const counter = markup('<button be-noticed="v++" be-observant=v></button>');
    const box = await render(counter + counter);
    const page = await openFrame(
      await servePage(`<script type=module src=/lib/be-kit.js></script>${counter}`),
    );
    const other = await until(
      () =>
        page.document.querySelector('button')?.textContent && page.document.querySelector('button'),
    );
    await click(box.querySelector('button'));
    expect(texts(box, 'button')).to.eql(['1', '1']);
    await until(() => other.textContent === '1');
    other.click();
    await until(() => texts(box, 'button').join() === '2,2');
    page.localStorage.removeItem(key);
    await until(() => texts(box, 'button').join() === '0,0');
    expect(localStorage.getItem(key)).to.equal(null);
  });

  for (const bad of [
    '{"version":1,"values":{"v":',
    'true',
    '',
    '{"version":2,"values":{"v":1}}',
    entry({ v: { $type: 'Later' } }),
    entry({ v: { $type: 'Set', value: 1 } }),
  ]) {
    it(`reports ${bad || 'empty text'}, and keeps it until the value is changed, and after`, async () => {
      localStorage.setItem(key, bad);
      const [element, state] = await scoped(
        markup('<input name=v value=sent be-bound><input name=w be-bound>', ''),
      );
      await assign(state, { w: 'other' });
      expect([codes(), state.v, localStorage[key]]).to.eql([['storage'], 'sent', bad]);
      await assign(state, { v: 'mine' });
      expect([localStorage[key], localStorage[`${key}:unread`]]).to.eql([
        entry({ v: 'mine' }),
        bad,
      ]);
      expect(element.firstChild.value).to.equal('mine');
    });
  }

  it('keeps each text that it could not read', async () => {
    const [, state] = await scoped(markup());
    for (const bad of ['one', 'two']) {
      localStorage.setItem(key, bad);
      await change(() => state.v++);
    }
    expect([localStorage[`${key}:unread`], localStorage[`${key}:unread:unread`]]).to.eql([
      'one',
      'two',
    ]);
  });

  it("does not store a field's value until it is edited", async () => {
    const [element] = await scoped(markup('<input name=v value=sent be-bound>', ''));
    expect(localStorage.getItem(key)).to.equal(null);
    await type(element.firstChild, 'mine');
    expect(localStorage[key]).to.equal(entry({ v: 'mine' }));
  });

  it('leaves the items that another scope has kept, and their rows, the same', async () => {
    const html = markup(
      '<p be-repeated="t of v" be-observant="t.n"></p>',
      '{v: [{id: 1, n: 1}, {n: 2}, {n: 3}]}',
    );
    const [element, state] = await scoped(html);
    const [, other] = await scoped(html);
    const [items, rows] = [[...state.v], [...element.querySelectorAll('p')]];
    await change(() => {
      other.v[0].n = 5;
      other.v.pop();
      other.v.reverse();
    });
    expect(state.v).to.have.ordered.members([items[1], items[0]]);
    expect([...element.querySelectorAll('p')]).to.have.ordered.members([rows[1], rows[0]]);
    expect(element.textContent).to.equal('25');
  });

  it('changes no other record, and no item that cannot be changed, for a stored value', async () => {
    const user = { id: 1, name: 'Ops' };
    const fixed = {
      id: 2,
      n: 1,
      get twice() {
        return this.n * 2;
      },
    };
    const [, state] = await withState(
      { v: { one: user, all: [user, fixed] } },
      '',
      `be-persistent="v, key: '${key}'"`,
    );
    const text =
      '{"one":{"id":1,"title":"Hi"},"all":[{"id":1,"title":"Hi"},{"id":2,"n":5,"twice":10}],"__proto__":{}}';
    localStorage.setItem(key, `{"version":1,"values":{"v":${text}}}`);
    await change(() => dispatchEvent(new StorageEvent('storage', { key })));
    expect([JSON.stringify(state.v), user]).to.eql([text, { id: 1, name: 'Ops' }]);
    expect(Object.getPrototypeOf(Object.values(state.v).at(-1))).to.equal(Object.prototype);
  });

  it("keeps an instance's accessor", async () => {
    class Counter {
      #v = 1;
      get v() {
        return this.#v;
      }
      set v(value) {
        this.#v = value;
      }
    }
    const [, state] = await withState(new Counter(), '', `be-persistent="v, key: '${key}'"`);
    await change(() => state.v++);
    expect(localStorage[key]).to.equal(entry({ v: 2 }));
  });

  it('keeps the type of a value that was stored empty', async () => {
    localStorage.setItem(key, entry({ v: { days: [] } }));
    const [element, state] = await scoped(
      markup('<input type=checkbox value=2 be-bound=v.days>', '{v: {days: [1]}}'),
    );
    await click(element.firstChild);
    expect(state.v.days).to.eql([2]);
  });

  it('stores an edit that is waiting when the page is left', async () => {
    const page = await openFrame(
      await servePage(
        `<script type=module src=/lib/be-kit.js></script>${markup('<input be-bound="v, debounce: 60000">')}`,
      ),
    );
    await until(() => page.document.querySelector('input')?.value);
    await type(page.document.querySelector('input'), 'late');
    page.location.href = await servePage('<p>');
    await until(() => localStorage[key] === entry({ v: 'late' }));
  });

  it('reports a full storage once, works on, and saves when there is room', async () => {
    const [element, state] = await scoped(markup('<p be-observant="v.length"></p>', "{v: ''}"));
    await assign(state, { v: 'a' });
    for (const length of [12e6, 12e6 + 1]) await assign(state, { v: 'x'.repeat(length) });
    expect([codes(), element.textContent, localStorage[key]]).to.eql([
      ['storage'],
      '12000001',
      entry({ v: 'a' }),
    ]);
    await assign(state, { v: 'b' });
    expect(localStorage[key]).to.equal(entry({ v: 'b' }));
  });

  it('reports a blocked storage, and works on', async () => {
    const block = `<script>errors = []; addEventListener('be-error', (event) => event.preventDefault() ?? codes.push(event.detail.code)); codes = [];
      Object.defineProperty(window, 'localStorage', { get() { throw new DOMException('Denied', 'SecurityError'); } });</script>`;
    const page = await openFrame(
      await servePage(
        `${block}<script type=module src=/lib/be-kit.js></script>${markup('<p be-noticed="v++" be-observant=v></p>')}`,
      ),
    );
    await until(() => page.document.querySelector('p')?.textContent);
    expect([...page.codes]).to.eql(['storage']);
    page.document.querySelector('p').click();
    await until(() => page.document.querySelector('p').textContent === '1');
  });

  it('reports data that contains itself, and keeps what was stored', async () => {
    const [, state] = await withState({ v: {} }, '', `be-persistent="v, key: '${key}'"`);
    await change(() => (state.v.n = 1));
    await change(() => (state.v.self = state.v));
    expect([codes(), localStorage[key]]).to.eql([['storage'], entry({ v: { n: 1 } })]);
    await change(() => delete state.v.self && state.v.n++);
    expect(localStorage[key]).to.equal(entry({ v: { n: 2 } }));
  });

  it('does not undo a change that a script makes at once', async () => {
    localStorage.setItem(key, entry({ v: 5 }));
    const box = await render('');
    box.innerHTML = markup();
    scopeOf(box.firstChild).v++;
    await settled();
    expect(localStorage[key]).to.equal(entry({ v: 6 }));
  });

  for (const [html, code] of [
    ['<input be-scoped be-persistent>', 'bad-option'],
    ['<p be-scoped be-persistent="a b">', 'bad-option'],
    ['<p be-scoped be-persistent="user.name">', 'bad-option'],
    ['<p be-scoped be-persistent="a, key: 5">', 'bad-option'],
    ['<p be-computed="a: 1" be-persistent=a>', 'bad-option'],
    ['<p be-persistent="a">', 'missing-target'],
  ]) {
    it(`reports ${html}`, async () => {
      await render(html);
      expect(codes()).to.eql([code]);
    });
  }
});
