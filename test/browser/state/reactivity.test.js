import { effect, itemOf, reactive, refresh } from 'be-kit';
import { LitElement, html } from 'lit';
import {
  assign,
  click,
  expect,
  mount,
  settled,
  takeErrors,
  texts,
  type,
  uniqueTag,
  until,
} from '../support.js';
import { change, scoped, takeReads, withState } from './helpers.js';

describe('a change reads again just what read it', () => {
  const BINDINGS = [
    'list.length',
    'list[0]',
    'list[2]',
    'list.join()',
    'user.name',
    'user.age',
    'Object.keys(user).length',
    "map.get('a')",
    "map.has('b')",
    'map.size',
    "set.has('a')",
    'set.size',
    'JSON.stringify(user)',
  ];
  for (const [statement, expected] of [
    ["list.push('c')", ['list.length', 'list[2]', 'list.join()']],
    ["list[0] = 'z'", ['list[0]', 'list.join()']],
    ['list.splice(1, 1)', ['list.length', 'list.join()']],
    ['list.length = 0', ['list.length', 'list[0]', 'list.join()']],
    ["user.name = 'b'", ['user.name', 'JSON.stringify(user)']],
    ["user.name = 'a'", []],
    ['user = user', []],
    ['user.age = 3', ['user.age', 'Object.keys(user).length', 'JSON.stringify(user)']],
    ["map.set('a', 2)", ["map.get('a')"]],
    ["map.set('b', 2)", ["map.has('b')", 'map.size']],
    ['map.clear()', ["map.get('a')", 'map.size']],
    ["set.add('a')", []],
    ["set.delete('a')", ["set.has('a')", 'set.size']],
  ]) {
    it(statement, async () => {
      const [element] = await withState(
        { list: ['a', 'b'], user: { name: 'a' }, map: new Map([['a', 1]]), set: new Set(['a']) },
        `<button be-noticed="${statement}"></button>${BINDINGS.map((one) => `<i be-counted="${one}"></i>`).join('')}`,
      );
      takeReads();
      await click(element.firstChild);
      expect(takeReads()).to.have.members(expected);
    });
  }
});

describe('among 10,000 items', () => {
  const items = () =>
    Array.from({ length: 10_000 }, (_, id) => ({ id, label: `${id}`, done: false }));

  it('a change reads only the bindings of that item', async () => {
    const [element, state] = await withState(
      { items: items() },
      `<p be-repeated="t of open" be-counted="t.label"><i be-counted="t.id"></i></p>`,
      'hidden be-computed="open: items.filter(t => !t.done)"',
    );
    expect(takeReads()).to.have.length(20_000);
    await change(() => (state.items[5000].label = 'new'));
    expect(takeReads()).to.eql(['t.label']);
    await change(() => (state.items[10].done = true));
    expect([takeReads(), element.querySelectorAll('p').length]).to.eql([[], 9999]);
    await change(() => state.items.push({ id: -1, label: '', done: false }));
    expect(takeReads()).to.eql(['t.label', 't.id']);
    await change(() => (state.items = state.items.slice(1)));
    expect(takeReads()).to.eql([]);
  });

  it('a transform paints only that row', async () => {
    let painted = 0;
    const counted = ({ label }) => ({
      label,
      get text() {
        painted++;
        return this.label;
      },
    });
    const [element, state] = await withState(
      { items: items().map(counted) },
      `<p be-repeated="{list: 'items', transform: {p: 'text'}}"></p>`,
      'hidden',
    );
    painted = 0;
    await change(() => (state.items[7].label = 'new'));
    expect([painted, element.querySelectorAll('p')[7].textContent]).to.eql([1, 'new']);
  });
});

