// Each slip is warned of, and then written as the warning says, which must work and be quiet.
import { press, realClick } from '../input.js';
import { expect, until } from '../support.js';
import { messagesOf, openPage, warningsOf } from './support.js';

let page;

/** Replaces the page's content, and resolves to the warnings that this gives. */
function show(html, properties) {
  page.warnings.length = page.errors.length = 0;
  page.document.body.innerHTML = html;
  Object.assign(page.document.body.firstChild, properties);
  return warningsOf(page);
}

function showInHost(html, properties) {
  return show(`<div id=host data-is-hostish>${html}</div>`, properties);
}

/** The piece of the only warning that is in the pattern's group. */
async function fixFrom(html, pattern, properties) {
  const warnings = await showInHost(html, properties);
  expect(warnings).to.have.length(1);
  expect(warnings[0]).to.match(pattern);
  return pattern.exec(warnings[0])[1];
}

async function showQuiet(html, properties) {
  expect([...(await showInHost(html, properties)), ...page.errors]).to.eql([]);
  return page;
}

describe('development warnings', () => {
  beforeEach(async () => (page = await openPage('')));

  describe('on literals that read like bindings', () => {
    const SOURCES = '<input name=qty value=3><b id=sum>3</b><i itemprop=price>3</i>';
    const shows = (binding) => `${SOURCES}<p id=a be-observant="{title: ${binding}}"></p>`;
    const acts = (options) =>
      `${SOURCES}<button id=a be-noticed="{click: {${options}}}">Go</button>`;

    for (const text of ['@qty', '#sum', '|price', '/n']) {
      it(`mend a binding to ${text}`, async () => {
        const state = { n: 3 };
        const alone = await fixFrom(shows(`{val: '${text}'}`), /Write (.*) in place/, state);
        expect((await showQuiet(shows(alone), state)).a.title).to.equal('3');
        const withMore = (source) => shows(`{${source}, as: 'str-attr'}`);
        const origin = await fixFrom(
          withMore(`val: '${text}'`),
          /Write (.*) in place of val/,
          state,
        );
        expect((await showQuiet(withMore(origin), state)).a.title).to.equal('3');
      });
    }

    it('mend an action', async () => {
      const written = acts("prop: 'n', fire: 'set', fn: 'note', val: '@qty'");
      const fix = await fixFrom(written, /Write (.*) in place of prop, fire, fn and val/);
      const seen = [];
      await showQuiet(acts(fix), { n: 0, note: (value) => seen.push(value) });
      page.host.addEventListener('set', ({ detail }) => seen.push(detail));
      page.a.click();
      expect([page.host.n, ...seen]).to.eql(['3', '3', '3']);
    });

    it('can be told that the text is meant', async () => {
      const option = await fixFrom(shows("{val: '@qty'}"), /is meant, add (.*)\.$/);
      expect((await showQuiet(shows(`{val: '@qty', ${option}}`))).a.title).to.equal('@qty');
    });

    it('leave text that names nothing in the page', async () => {
      const texts = ['@handle', '#fff', '/about', '/title', '-webkit-box'];
      await showQuiet(texts.map((text) => shows(`{val: '${text}'}`)).join(''));
    });
  });

  describe('on modifiers in JSON', () => {
    it('give options that do the same', async () => {
      const field = (entry) => `<input id=a be-noticed="{${entry}}">`;
      const fix = await fixFrom(field("'keydown.enter': 'n++'"), /Write (.*)\.$/);
      await showQuiet(field(fix), { n: 0 });
      await realClick(page.frameElement);
      page.a.focus();
      await press('x');
      await press('Enter');
      await until(() => page.host.n);
      expect([page.a.value, page.host.n]).to.eql(['x', 1]);
    });

    it('cover custom events, and can be told that the name is meant', async () => {
      const listens = (entry) => `<p id=a be-noticed="{${entry}}"></p>`;
      const written = listens("'cart-add.window': 'n++'");
      const fix = await fixFrom(written, /Write (.*)\. If/);
      const filter = await fixFrom(written, /that name, add (.*)\.$/);
      await showQuiet(
        listens(`${fix}, 'cart-add.window': {do: 'n += 10', ${filter}}, 'shown.bs.modal': 'n++'`),
        { n: 0 },
      );
      page.dispatchEvent(new page.Event('cart-add'));
      page.a.dispatchEvent(new page.Event('cart-add.window'));
      expect(page.host.n).to.equal(11);
    });
  });

  describe("on a transform's selectors", () => {
    const ROW = '<p class=card><span><b class=name></b></span></p>';
    const list = (selector, row = ROW) =>
      `<template be-repeated="{listVal: ['Tea'], transform: {'${selector}': '.'}}">${row}</template>`;

    for (const selector of ['.nme', 'name', '.crad b', 'p > b']) {
      it(`mend ${selector}`, async () => {
        const fix = await fixFrom(list(selector), /matches nothing.*?(?:mean|Write) "(.*?)"/);
        expect((await showQuiet(list(fix))).host.querySelector('b').textContent).to.equal('Tea');
      });
    }

    it('cover nested lists and defined elements', async () => {
      await fixFrom(list('i', `<i></i><div>${list('.nme')}</div>`), /"\.name"/);
      await fixFrom(list('b', `<div>${list('.name')}</div>`), /its own transform/);
      await fixFrom(
        `<template be-definitive="{config: {tagName: 'x-y', transform: {'.nme': 'a'}}}">${ROW}</template>`,
        /"\.name"/,
      );
    });

    it('leave what is in a branch, depends on the surroundings, or comes later', async () => {
      await showQuiet(
        list('p b', `<template be-switched=open>${ROW}</template>`) +
          list('.compact b') +
          list('#host b:nth-child(2)') +
          list('u', '<x-late></x-late>') +
          list(await fixFrom(list('.late'), /write "(.*)"\.$/), '<div id=a></div>'),
        { open: false },
      );
      page.a.innerHTML = '<s class=late></s>';
      await until(() => page.a.textContent === 'Tea');
    });
  });

  describe('on hosts', () => {
    it('name a value on data-is-hostish, once', async () => {
      const counter = (attribute) =>
        `<div ${attribute}><button be-noticed="n++"></button><i be-observant="n ?? 0"></i></div>`;
      await showInHost(counter('data-is-hostish="{n: 5}"'));
      expect(messagesOf(page)).to.eql([
        'data-is-hostish on <div>: its value "{n: 5}" is ignored. For state, move the value to be-scoped.',
      ]);
      expect((await showQuiet(counter('be-scoped="{n: 5}"'))).host.textContent).to.equal('5');
      await showQuiet(counter('data-is-hostish="true"') + counter('data-is-hostish=""'));
    });

    const defineOwn = (page) =>
      page.customElements.define(
        'x-own',
        class extends page.HTMLElement {
          open = false;
        },
      );

    for (const start of ['div data-is-hostish', 'x-own']) {
      it(`tell a <${start}> how to bind its own state`, async () => {
        const host = (name) =>
          `<${start} id=a be-observant="class.on: ${name}" be-noticed="click: ${name} = true">`;
        defineOwn(page);
        await show(host('open'));
        page.a.click();
        expect(messagesOf(page)).to.have.length(2);
        for (const message of messagesOf(page)) expect(message).to.match(/Write \$el\.open,/);
        expect(page.errors.join())
          .to.match(/not its own host/)
          .and.not.to.match(/wrap it/);

        await show(host('$el.open'));
        page.a.click();
        expect([...(await warningsOf(page)), ...page.errors]).to.eql([]);
        expect(page.a.className).to.equal('on');
      });
    }

    it('tell a list that is its own host to move the attribute', async () => {
      await show('<li data-is-hostish be-repeated="items"></li>');
      expect(messagesOf(page).join()).to.match(/Move data-is-hostish to an element around/);
    });

    it('tell so under another host only if the element has the name', async () => {
      await showQuiet('<p data-is-hostish be-observant="n: n"></p>', { n: 1 });
      page.host.innerHTML = '<p data-is-hostish be-observant="title: open"></p>'.repeat(2);
      page.host.firstChild.open = true;
      const [own, other] = await warningsOf(page);
      expect(own).to.match(/\$el\.open/);
      expect(other).to.match(/<div#host> has no property "open"/);
    });
  });

  describe('on a custom element with no value', () => {
    const defineAll = ({ customElements, HTMLElement }) => {
      const classes = {
        'x-badge': class extends HTMLElement {
          set count(count) {
            this.textContent = count;
          }
        },
        'x-plain': class extends HTMLElement {},
        'x-attribute': class extends HTMLElement {
          static observedAttributes = ['value'];
          attributeChangedCallback(name, before, text) {
            this.textContent = text;
          }
        },
        'x-level': class extends HTMLElement {
          static observedAttributes = ['level'];
          attributeChangedCallback(name, before, text) {
            this.textContent = text;
          }
        },
        'x-own': class extends HTMLElement {
          count = 0;
        },
        'x-field': class extends HTMLElement {
          value = '';
        },
        'x-setter': class extends HTMLElement {
          set value(text) {
            this.textContent = text;
          }
        },
        'x-box': class extends HTMLElement {
          checked = false;
        },
      };
      for (const [tag, type] of Object.entries(classes)) customElements.define(tag, type);
    };
    const scoped = (html) => `<div be-scoped="{n: 7}">${html}</div>`;

    it('name a field of the element, and never text in place of its content', async () => {
      defineAll(page);
      const [own, plain] = await show(
        scoped('<x-own be-observant="n"></x-own><x-plain be-observant="n"><b></b></x-plain>'),
      );
      expect(own).to.include('"count: …"');
      expect(plain).to.include('"name: …"');
    });

    for (const [tag, attribute] of [
      ['x-badge', 'be-observant="n"'],
      ['x-badge', 'be-observant="value: n"'],
      ['x-badge', 'be-bound="n"'],
      ['x-plain', 'be-observant="of n"'],
      ['x-attribute', 'be-observant="n"'],
      ['x-level', 'be-observant="n"'],
    ]) {
      it(`mend <${tag} ${attribute}>`, async () => {
        const markup = (written) => scoped(`<${tag} id=a ${written}></${tag}>`);
        defineAll(page);
        await show(markup(attribute));
        expect(messagesOf(page)).to.have.length(1);
        const [fix] = /be-\w+=".*?"/.exec(messagesOf(page)[0]);
        await show(markup(fix.replace('…', 'n')));
        expect(messagesOf(page)).to.eql([]);
        expect(page.a.textContent).to.equal('7');
      });
    }

    it('cover actions and transforms', async () => {
      defineAll(page);
      await show(
        `<x-plain id=a></x-plain><button id=b be-noticed="#a = 1"></button>
       <x-badge be-repeated="{listVal: [1], transform: {'x-badge': {value: '.'}}}"></x-badge>`,
      );
      page.b.click();
      await warningsOf(page);
      expect([...page.warnings].map(({ element }) => element.localName)).to.eql([
        'x-badge',
        'x-plain',
      ]);
    });

    const LEGITIMATE = scoped(`<x-field be-observant=n></x-field><x-field be-bound=n></x-field>
    <x-setter be-observant=n></x-setter><x-box be-observant=n></x-box>
    <x-plain be-observant="value: n"><i be-observant=value></i></x-plain>`);

    it('leave elements that have a value, or a use for one', async () => {
      defineAll(page);
      expect(await show(LEGITIMATE)).to.eql([]);
    });

    it('wait for the class', async () => {
      await show(LEGITIMATE + scoped('<x-badge id=a be-observant=n></x-badge>'));
      expect(messagesOf(page)).to.eql([]);
      defineAll(page);
      await until(() => page.warnings.length);
      await warningsOf(page);
      expect([...page.warnings].map(({ element }) => element.id)).to.eql(['a']);
    });
  });

  describe('on slips in words', () => {
    const sentence = (text) => `<input name=q value=Tea><p id=a be-observant="${text}"></p>`;

    it('mend the keywords of a sentence', async () => {
      for (const text of ['of @q and asign to title', 'of @q and assign too title']) {
        const fix = await fixFrom(sentence(text), /Did you mean "(.*)"\?$/);
        expect((await showQuiet(sentence(fix))).a.title).to.equal('Tea');
      }
      await showInHost(sentence('off @q'));
      expect(page.errors.join()).to.match(/\nDid you mean "of @q"\?$/);
    });

    it('cover arrows and be-sharing', async () => {
      const state = { todos: [{ done: true }], count: 1 };
      const counts = (name) => `<p be-observant="todos.filter(t => t.${name}).length"></p>`;
      const shares = (name) => `<p itemscope be-sharing><b itemprop=${name}></b></p>`;
      const done = await fixFrom(counts('dnoe'), /mean "(.*)"/, state);
      const count = await fixFrom(shares('cuont'), /mean "(.*)"/, state);
      await showQuiet(counts(done) + shares(count) + shares('author'), state);
      expect(page.host.textContent).to.equal('11');
    });
  });
});
