import 'be-kit';
import { activate } from 'be-kit/core.js';
import {
  assign,
  attach,
  click,
  expect,
  mount,
  settled,
  texts,
  uniqueTag,
  until,
} from '../support.js';
import {
  attribute,
  defineElement,
  emit,
  expectErrors,
  got,
  notices,
  observes,
  probe,
  recorder,
} from './helpers.js';

const bind = async (tag, name, x, as) =>
  (await mount(`<${tag} ${observes({ [name]: { vft: 'x', as } })}></${tag}>`, { x })).firstChild;
const paint = async (tag, name, x) =>
  (
    await mount(
      `<template ${attribute('be-repeated', { list: 'rows', transform: { [tag]: [{}, {}, { [name]: '.' }] } })}><${tag}></${tag}></template>`,
      { rows: [x] },
    )
  ).querySelector(tag);

describe('a reflected property', () => {
  for (const [tag, name, x, written] of [
    ['option', 'value', '', ''],
    ['progress', 'value', 0, '0'],
    ['p', 'tabIndex', -1, '-1'],
    ['img', 'alt', '', ''],
    ['li', 'value', 0, '0'],
    ['img', 'draggable', true, 'true'],
    ['p', 'draggable', false, 'false'],
    ['img', 'src', '', null],
    ['input', 'pattern', '', null],
    ['a', 'download', '', null],
    ['input', 'maxLength', -1, null],
    ['input', 'maxLength', '', null],
  ]) {
    it(`${name} of ${tag} gives ${JSON.stringify(written)} for ${JSON.stringify(x)}`, async () => {
      expect((await bind(tag, name, x)).getAttribute(name)).to.equal(written);
    });
  }

  for (const [tag, name, x] of [
    ['input', 'maxLength', 5],
    ['img', 'width', 5],
    ['input', 'pattern', 'a'],
    ['a', 'href', '#a'],
    ['label', 'htmlFor', 'a'],
    ['p', 'className', 'a'],
    ['p', 'contentEditable', true],
    ['p', 'spellcheck', false],
    ['p', 'dataset.rowId', 'a'],
    ['x-undefined', 'tabIndex', 0],
  ]) {
    it(`${name} of ${tag} loses its attribute for null`, async () => {
      const element = await bind(tag, name, x);
      expect(element.attributes).to.have.length(2);
      await assign(element.parentNode, { x: null });
      expect(element.getAttributeNames()).to.eql(['be-observant']);
    });
  }

  it('tells its readers when it is cleared', async () => {
    const host = await mount(
      `<b ${notices({ click: { prop: 'title', val: null } })}></b>${probe('title')}`,
      { title: 'a' },
    );
    await click(host.firstChild);
    expect([got(host), host.hasAttribute('title')]).to.eql(['', false]);
  });

  it('is left to a class that defines it anew', async () => {
    const element = await bind(defineElement(recorder('title', 'a')), 'title', null);
    expect(element.received).to.eql(['']);
  });
});

describe('an attribute', () => {
  for (const [name, off, on] of [
    ['draggable', 'false', 'true'],
    ['spellcheck', 'false', 'true'],
    ['contenteditable', 'false', 'true'],
    ['translate', 'no', 'yes'],
    ['autocomplete', 'off', 'on'],
    ['disabled', null, undefined],
    ['readonly', null, undefined],
  ]) {
    const routes = {
      'str-attr': (x) => bind('input', name, x, 'str-attr'),
      'bool-attr': (x) => bind('input', name, x, 'bool-attr'),
      'a transform': (x) => paint('input', name, x),
    };
    for (const [route, write] of Object.entries(routes)) {
      it(`${name} takes a boolean through ${route}`, async () => {
        expect((await write(false)).getAttribute(name)).to.equal(off);
        expect((await write(true)).getAttribute(name)).to.be.oneOf(on ? [on] : ['', 'true']);
      });
    }
  }

  it('aria-hidden is "true" or absent through bool-attr', async () => {
    expect([
      (await bind('p', 'aria-hidden', 1, 'bool-attr')).ariaHidden,
      (await bind('p', 'aria-hidden', 0, 'bool-attr')).ariaHidden,
    ]).to.eql(['true', null]);
  });

  it("of a component's own takes false as text", async () => {
    const element = await bind(
      defineElement(recorder('animated', true)),
      'animated',
      false,
      'str-attr',
    );
    expect(element.getAttribute('animated')).to.equal('false');
  });

  it('xlink:href gets its namespace', async () => {
    const host = await mount(
      `<svg><use ${observes({ 'xlink:href': { vft: 'x', as: 'str-attr' } })} /></svg>`,
      { x: '#a' },
    );
    expect(host.querySelector('use').href.baseVal).to.equal('#a');
    await assign(host, { x: null });
    expect(host.querySelector('use').href.baseVal).to.equal('');
  });
});