describe('reactive data', () => {
  it("has one identity: a row's item is the list's, and searches find it", async () => {
    const raw = { name: 'a' };
    const [element, state] = await withState(
      { list: [raw], chosen: null },
      '<p be-repeated="t of list" be-observant="t === chosen"></p>',
    );
    const item = itemOf(element.lastChild);
    expect(item).to.equal(state.list[0]).and.equal(reactive(raw));
    await assign(state, {
      chosen: raw,
      copy: state.list.filter(Boolean),
      set: new Set(state.list),
    });
    expect(element.textContent).to.equal('true');
    for (const one of [raw, item])
      expect([state.list.indexOf(one), state.copy.includes(one), state.set.has(one)]).to.eql([
        0,
        true,
        true,
      ]);
  });

  it('leaves instances, nodes and frozen objects as they are', () => {
    const values = [
      new Date(),
      new URL(location),
      document.body,
      Object.freeze({ a: {} }),
      new (class extends Array {})(),
    ];
    const state = reactive({ values });
    values.forEach((value, at) => expect(state.values[at]).to.equal(value));
    const late = reactive({ inner: {} });
    expect(Object.freeze(late).inner).to.eql({});
  });

  it('gives maps and sets all their methods', () => {
    const { map, set } = reactive({ map: new Map([['a', { n: 1 }]]), set: new Set([1, 2]) });
    const seen = [];
    map.forEach((value, key, owner) => seen.push(value === map.get(key), owner === map));
    expect([seen, [...map.keys()], [...map][0][1] === map.get('a')]).to.eql([
      [true, true],
      ['a'],
      true,
    ]);
    expect([[...set.add(3)], [...set.keys()], set.isSupersetOf(new Set([3]))]).to.eql([
      [1, 2, 3],
      [1, 2, 3],
      true,
    ]);
    expect([`${set}`, map instanceof Map]).to.eql(['[object Set]', true]);
  });

  it('is written again at any depth where it is handed on whole', async () => {
    const [element, state] =
      await scoped(`<p be-scoped="{tags: ['a'], flags: {on: false}, config: {a: {b: 1}}}"
      be-observant="{textContent: 'tags', class: 'flags', 'data-config': {vft: 'config', as: 'obj-attr'}, copy: {vft: 'config', clone: true}}"></p>`);
    await change(() => {
      state.tags.push('b');
      state.flags.on = true;
      state.config.a.b = 2;
    });
    expect([element.textContent, element.className, element.dataset.config]).to.eql([
      'a,b',
      'on',
      '{"a":{"b":2}}',
    ]);
    expect(structuredClone(element.copy)).to.eql({ a: { b: 2 } });
  });

  it('keeps text that was typed into a one-way field while other data changes', async () => {
    const [element, state] = await scoped(`<div be-scoped="{list: [{n: 1}]}">
      <input be-repeated="t of list.filter(t => t.n)" be-observant="t.n > 0"></div>`);
    element.querySelector('input').value = 'typed';
    await change(() => state.list.push({ n: 2 }) && state.list[0].n++);
    expect([...element.querySelectorAll('input')].map(({ value }) => value)).to.eql([
      'typed',
      'true',
    ]);
  });

  it('shows the inside of an instance after an action, a new list or a refresh', async () => {
    class Team {
      n = 0;
    }
    const [element, state] = await withState(
      { list: [new Team()] },
      '<p be-repeated="t of list" be-observant="t.n" be-noticed="t.n++"></p>',
    );
    await click(element.lastChild);
    expect(element.textContent).to.equal('1');
    await change(() => (state.list[0].n++, (state.list = [...state.list])));
    expect(element.textContent).to.equal('2');
    await change(() => (state.list[0].n++, refresh(element)));
    expect(element.textContent).to.equal('3');
  });

  it('lets a binding sort its list in place', async () => {
    const [element, state] = await scoped(
      '<div be-scoped="{list: [2, 1]}"><i be-repeated="n of list.sort()" be-observant=n></i></div>',
    );
    await change(() => state.list.push(0));
    expect(element.textContent).to.equal('012');
  });

  for (const statement of [
    '([1]).forEach(list.push, $el)',
    '([1]).map(set.add)',
    'set.keys().next()',
    'list[key].x = 1',
    'proto.x = 1',
  ]) {
    it(`is no way past the safety rules: ${statement}`, async () => {
      const state = { list: [], set: new Set(), key: '__proto__', proto: Object.prototype };
      const [element] = await withState(state, `<button be-noticed="${statement}"></button>`);
      await click(element.firstChild);
      expect(takeErrors().map(({ code }) => code)).to.eql(['refused']);
    });
  }

  it("is one with a host's object that a scope is given", async () => {
    const host = await mount(
      `<div be-scoped="{chosen: null}"><p be-repeated="t of list" be-observant="t.name, class.on: t === chosen" be-noticed="chosen = t"></p>
      <b be-observant=chosen.name></b><i be-noticed="chosen.name += '!'"></i><u be-noticed="list[0].name = 'c'"></u>
      <s be-noticed="list.splice(list.indexOf(chosen), 1)"></s></div>`,
      { list: [{ name: 'a' }, { name: 'b' }] },
    );
    for (const [tag, expected] of [
      ['p', 'a a'],
      ['i', 'a! a!'],
      ['u', 'c c'],
    ]) {
      await click(host.querySelector(tag));
      expect(texts(host, '.on, b').join(' ')).to.equal(expected);
    }
    await click(host.querySelector('s'));
    expect(host.list).to.eql([{ name: 'b' }]);
  });

  it('lets two bindings sort one list of dates', async () => {
    const sorter = '<p be-observant="days.sort((a, b) => a - b)[0].getTime()"></p>';
    const [element] = await withState({ days: [new Date(2), new Date(1)] }, sorter + sorter);
    expect(element.textContent).to.equal('11');
  });

  it("is not made of a host's own objects", async () => {
    const list = ['a'];
    const host = await mount('<div be-scoped><p be-observant="list.join()"></p></div>', { list });
    await change(() => host.list.push('b'));
    expect([host.textContent, host.list === list]).to.eql(['a', true]);
  });
});

