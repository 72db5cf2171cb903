import { defineScope, effect, enhance, reactive, scopeOf } from 'be-kit';
import { realClick, realType } from '../input.js';
import {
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
import { change, render, scoped, uniqueName, withState } from './helpers.js';

const codes = () => takeErrors().map(({ code }) => code);

describe('be-scoped', () => {
  it('gives each element a state of its own, apart from the element', async () => {
    const form = `<form be-scoped="{title: 'a', id: 1, hidden: true, list: []}" be-noticed="click: list.push(id)"
      be-observant="data-seen: title + ' ' + hidden + list.length"></form>`;
    const [one, other] = (await render(form + form)).children;
    await click(one);
    expect([one.dataset.seen, other.dataset.seen]).to.eql(['a true1', 'a true0']);
    expect([one.title, one.id, one.hidden]).to.eql(['', '', false]);
  });

  it('is there for the attributes that are written before it', async () => {
    const [input] = await scoped(
      `<input name=first-name be-bound be-scoped="{'first-name': 'a'}">`,
    );
    expect(input.value).to.equal('a');
  });

  for (const [value, code] of [
    ['{open: !false}', 'bad-json'],
    ['cart {id: }', 'bad-json'],
    ['open: false', 'bad-option'],
    ['[1]', 'bad-option'],
    ['5', 'bad-option'],
    ['{"__proto__": {}}', 'refused'],
  ]) {
    it(`reports ${value}`, async () => {
      await render(`<p be-scoped='${value}'></p>`);
      expect(codes()).to.eql([code]);
    });
  }

  it('assigns only the names whose written value changed', async () => {
    const [element, state] = await scoped(
      `<p be-scoped="{a: 1, b: 1, c: {x: 1, y: [2]}, d: 1}"></p>`,
    );
    Object.assign(state, { a: 5, b: 5, c: 5, d: 5 });
    await change(() => element.setAttribute('be-scoped', '{c: {y: [2], x: 1}, a: 1, b: 2, e: 3}'));
    expect(scopeOf(element)).to.equal(state).and.eql({ a: 5, b: 2, c: 5, d: 5, e: 3 });
    await change(() => element.setAttribute('be-scoped', '{a: '));
    expect([codes(), scopeOf(element).a]).to.eql([['bad-json'], 5]);
  });

  it('lasts as long as its element, in the page or out of it', async () => {
    const [element] = await scoped(`<p be-scoped="{n: 0}" be-noticed="n++" be-observant="n"></p>`);
    const box = element.parentNode;
    await click(element);
    await change(() => element.remove());
    await change(() => box.append(element));
    await click(element);
    expect(element.textContent).to.equal('2');
  });

  it('may come to an element, and leave it', async () => {
    const host = await mount('<div><p be-observant="n"></p></div>', { n: 'host' });
    const div = host.firstChild;
    await change(() => div.setAttribute('be-scoped', '{n: 1}'));
    expect(host.textContent).to.equal('1');
    await change(() => div.removeAttribute('be-scoped'));
    expect([host.textContent, scopeOf(div), div.attributes.length]).to.eql(['host', undefined, 0]);
    await change(() => enhance(div, 'be-scoped', { n: 2 }));
    expect(host.textContent).to.equal('2');
  });

  it('is reached by the JSON forms and sentences', async () => {
    const [element, state] = await withState(
      { n: 1, on: false, take: (self, value) => (self.n = value) },
      `<i be-observant="of n"></i><b be-observant="{textContent: {vft: 'n', skipInit: true}}">-</b>
      <template be-switched="{if: 'on'}"><u>on</u></template>
      <button value=7 be-noticed="{click: ['take', {prop: 'on', toggleProp: true}, {prop: 'fresh', val: 1}]}"></button>`,
    );
    expect(texts(element, 'i, b, u')).to.eql(['1', '-']);
    await click(element.querySelector('button'));
    expect([texts(element, 'i, b, u'), state.fresh]).to.eql([['7', '7', 'on'], 1]);
  });

  it('works in a shadow root, where outer scopes are out of reach', async () => {
    const box =
      await render(`<div be-scoped="{a: 1, b: 1}"><div id=host><template shadowrootmode=open>
      <be-scoped></be-scoped><be-observant></be-observant><i></i>
      <p be-scoped="{b: 2}" be-observant="(a ?? 'none') + ' ' + b"></p></template></div></div>`);
    const root = box.querySelector('#host').shadowRoot;
    expect(texts(root, 'p')).to.eql(['none 2']);
    expect(scopeOf(root.querySelector('i')).a).to.equal(1);
  });

  it("adopts a server's rows", async () => {
    const box = document.createElement('ul');
    box.setAttribute('be-scoped', '{"teams": [{"name": "Ops"}, {"name": "Web"}]}');
    const row = (text) =>
      `<li be-scoped="{n: 0}" be-noticed="n++" be-observant="t.name + ' ' + n">${text}</li>`;
    box.innerHTML = `<template be-repeated="t of teams" data-cnt=2>${row('')}</template>${row('Ops 0')}${row('Web 0')}`;
    const sent = [...box.querySelectorAll('li')];
    (await render('')).append(box);
    await settled();
    await click(sent[0]);
    await change(() => scopeOf(box).teams.reverse());
    expect([...box.querySelectorAll('li')]).to.have.ordered.members(sent.toReversed());
    expect(texts(box, 'li')).to.eql(['Web 0', 'Ops 1']);
  });
});

describe('a name', () => {
  const READER = '<p be-observant="n">none</p>';

  for (const [what, html, expected] of [
    [
      "the element's own scope's first",
      `<div be-scoped="{n: 1}"><p be-scoped="{n: 2}" be-observant=n></p>`,
      '2',
    ],
    [
      'found past a scope that lacks it',
      `<div be-scoped="{n: 1}"><div be-scoped="{m: 2}">${READER}`,
      '1',
    ],
    ['declared by null too', `<div be-scoped="{n: 1}"><div be-scoped="{n: null}">${READER}`, ''],
    [
      "a row's before an outer scope's",
      `<div be-scoped="{n: 9}"><div be-repeated="n of 1">${READER}`,
      '1',
    ],
    [
      "an inner scope's before a row's",
      `<div be-repeated="n of 1" be-scoped="{n: 9}">${READER}`,
      '9',
    ],
    [
      "a template's, for its output",
      `<template be-scoped="{n: 3}" be-switched="n">${READER}</template>`,
      '3',
    ],
    [
      'not looked for past a marked host',
      `<div be-scoped="{n: 1}"><div data-is-hostish>${READER}`,
      'none',
    ],
    ["that host's own scope's", `<div be-scoped="{n: 1}" data-is-hostish>${READER}`, '1'],
    ['found past a dashed ancestor', `<div be-scoped="{n: 1}"><never-defined>${READER}`, '1'],
    ["the host's at last", `<div be-scoped="{m: 1}">${READER}`, 'host'],
  ]) {
    it(`is ${what}`, async () =>
      expect(texts(await mount(html, { n: 'host' }), 'p')).to.eql([expected]));
  }

  it('is not declared by what every object has', async () => {
    const host = await mount('<p be-scoped be-observant="valueOf()"></p>', {
      valueOf: () => 'host',
    });
    expect(host.textContent).to.equal('host');
  });

  it('follows a scope that gains or loses it, and a move among scopes', async () => {
    const [outer] = await scoped(`<div be-scoped="{n: 1}">${READER}<div be-scoped></div></div>`);
    const [reader, inner] = outer.children;
    await change(() => inner.append(reader));
    await change(() => (scopeOf(inner).n = 2));
    expect(reader.textContent).to.equal('2');
    await change(() => delete scopeOf(inner).n);
    expect(reader.textContent).to.equal('1');
  });

  it('is assigned where it is declared, and else in the nearest scope', async () => {
    const host = await mount(
      `<div be-scoped="{a: 0}"><div be-scoped><b be-observant="c"></b>
        <button be-noticed="a = 1; b = 1; c = 1; title = 'x'"></button></div></div>`,
      { b: 0 },
    );
    const button = host.querySelector('button');
    await click(button);
    expect([scopeOf(host.firstChild), scopeOf(button)]).to.eql([{ a: 1 }, { c: 1, title: 'x' }]);
    expect([host.b, host.title, texts(host, 'b')]).to.eql([1, '', ['1']]);
  });

  describe('among dashed ancestors', () => {
    const define = (tag, fields = {}) =>
      customElements.define(
        tag,
        class extends HTMLElement {
          constructor() {
            super();
            Object.assign(this, fields);
          }
        },
      );
    const nest = (app, card) =>
      scoped(`<${app}><${card}>${READER}<button be-noticed="n++"></button></${card}></${app}>`);

    it('is read and assigned on a further one that has it', async () => {
      const [app, card] = [uniqueTag(), uniqueTag()];
      define(app, { n: 1 });
      define(card);
      const [element] = await nest(app, card);
      await click(element.querySelector('button'));
      expect([texts(element, 'p'), element.n]).to.eql([['2'], 2]);
      await change(() => (element.firstChild.n = 7));
      expect(texts(element, 'p')).to.eql(['7']);
    });

    it('waits for the nearest to be defined, and for a further one to have it', async () => {
      const [app, card] = [uniqueTag(), uniqueTag()];
      const [element] = await nest(app, card);
      define(app, { n: 1 });
      await settled();
      expect(texts(element, 'p')).to.eql(['none']);
      define(card);
      await until(() => texts(element, 'p')[0] === '1');

      const late = uniqueTag();
      define(late);
      const [other] = await nest(late, card);
      await change(() => (other.n = 3));
      expect(texts(other, 'p')).to.eql(['3']);
    });
  });
});

describe('defineScope', () => {
  it('lays starting values over what make has not made of them', async () => {
    const name = uniqueName();
    defineScope(name, ({ tags, id }) => ({ tags: new Set(tags), url: `/${id}`, step: 1, n: 0 }));
    const [, state] = await scoped(`<p be-scoped="${name} {tags: ['a'], id: 5, step: 2}"></p>`);
    expect({ ...state, tags: [...state.tags] }).to.eql({
      tags: ['a'],
      url: '/5',
      id: 5,
      step: 2,
      n: 0,
    });
    expect(state.tags).to.be.instanceOf(Set);
  });

  it('takes an instance of a class, with private members', async () => {
    class Counter {
      #step = 2;
      items = [];
      get size() {
        return this.items.length;
      }
      add() {
        this.items.push(this.#step);
      }
    }
    const [element] = await withState(
      new Counter(),
      '<p be-noticed="add()" be-observant="size"></p>',
    );
    await click(element.firstChild);
    expect(element.textContent).to.equal('1');
  });

  it("follows an instance's setters, and names that it gains", async () => {
    class Counter {
      #count = 0;
      get count() {
        return this.#count;
      }
      set count(value) {
        this.#count = value;
      }
    }
    const [element, state] = await withState(
      new Counter(),
      `<p be-noticed="count++; tags = ['a']" be-observant="count + ' ' + tags"></p>`,
    );
    await click(element.firstChild);
    expect(element.textContent).to.equal('1 a');
    await change(() => state.tags.push('b'));
    expect(element.textContent).to.equal('1 a,b');
  });

  it('gives make plain values, and ends the effects of one that throws', async () => {
    const name = uniqueName();
    const store = reactive({ n: 0 });
    const seen = [];
    defineScope(name, (values) => {
      effect(() => seen.push(store.n));
      return values.fails ? JSON.parse('{') : structuredClone(values);
    });
    await scoped(`<p be-scoped="${name} {fails: true}"></p>`);
    await change(() => store.n++);
    expect([codes(), seen]).to.eql([['exception'], [0]]);
    expect((await scoped(`<p be-scoped="${name} {a: [1]}"></p>`))[1]).to.eql({ a: [1] });
  });

  it("keeps what was typed into a server's row before it came", async () => {
    const name = uniqueName();
    const row = '<input value=a be-bound=t.n>';
    const [element] = await scoped(
      `<p be-scoped=${name}><template be-repeated="t of list" data-cnt=1>${row}</template>${row}</p>`,
    );
    await type(element.lastChild, 'typed');
    await change(() => defineScope(name, () => ({ list: [{ n: 'a' }] })));
    expect([scopeOf(element).list, element.lastChild.value]).to.eql([[{ n: 'typed' }], 'typed']);
  });

  it('shares one object across the page and its shadow roots', async () => {
    const name = uniqueName();
    const store = { n: 0 };
    defineScope(name, () => store);
    const user = `<p be-scoped=${name} be-noticed="n++" be-observant=n></p>`;
    const box = await render(
      `${user}<div><template shadowrootmode=open><be-hive></be-hive>${user}</template></div>`,
    );
    const inner = box.lastChild.shadowRoot.lastChild;
    await click(inner);
    await change(() => reactive(store).n++);
    expect([box.firstChild.textContent, inner.textContent]).to.eql(['2', '2']);
    expect(scopeOf(inner)).to.equal(scopeOf(box.firstChild));
  });

  it('runs init before the bindings, once per visit, and ends its effects', async () => {
    const log = [];
    const name = uniqueName();
    defineScope(name, () => {
      const state = reactive({
        n: 0,
        init(element) {
          log.push(`init ${element.textContent}`);
          effect(() => log.push(`init's ${this.n}`));
          return () => log.push('end');
        },
      });
      effect(() => log.push(`make's ${state.n}`));
      return state;
    });
    const [element, state] = await scoped(`<p be-scoped=${name} be-observant=n>sent</p>`);
    const box = element.parentNode;
    expect(log.splice(0)).to.eql(["make's 0", 'init sent', "init's 0"]);
    await change(() => element.setAttribute('be-scoped', `${name} {n: 1}`));
    expect(log.splice(0)).to.have.members(["make's 1", "init's 1"]);
    await change(() => element.remove());
    await change(() => state.n++);
    expect(log.splice(0)).to.eql(['end']);
    await change(() => box.append(element));
    expect(log).to.eql(["make's 2", 'init 1', "init's 2"]);
  });

  it('makes no state for the pattern of a list', async () => {
    const name = uniqueName();
    let made = 0;
    defineScope(name, () => ({ id: ++made }));
    expect(
      texts(await render(`<p be-scoped=${name} be-repeated="n of 2" be-observant=id></p>`), 'p'),
    ).to.eql(['1', '2']);
  });

  it('has markup wait for it, and keeps what was typed meanwhile', async () => {
    const name = uniqueName();
    const [element, state] = await scoped(`<div be-scoped=${name}><p be-observant="!ready">sent</p>
      <b be-switched="!ready" hidden>loading</b><input be-bound=q><input be-bound=other>
      <button be-noticed="n++">Go</button></div>`);
    const [q, other] = element.querySelectorAll('input');
    await realClick(q);
    await realType('ab');
    await click(element.querySelector('button'));
    expect(takeErrors()[0].message).to.contain(`the scope "${name}" is not defined yet`);
    expect([state, texts(element, 'p, b')]).to.eql([undefined, ['sent']]);
    await change(() =>
      defineScope(name, () => ({ ready: true, q: 'first', other: 'first', n: 5 })),
    );
    expect([texts(element, 'p, b'), q.value, other.value]).to.eql([['false'], 'ab', 'first']);
    expect(scopeOf(element)).to.include({ q: 'ab', n: 5 });
  });

  for (const [what, make, code] of [
    ['throws', () => JSON.parse('{'), 'exception'],
    ['gives nothing', () => undefined, 'bad-option'],
    ['is asynchronous', async () => ({}), 'bad-option'],
    ['has an init that rejects', () => ({ init: async () => JSON.parse('{') }), 'exception'],
  ]) {
    it(`reports a make that ${what}`, async () => {
      const name = uniqueName();
      defineScope(name, make);
      const [element] = await scoped(`<p be-scoped=${name} be-observant=n>sent</p>`);
      expect([codes(), element.textContent]).to.eql([[code], 'sent']);
    });
  }

  it('refuses bad arguments at once', () => {
    expect(() => defineScope('a b', () => ({}))).to.throw(TypeError, 'a name like');
    expect(() => defineScope('a', {})).to.throw(TypeError);
  });
});

describe('scopeOf', () => {
  it('needs no wait after markup has been added', async () => {
    const box = await render('');
    box.innerHTML =
      '<div be-scoped="{n: 1}" be-computed="twice: n * 2"><p be-observant=twice></p></div>';
    const state = scopeOf(box.querySelector('p'));
    state.n++;
    expect(state.twice).to.equal(4);
    await settled();
    expect(box.textContent).to.equal('4');
  });

  it('finds the scope of a definition, past nearer ones', async () => {
    const definition = defineScope(uniqueName(), () => ({ n: 1 }));
    const [element, state] = await scoped(
      `<div be-scoped=${definition.name}><p be-scoped></p></div>`,
    );
    expect(scopeOf(element.firstChild, definition)).to.equal(state);
    expect([scopeOf(document.body), scopeOf(null)]).to.eql([undefined, undefined]);
  });
});

describe('a form with an empty be-scoped', () => {
  it('takes a second field of one name for no news from the server', async () => {
    const [form, state] =
      await scoped(`<form be-scoped="{more: false}"><input name=q value=a be-bound><input name=q be-bound>
      <template be-switched=more><input name=q be-bound></template><input name=tags[] value=b be-bound><input name=tags[] value=c be-bound></form>`);
    expect([state.q, state.tags]).to.eql(['a', ['b', 'c']]);
    await type(form.firstChild, 'typed');
    await change(() => (state.more = true));
    expect(state.q).to.equal('typed');
  });

  it('takes names with brackets as servers do', async () => {
    const [, state] =
      await scoped(`<form be-scoped><input name=user[email] value=a be-bound><input name=lines[0][n] value=b be-bound>
      <input type=checkbox name=tags[] value=c checked be-bound></form>`);
    expect(state).to.eql({ user: { email: 'a' }, lines: [{ n: 'b' }], tags: ['c'] });
  });

  it("takes its state from the server's values, whatever the host has built in", async () => {
    const host =
      await mount(`<form be-scoped><input name=title value=Atlas be-bound><input type=hidden name=id value=4 be-bound>
      <input name=address.city value=Porto be-bound><input type=checkbox name=tags value=a checked be-bound>
      <input type=checkbox name=tags value=b be-bound><input type=number name=n value=2 be-bound></form>`);
    expect(scopeOf(host.firstChild)).to.eql({
      title: 'Atlas',
      id: '4',
      address: { city: 'Porto' },
      tags: ['a'],
      n: 2,
    });
    await type(host.querySelector('input'), 'Map');
    expect([scopeOf(host.firstChild).title, host.title]).to.eql(['Map', '']);
  });
});