describe('styles, classes and sums', () => {
  for (const [name, wrap] of [
    ['style.backgroundColor', (x) => x],
    ['style', (x) => ({ 'background-color': x })],
  ]) {
    it(`${name} takes !important, and gives it up`, async () => {
      const element = await bind('p', name, wrap('red !important'));
      expect(element.style.cssText).to.equal('background-color: red !important;');
      await assign(element.parentNode, { x: wrap('red') });
      expect(element.style.cssText).to.equal('background-color: red;');
    });
  }

  it('takes the names that only script has for a style', async () => {
    const { style } = await bind('p', 'style', {
      cssFloat: 'left',
      webkitLineClamp: 2,
      WebkitTextStrokeWidth: '1px',
      '--myGap': 1,
    });
    expect(
      ['float', '-webkit-line-clamp', '-webkit-text-stroke-width', '--myGap'].map((name) =>
        style.getPropertyValue(name),
      ),
    ).to.eql(['left', '2', '1px', '1']);
  });

  it('keeps a class while any entry wants it', async () => {
    const on = (vft) => ({ vft, as: 'class' });
    const host = await mount(
      `<p ${observes({ 'border red': on('a'), 'border green': on('b'), border: on('c') })}></p>`,
      { a: true, b: false, c: false },
    );
    for (const [change, classes] of [
      [{}, 'border red'],
      [{ a: false, b: true }, 'border green'],
      [{ c: true, b: false }, 'border'],
      [{ c: false }, ''],
    ]) {
      await assign(host, change);
      expect([...host.firstChild.classList].sort().join(' ')).to.equal(classes);
    }
  });

  for (const [list, val, sum] of [
    [[1], [2], [1, 2]],
    [[1], 2, [1, 2]],
    [undefined, [2], [2]],
  ]) {
    it(`plusEq of ${JSON.stringify(val)} on ${JSON.stringify(list)} gives a new array`, async () => {
      const host = await mount(
        `<b ${notices({ click: { prop: 'list', plusEq: true, val } })}></b>`,
        { list: Object.freeze(list) },
      );
      await click(host.firstChild);
      expect(host.list).to.eql(sum);
    });
  }
});

describe('data', () => {
  for (const key of [
    'beNoticed',
    'beIgnore',
    'beMine',
    'isHostish',
    'cnt',
    'cntHidden',
    'idx',
    'switchedOff',
    'switchedName',
    'searchingFound',
  ]) {
    it(`cannot name ${key} in a dataset, and its other keys are written`, async () => {
      const element = await bind('p', 'dataset', { [key]: '{}', best: 1, count: 2 });
      expect(expectErrors('refused')[0].message).to.include(key);
      expect({ ...element.dataset }).to.eql({ best: '1', count: '2' });
    });
  }

  for (const key of ['setProperty', 'cssText', 'length']) {
    it(`cannot name ${key} in a style`, async () => {
      const { style } = await bind('p', 'style', { [key]: 'color: red', order: 1, notYetInCss: 1 });
      expectErrors('refused');
      expect([style.cssText, Object.hasOwn(style, 'setProperty'), style.notYetInCss]).to.eql([
        'order: 1;',
        false,
        undefined,
      ]);
    });
  }

  for (const item of [
    { nodeType: 1 },
    { nodeType: 9 },
    { cloneNode: 1, ownerElement: 1 },
    { cssText: '', setProperty: '' },
  ]) {
    it(`is no node for having ${JSON.stringify(item)}`, async () => {
      const rows = [{ ...item, innerHTML: 'a' }];
      const host = await mount(
        `<template be-repeated='{list: "rows"}'><input be-bound=$item.innerHTML></template>`,
        { rows },
      );
      await assign(host.lastChild, { value: 'b' });
      expect(rows[0].innerHTML).to.equal('b');
    });
  }

  for (const part of ['search', 'hash', 'pathname']) {
    it(`is refused as ${part} of a javascript: link, and of no other`, async () => {
      const link = (href) => `<a href="${href}" ${observes({ [part]: 'x' })}></a>`;
      const host = await mount(link('javascript:void(0)') + link('/a'), { x: 'b' });
      expectErrors('refused');
      expect([host.firstChild.href, host.lastChild[part].slice(1)]).to.eql([
        'javascript:void(0)',
        'b',
      ]);
    });
  }

  it('clears srcdoc with null', async () => {
    const host = await mount(`<iframe srcdoc=a ${observes({ srcdoc: 'x' })}></iframe>`, {
      x: null,
    });
    expect(host.firstChild.hasAttribute('srcdoc')).to.equal(false);
  });

  if (window.trustedTypes) {
    it('stays a TrustedScriptURL', async () => {
      const x = window.trustedTypes
        .createPolicy('url', { createScriptURL: String })
        .createScriptURL('#a');
      const host = await mount(`<embed ${observes({ src: 'x' })}>`);
      let received;
      Object.defineProperty(host.firstChild, 'src', {
        get: () => '',
        set(value) {
          received = value;
        },
      });
      await assign(host, { x });
      expect(received).to.equal(x);
    });
  }
});