describe('effect', () => {
  it('runs at once, then once per batch, until it is stopped', async () => {
    const state = reactive({ a: 1, b: 1, useB: false });
    const seen = [];
    const stop = effect(() => seen.push(state.useB ? state.b : state.a));
    expect(seen).to.eql([1]);
    await change(() => (state.a++, state.a++));
    await change(() => state.b++);
    await change(() => (state.useB = true));
    await change(() => (state.b++, stop()));
    expect(seen).to.eql([1, 3, 2]);
  });

  it('finds the page up to date', async () => {
    const [element, state] = await scoped('<p be-scoped="{n: 1}" be-observant=n></p>');
    const seen = [];
    const stop = effect(() => seen.push(`${state.n} ${element.textContent}`));
    await change(() => state.n++);
    stop();
    expect(seen).to.eql(['1 1', '2 2']);
  });

  it('is not set off by its own changes, or by pushing', async () => {
    const state = reactive({ runs: 0, log: [] });
    effect(() => state.runs++ + state.log.push(1));
    effect(() => state.log.push(2));
    const last = reactive(['a', 'b']);
    effect(() => last.push('c') && last.length > 2 && last.shift());
    await settled();
    expect([state, last]).to.eql([{ runs: 1, log: [1, 2] }, ['b', 'c']]);
  });

  it('reports what it throws, and goes on; and reports a cycle', async () => {
    const state = reactive({ text: '1', a: 0, b: 0 });
    const seen = [];
    effect(() => seen.push(JSON.parse(state.text)));
    await assign(state, { text: '{' });
    await assign(state, { text: '2' });
    expect([seen, takeErrors().map(({ code }) => code)]).to.eql([[1, 2], ['exception']]);
    const stops = [effect(() => (state.a = state.b + 1)), effect(() => (state.b = state.a + 1))];
    await settled();
    for (const stop of stops) stop();
    expect(takeErrors().map(({ code }) => code)).to.eql(['limit']);
  });
});

describe('reactive(this)', () => {
  const MARKUP = '<p be-observant="total"></p><i be-repeated="n of items" be-observant=n></i>';
  const define = (tag) =>
    customElements.define(
      tag,
      class extends HTMLElement {
        items = [1];
        constructor() {
          super();
          this.rate = 1;
          reactive(this);
        }
        get total() {
          return this.rate * this.items.reduce((sum, n) => sum + n, 0);
        }
      },
    );

  it("tracks an element's fields in place, for its getters too", async () => {
    const tag = uniqueTag();
    define(tag);
    const [element] = await scoped(`<${tag}>${MARKUP}</${tag}>`);
    await change(() => element.items.push(2));
    await assign(element, { rate: 10 });
    expect(texts(element, 'p, i')).to.eql(['30', '1', '2']);
  });

  it('holds when the class comes after the markup and after a value', async () => {
    const tag = uniqueTag();
    const [element] = await scoped(`<${tag}>${MARKUP}<b be-observant=rate></b></${tag}>`);
    await assign(element, { items: [5], rate: 2 });
    define(tag);
    await until(() => texts(element, 'p')[0] === '10');
    await change(() => element.items.push(1));
    await assign(element, { rate: 3 });
    expect(texts(element, 'p, i, b')).to.eql(['18', '5', '1', '3']);
  });
});

