import 'be-kit';
import { attribute, expectErrors, notices, observes } from '../bindings/helpers.js';
import { assign, expect, mount } from '../support.js';

const MARKUP = '<u>markup</u>';
const repeat = (transform, html) =>
  `<template ${attribute('be-repeated', { list: 'items', transform })}>${html}</template>`;

/** Every way in which markup can put data into a property or an attribute of `<tag class=t>`. */
const routes = {
  'a bound property': (tag, name) => `<${tag} class=t ${observes({ [name]: 'x' })}></${tag}>`,
  'a sentence': (tag, name) =>
    `<${tag} class=t be-observant="of x and assign to ${name}"></${tag}>`,
  'a transform property': (tag, name) =>
    repeat({ '.t': { [name]: '.' } }, `<${tag} class=t></${tag}>`),
  'an action': (tag, name, val) =>
    `<${tag} class=t ${notices({ x: { toSelf: true, doInit: true, prop: name, val } })}></${tag}>`,
  'a bound attribute': (tag, name) =>
    `<${tag} class=t ${observes({ [name]: { vft: 'x', as: 'str-attr' } })}></${tag}>`,
  'a transform attribute': (tag, name) =>
    repeat({ '.t': [{}, {}, { [name]: '.' }] }, `<${tag} class=t></${tag}>`),
};

for (const [route, build] of Object.entries(routes)) {
  describe(`data written through ${route}`, () => {
    async function write(tag, name, x) {
      return (await mount(build(tag, name, x), { x, items: [x] })).querySelector('.t');
    }

    const refusals = [
      ['p', 'innerHTML', MARKUP],
      ['p', 'outerHTML', MARKUP],
      ['iframe', 'srcdoc', MARKUP],
      ['p', 'onclick', 'void 0'],
      ['a', 'href', 'javascript:void 0'],
      ['a', 'href', ' \u0001JaVa\tScri\npt:void 0'],
      ['a', 'href', ['javascript:void 0']],
      ['area', 'href', 'javascript:void 0'],
      ['iframe', 'src', 'javascript:void 0'],
      ['form', 'action', 'javascript:void 0'],
      ['button', 'formAction', 'javascript:void 0'],
      ['object', 'data', 'javascript:void 0'],
      ['script', 'src', '/none.js'],
      ['script', 'text', 'void 0'],
      ['script', 'textContent', 'void 0'],
    ];
    for (const [tag, name, value] of refusals) {
      it(`is refused as ${name} of ${tag}: ${JSON.stringify(value)}`, async () => {
        const element = await write(tag, name, value);
        expectErrors('refused');
        expect([element.hasAttribute(name), element.childNodes.length]).to.eql([false, 0]);
      });
    }

    const allowed = [
      ['a', 'href', '/search?q=javascript:'],
      ['a', 'title', 'javascript: a guide'],
      ['p', 'online', 'yes'],
    ];
    for (const [tag, name, value] of allowed) {
      it(`is allowed as ${name} of ${tag}: ${value}`, async () => {
        const element = await write(tag, name, value);
        expect(element.getAttribute(name) ?? element[name]).to.equal(value);
      });
    }
  });
}

describe('data', () => {
  it('stays text, however it is written', async () => {
    const row = repeat({ i: '.', b: ['', '.'] }, '<i></i><b></b><p be-observant="of $item"></p>');
    const host = await mount(`<p be-observant="of x"></p>${row}<textarea be-bound=x></textarea>`, {
      x: MARKUP,
      items: [MARKUP],
    });
    expect([host.textContent, host.querySelector('u')]).to.eql([MARKUP.repeat(4), null]);
  });

  it('takes the earlier address away when a link is refused, and recovers', async () => {
    const host = await mount(`<a ${observes({ href: 'x' })}></a>`, { x: '#safe' });
    for (const x of [new URL('javascript:void 0'), { toString: () => 'javascript:void 0' }]) {
      await assign(host, { x });
      expectErrors('refused');
      expect(host.firstChild.hasAttribute('href')).to.equal(false);
      await assign(host, { x: '#safe' });
      expect(host.firstChild.hash).to.equal('#safe');
    }
  });

  const asAttribute = (name) => observes({ [name]: { vft: 'x', as: 'str-attr' } });
  const cases = {
    'an SVG link': [`<svg><a ${asAttribute('href')} /></svg>`, 'javascript:void 0'],
    'an xlink': [`<svg><a ${asAttribute('xlink:href')} /></svg>`, 'javascript:void 0'],
    'the value of an SVG link': [
      `<svg><a ${observes({ 'href.baseVal': 'x' })} /></svg>`,
      'javascript:void 0',
    ],
    'an animated link': [`<svg><animate ${asAttribute('values')} /></svg>`, '#a;javascript:void 0'],
    'a protocol': [`<a href=x:1 ${observes({ protocol: 'x' })}></a>`, 'javascript'],
    'an upper-case attribute': [`<a ${asAttribute('HREF')}></a>`, 'javascript:void 0'],
    'a handler with no property': [`<p ${asAttribute('onFocusIn')}></p>`, 'void 0'],
    'a handler function': [`<p ${observes({ onclick: 'x' })}></p>`, () => {}],
    'the source of an SVG script': [
      `<svg><script ${observes({ 'href.baseVal': 'x' })}></script></svg>`,
      '/none.js',
    ],
    "a script's natural value": ['<script be-observant="of x"></script>', 'void 0'],
    "a script's text node": [
      `<script ${observes({ 'firstChild.data': 'x' })}> </script>`,
      'void 0',
    ],
    'a script in a row': [repeat({ script: '.' }, '<script></script>'), 'void 0'],
    "another element's HTML": [
      `<p ${observes({ 'firstChild.innerHTML': 'x' })}><i></i></p>`,
      MARKUP,
    ],
    'an attribute node': [
      `<a href=# ${observes({ 'attributes.href.value': 'x' })}></a>`,
      'javascript:void 0',
    ],
    'HTML by a marker': [`<p id=s>text</p><iframe -srcdoc=#s be-observant></iframe>`],
    'HTML by be-bound': ['<input be-bound=innerHTML>'],
  };
  for (const [target, [html, x]] of Object.entries(cases)) {
    it(`is refused as ${target}`, async () => {
      const host = await mount(html, { x, items: [x] });
      if (html.includes('be-bound')) await assign(host.firstChild, { value: MARKUP });
      expectErrors('refused');
    });
  }

  if (window.trustedTypes) {
    it('passes as HTML when it is a TrustedHTML', async () => {
      const x = window.trustedTypes.createPolicy('test', { createHTML: String }).createHTML(MARKUP);
      const host = await mount(`<p ${observes({ innerHTML: 'x' })}></p>`, { x });
      expect(host.firstChild.innerHTML).to.equal(MARKUP);
      await assign(host, { x: null });
      expect(host.firstChild.innerHTML).to.equal('');
    });
  }
});
