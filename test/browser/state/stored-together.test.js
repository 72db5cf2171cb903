import { Idiomorph } from 'idiomorph';
import { assign, expect, takeErrors, type } from '../support.js';
import { change, scoped, withState } from './helpers.js';

/** Format 1 with several names, without and with `times`. Every later release must open these. */
const FROZEN = [
  '{"version":1,"values":{"a":1,"b":[2]}}',
  '{"version":1,"values":{"a":1,"b":[2]},"times":{"a":1798900000000,"b":1798900000001}}',
];

describe('be-persistent', () => {
  let key;
  let keys = 0;
  beforeEach(() => (key = `together-${Date.now()}-${++keys}`));
  afterEach(() => [key, `${key}:unread`].forEach((one) => localStorage.removeItem(one)));
  const kept = (names) => `be-persistent="${names}, key: '${key}'"`;
  const open = async () => (await scoped(`<p be-scoped="{a: 0, b: 0}" ${kept('a, b')}></p>`))[1];
  const stored = () => JSON.parse(localStorage[key]);
  const writeAsOtherTab = (contents) =>
    change(() => {
      localStorage[key] = JSON.stringify({ version: 1, ...contents });
      dispatchEvent(new StorageEvent('storage', { key }));
    });

  for (const text of FROZEN) {
    it(`opens ${text}`, async () => {
      localStorage[key] = text;
      const state = await open();
      expect([state, localStorage[key]]).to.eql([{ a: 1, b: [2] }, text]);
      await assign(state, { a: 3 });
      expect(stored()).to.deep.include({ version: 1, values: { a: 3, b: [2] } });
    });
  }

  it('opens and writes a parsed day, which has no time', async () => {
    const text = '{"version":1,"values":{"a":[{"$type":"Date","value":"2027-01-10"}]}}';
    localStorage[key] = text;
    const state = await open();
    await change(() => state.a.push(1));
    await change(() => state.a.pop());
    expect([state.a[0].toJSON(), localStorage[key]]).to.eql(['2027-01-10T00:00:00.000Z', text]);
  });

  it('stores a name again that another tab has written from what it knew before', async () => {
    const state = await open();
    await assign(state, { a: 1 });
    await writeAsOtherTab({ values: { b: 1 } });
    const { times } = stored();
    await assign(state, { a: 2 });
    await writeAsOtherTab({ values: { a: 1, b: 2 }, times: { ...times, b: Date.now() + 9 } });
    expect([state, stored().values]).to.eql([
      { a: 2, b: 2 },
      { a: 2, b: 2 },
    ]);
  });

  it('takes a later write of the same name, and one from a tab that records no times', async () => {
    const state = await open();
    await assign(state, { a: 1, b: 1 });
    const { times } = stored();
    await writeAsOtherTab({ values: { a: 5, b: 1 }, times: { ...times, a: Date.now() + 9 } });
    expect(state).to.eql({ a: 5, b: 1 });
    await writeAsOtherTab({ values: { a: 6, b: 7 } });
    expect(state).to.eql({ a: 6, b: 7 });
  });

  it('keeps the other names when one is edited after their key has become unreadable', async () => {
    localStorage[key] = FROZEN[0];
    const state = await open();
    localStorage[key] = '{';
    await change(() => dispatchEvent(new StorageEvent('storage', { key })));
    await assign(state, { a: 3 });
    expect([state, stored().values]).to.eql([
      { a: 3, b: [2] },
      { a: 3, b: [2] },
    ]);
    expect(takeErrors().map(({ code }) => code)).to.eql(['storage']);
  });

  it("keeps a stored object's getters, and those of a list's items", async () => {
    const line = {
      n: 1,
      get price() {
        return this.n * 10;
      },
    };
    const cart = {
      lines: [line],
      get total() {
        return this.lines.reduce((sum, { price }) => sum + price, 0);
      },
    };
    const values = (...counts) => ({
      cart: { lines: counts.map((n) => ({ n, price: n * 10 })), total: 0 },
    });
    localStorage[key] = JSON.stringify({ version: 1, values: values(2, 3) });
    const [box, state] = await withState({ cart }, '<b be-observant=cart.total></b>', kept('cart'));
    await change(() => state.cart.lines[1].n++);
    expect(box.textContent).to.equal('60');
    await writeAsOtherTab({ values: values(1, 1, 1) });
    await change(() => state.cart.lines[2].n++);
    expect(box.textContent).to.equal('40');
  });

  it("keeps an item's own value where another item has a getter", async () => {
    const line = {
      size: { n: 2 },
      get price() {
        return this.size.n * 10;
      },
    };
    const lines = [{ size: { n: 1 }, price: 4 }, { price: 7 }];
    localStorage[key] = JSON.stringify({ version: 1, values: { lines } });
    const [, state] = await withState({ lines: [line] }, '', kept('lines'));
    expect(state.lines.map(({ price }) => price)).to.eql([4, 7]);
  });

  it('runs no setter of a stored object, and keeps the value of a getter that is a closure', async () => {
    const first = { done: false };
    const list = {
      items: [first, { done: false }],
      get all() {
        return this.items.every(({ done }) => done);
      },
      set all(done) {
        for (const item of this.items) item.done = done;
      },
      get isFirstDone() {
        return first.done;
      },
    };
    const values = {
      list: { items: [{ done: true }, { done: false }], all: false, isFirstDone: true },
    };
    localStorage[key] = JSON.stringify({ version: 1, values });
    const [, state] = await withState({ list }, '', kept('list'));
    expect(JSON.stringify(state)).to.equal(JSON.stringify(values));
    await assign(state.list, { all: true });
    expect(stored().values.list.items).to.eql([{ done: true }, { done: true }]);
  });

  for (const [where, page] of Object.entries({
    'its attribute': (v) =>
      `<form be-scoped="{v: '${v}'}" ${kept('v')}><input value=${v} be-bound=v></form>`,
    'its field': (v) => `<form be-scoped ${kept('v')}><input name=v value=${v} be-bound></form>`,
  })) {
    it(`lets a morph give a name a new default in ${where}, until something is stored`, async () => {
      const [form, state] = await scoped(page('one'));
      await change(() => Idiomorph.morph(form, page('two')));
      expect([state.v, localStorage[key]]).to.eql(['two', undefined]);
      await type(form.firstChild, 'mine');
      await change(() => Idiomorph.morph(form, page('three')));
      expect([state.v, form.firstChild.value, stored().values.v]).to.eql(['mine', 'mine', 'mine']);
    });
  }
});