describe('a Lit host', () => {
  const define = (tag) =>
    customElements.define(
      tag,
      class extends LitElement {
        static properties = { first: {} };
        constructor() {
          super();
          this.first = 'a';
          this.list = ['x'];
        }
        get full() {
          return `${this.first}!`;
        }
        shout() {
          return this.first.toUpperCase();
        }
        render() {
          return html`<be-hive></be-hive><slot></slot>
            <p be-observant="full + ' ' + shout()"></p>`;
        }
      },
    );

  it('writes no object again that an update has left as it was', async () => {
    const tag = uniqueTag();
    define(tag);
    const [element] = await scoped(`<${tag}><p be-observant="rows: rows.filter(Boolean)"></p>
      <input be-repeated="{list: 'rows', transform: {input: {value: 'n'}}}"></${tag}>`);
    let writes = 0;
    // As a grid does that tells of its selection whenever it gets rows.
    Object.defineProperty(element.firstChild, 'rows', {
      set() {
        element.first = `${++writes}`;
      },
    });
    const update = async (action) => {
      action();
      await new Promise((resolve) => setTimeout(resolve, 20));
    };
    await update(() => (element.rows = [{ n: 1 }]));
    element.querySelector('input').value = 'typed';
    await update(() => (element.first = 'other'));
    expect([writes, element.querySelector('input').value]).to.eql([1, 'typed']);
    await update(() => (element.rows[0].n++, element.requestUpdate()));
    expect([writes, element.querySelector('input').value]).to.eql([2, '2']);
  });

  it('keeps the rows of a getter that makes its items anew, until their data is another', async () => {
    const tag = uniqueTag();
    define(tag);
    Object.defineProperty(customElements.get(tag).prototype, 'wrapped', {
      get() {
        return (this.teams ?? []).map((team) => ({ team, since: new Date(0) }));
      },
    });
    const [element] = await scoped(
      `<${tag}><input be-repeated="row of wrapped" be-bound=row.team.name></${tag}>`,
    );
    const update = async (properties) => {
      await Object.assign(element, properties).updateComplete;
      await settled();
      return element.querySelector('input');
    };
    const input = await update({ teams: [{ name: 'a' }], first: 'b' });
    expect(await update({ first: 'c' })).to.equal(input);
    await type(await update({ teams: [{ name: 'a' }], first: 'd' }), 'typed');
    expect(element.teams).to.eql([{ name: 'typed' }]);
  });

  it('shows a move between inner lists after requestUpdate', async () => {
    const tag = uniqueTag();
    define(tag);
    const [element] = await scoped(
      `<${tag}><p be-repeated="column of list"><i be-repeated="card of column" be-observant=card></i></p></${tag}>`,
    );
    await assign(element, { list: [['x'], []] });
    element.list[1].push(element.list[0].pop());
    element.requestUpdate();
    await until(() => texts(element, 'p').join() === ',x');
  });

  it('is followed through many updates in one task', async () => {
    const tag = uniqueTag();
    define(tag);
    const [element] = await scoped(`<${tag}><b be-observant=full></b></${tag}>`);
    for (let turn = 1; turn <= 150; turn++)
      await Object.assign(element, { first: `${turn}` }).updateComplete;
    await until(() => element.textContent === '150!');
  });

  for (const isLate of [false, true]) {
    it(`is read again after each update${isLate ? ', if it is defined late too' : ''}`, async () => {
      const tag = uniqueTag();
      if (!isLate) define(tag);
      const [element] =
        await scoped(`<${tag}><b be-observant=full></b><i be-repeated="x of list" be-observant=x></i>
        <input be-observant="list.length > 0"></${tag}>`);
      if (isLate) define(tag);
      await until(() => element.shadowRoot?.querySelector('p')?.textContent === 'a! A');
      element.querySelector('input').value = 'typed';
      element.first = 'b';
      element.list.push('y');
      await element.updateComplete;
      await settled();
      expect([...texts(element.shadowRoot, 'p'), ...texts(element, 'b, i')]).to.eql([
        'b! B',
        'b!',
        'x',
        'y',
      ]);
      expect(element.querySelector('input').value).to.equal('typed');
    });
  }
});
