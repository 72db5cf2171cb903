import 'be-kit';
import { refresh } from 'be-kit/core.js';
import { allGot, attribute, got, notices, observes, probe } from '../bindings/helpers.js';
import { assign, click, expect, mount, settled, texts, type } from '../support.js';

/** Each of these hides the form's own member of that name. */
const NAMES = `id name action title hidden style dataset classList className elements length reset
  matches closest contains parentNode parentElement nodeType localName tagName children childNodes
  firstChild firstElementChild nextSibling previousSibling previousElementSibling nextElementSibling
  getAttribute getAttributeNames hasAttribute setAttribute removeAttribute toggleAttribute attributes
  querySelector querySelectorAll getRootNode isConnected ownerDocument shadowRoot host mode form
  addEventListener removeEventListener dispatchEvent insertBefore append remove cloneNode
  value type disabled content window constructor textContent`.split(/\s+/);
const FIELDS = NAMES.map((name) => `<input name=${name} value=field>`).join('');

const form = (attributes, content = '') => `<form ${attributes}>${FIELDS}${content}</form>`;
const read = (element, name) => Reflect.get(HTMLFormElement.prototype, name, element);

describe('a form whose fields have the names of its members', () => {
  it('gives each field to bindings by name', async () => {
    const host = await mount(form('', NAMES.map((name) => probe(`@${name}`)).join('')));
    expect(allGot(host)).to.eql(NAMES.map(() => 'field'));
  });

  it('lets bindings look through and past it', async () => {
    const inside = probe({ o: '#before' }) + probe({ o: '#after' }) + probe('x');
    const host = await mount(
      `<i id=before>a</i>${form('', inside)}${probe({ o: '#before' })}<i id=after>b</i>`,
      { x: 1 },
    );
    refresh(host);
    await settled();
    expect(allGot(host)).to.eql(['a', 'b', 1, 'a']);
  });

  it('is a source', async () => {
    const paths = ['id', 'dataset.kind', 'elements.title.value', 'value.value'];
    const host = await mount(
      form('id=order data-kind=rush', paths.map((vft) => probe({ oc: 'form', vft })).join('')),
    );
    expect(allGot(host)).to.eql(['order', 'rush', 'field', 'field']);
  });

  it('is a target', async () => {
    const map = {
      title: 'x',
      hidden: 'x',
      'dataset.n': 'x',
      'style.order': 'x',
      on: { vft: 'x', as: 'class' },
      lang: { vft: 'x', as: 'str-attr' },
    };
    const { firstChild } = await mount(form(observes(map)), { x: 1 });
    const values = ['title', 'hidden', 'className', 'lang'].map((name) => read(firstChild, name));
    expect(values).to.eql(['1', true, 'on', '1']);
    expect([read(firstChild, 'dataset').n, read(firstChild, 'style').order]).to.eql(['1', '1']);
  });

  it('is a host', async () => {
    const host = await mount(
      form('data-is-hostish', `<textarea be-bound=note></textarea>${probe('note')}`),
    );
    await type(host.querySelector('textarea'), 'typed');
    expect(got(host)).to.equal('typed');
  });

  it('has actions, and receives them', async () => {
    const own = notices({ reset: [{ prop: 'from', vft: 'id' }, { fire: 'cleared' }] });
    const host = await mount(
      form(`id=order ${own}`, `<b ${notices({ click: { toClosest: 'form', fn: 'reset' } })}></b>`),
    );
    host.querySelector('input').value = 'typed';
    await click(host.querySelector('b'));
    expect([host.from, host.querySelector('input').value]).to.eql(['order', 'field']);
  });

  it('holds be-bound controls, a select-all and a search', async () => {
    const host = await mount(
      form(
        `be-searching='{"forText":"te"}'`,
        `text<input type=checkbox id=all be-consensual='{"within":"form"}'>
        <input type=checkbox name=ok be-bound be-consensual-member><input type=radio name=size value=s be-bound>`,
      ),
      { size: 's' },
    );
    await click(host.querySelector('#all'));
    expect([host.ok, host.querySelector('[name=size]').checked, texts(host, 'mark')]).to.eql([
      true,
      true,
      ['te'],
    ]);
  });

  it('holds branches and rows', async () => {
    const list = attribute('be-repeated', { list: 'items', key: '.', transform: { p: '.' } });
    const host = await mount(
      form('', `<template be-switched='{"if":"on"}'><p ${list}></p></template>`),
      { on: true, items: ['a', 'b'] },
    );
    await assign(host, { items: ['b', 'a', 'c'] });
    expect(texts(host, 'p')).to.eql(['b', 'a', 'c']);
    await assign(host, { on: false });
    expect(texts(host, 'p')).to.eql([]);
  });

  for (const minMem of [false, true]) {
    it(`is a branch, with minMem ${minMem}`, async () => {
      const host = await mount(
        `<template ${attribute('be-switched', { if: 'on', minMem })}>${form('', '<p be-observant="of on"></p>')}</template>`,
      );
      for (const on of [true, false, true]) {
        await assign(host, { on });
        expect(texts(host, 'p')).to.eql(on ? ['true'] : []);
      }
    });
  }

  it('is a row, from a template or as its own pattern', async () => {
    const list = attribute('be-repeated', { list: 'items', key: '.', transform: { p: '.' } });
    const host = await mount(
      `<template ${list}>${form('', '<p></p>')}</template>${form(list, '<p></p>')}`,
    );
    for (const items of [['a', 'b'], ['b', 'c', 'a'], ['c'], []]) {
      await assign(host, { items });
      expect(texts(host, 'p')).to.eql([...items, ...items]);
    }
  });

  it('is the content of a defined element', async () => {
    const config = {
      tagName: 'test-field-names',
      propDefaults: { note: 'a' },
      transform: { p: 'note' },
    };
    const host = await mount(
      `<template ${attribute('be-definitive', { config })}>${form('', '<p></p>')}</template><test-field-names></test-field-names>`,
    );
    await assign(host.lastChild, { note: 'b' });
    expect(texts(host.lastChild.shadowRoot, 'p')).to.eql(['b']);
  });
});

describe('a name with quotes or brackets', () => {
  for (const name of ['user[email]', 'tags[]', 'a"b', "it's", 'a\\b']) {
    it(`works for ${name}`, async () => {
      const input = (more) => `<input name="${name.replace('"', '&quot;')}" ${more}>`;
      const probes = probe(`@${name}`) + probe({ ona: name });
      const host = await mount(`<form>${input('be-bound')}${probes}</form>
        <form>${input('type=radio value=a')}${input('type=radio value=b')}${probes}</form>`);
      await type(host.querySelector('input'), 'typed');
      await click(host.querySelector('[value=b]'));
      expect([host[name], ...allGot(host)]).to.eql(['typed', 'typed', 'typed', 'b', 'b']);
    });
  }
});