describe('events', () => {
  const outside = notices({ click: { listenTo: 'outside', prop: 'n', plusEq: true, val: 1 } });
  for (const [html, count] of [
    [`<nav style="display: none" ${outside}></nav>`, 0],
    [`<p style="visibility: hidden"><i ${outside}></i></p>`, 0],
    [`<nav popover ${outside}></nav>`, 0],
    [`<details><i ${outside}></i></details>`, 0],
    [`<p hidden><i style="display: contents" ${outside}></i></p>`, 0],
    [`<i style="display: contents" ${outside}></i>`, 1],
    [`<nav hidden style="display: block" ${outside}></nav>`, 1],
  ]) {
    it(`from outside reach ${html.replace(outside, '')} ${count} times`, async () => {
      const host = await mount(html, { n: 0 });
      await click(host);
      expect(host.n).to.equal(count);
    });
  }

  for (const listenTo of [undefined, 'window']) {
    it(`use up once only when the filter accepts them, with listenTo ${listenTo}`, async () => {
      const action = (val) => ({
        listenTo,
        prop: 'log',
        plusEq: true,
        val,
        eventFilter: { detail: val },
        eventListenerOptions: { once: true },
      });
      const host = await mount(`<b ${notices({ news: [action('a'), action('b')] })}></b>`);
      for (const detail of 'xbbaab') emit(host.firstChild, 'news', detail);
      expect(host.log).to.equal('ba');
    });
  }

  for (const listenTo of ['window', 'document', 'outside']) {
    it(`such as wheel can be prevented from ${listenTo}`, async () => {
      await mount(`<b ${notices({ wheel: { listenTo, preventDefault: true } })}></b>`);
      expect(
        document.body.dispatchEvent(new WheelEvent('wheel', { bubbles: true, cancelable: true })),
      ).to.equal(false);
    });
  }

  it('are not needed to follow "open" of a dialog or details', async () => {
    const host = await mount(
      `<details id=d data-is-hostish><summary></summary>${probe('open')}</details><dialog id=m></dialog>${probe('#d.open')}${probe('#m.open')}`,
    );
    const states = () => [...host.querySelectorAll('.probe')].map((one) => one.got);
    host.querySelector('dialog').show();
    await click(host.querySelector('summary'));
    expect(states()).to.eql([true, true, true]);
    host.querySelector('dialog').close();
    await settled();
    expect(states()).to.eql([true, true, false]);
  });
});

describe('stamped content', () => {
  it('is written to in the right places when a custom element adds a child', async () => {
    const tag = defineElement(
      class extends HTMLElement {
        static observedAttributes = ['icon'];
        attributeChangedCallback() {
          this.prepend(document.createElement('i'));
        }
      },
    );
    const host = await mount(
      `<template be-repeated='{list: "rows", transform: {b: "."}}'><${tag} icon><b></b><u be-observant="of $index"></u></${tag}></template>`,
      { rows: ['a'] },
    );
    expect([...host.lastChild.children].map((child) => child.textContent)).to.eql(['', 'a', '0']);
  });

  if ('customElementRegistry' in Element.prototype) {
    it('takes its classes from a scoped registry, also late ones', async () => {
      const customElementRegistry = new CustomElementRegistry();
      customElementRegistry.define('x-early', recorder('value'));
      const host = attach(Object.assign(document.createElement('div'), { rows: ['a'] }));
      const root = host.attachShadow({ mode: 'open', customElementRegistry });
      const content = `<x-early be-observant="of rows.0"></x-early><x-late be-observant="of rows.0"></x-late>`;
      root.innerHTML = `<template be-switched='{if: true}'>${content}</template><template be-repeated='{list: "rows"}'>${content}</template>`;
      activate(root);
      await settled();
      customElementRegistry.define('x-late', recorder('value'));
      await until(() => root.lastChild.received?.length);
      expect([...root.querySelectorAll(':not(template)')].map(({ received }) => received)).to.eql(
        Array(4).fill(['a']),
      );
    });
  }
});

describe('an activated frame', () => {
  let deactivate;
  afterEach(() => deactivate());

  async function mountInFrame(html, properties) {
    const frame = Object.assign(document.createElement('iframe'), {
      srcdoc: `<div data-is-hostish></div>`,
      width: 100,
    });
    await new Promise((resolve) => (attach(frame).onload = resolve));
    const host = Object.assign(frame.contentDocument.querySelector('div'), properties, {
      innerHTML: html,
    });
    deactivate = activate(frame.contentDocument);
    await settled();
    return host;
  }

  it('gets custom style properties, and tests media queries on itself', async () => {
    const host = await mountInFrame(
      `<template be-switched='{ifMediaMatches: "(max-width: 150px)"}'><p ${observes({ 'style.--gap': 'x' })}>narrow</p></template>`,
      { x: '4px' },
    );
    expect([texts(host, 'p'), host.lastChild.style.getPropertyValue('--gap')]).to.eql([
      ['narrow'],
      '4px',
    ]);
  });

  it('gives a bound value to an element that the frame defines late', async () => {
    const tag = uniqueTag();
    const host = await mountInFrame(`<${tag} be-bound=x></${tag}>`, { x: true });
    const { customElements, HTMLElement } = host.ownerDocument.defaultView;
    customElements.define(
      tag,
      class extends HTMLElement {
        checked = false;
      },
    );
    await until(() => host.firstChild.checked);
  });
});
