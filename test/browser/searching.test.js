import 'be-kit';
import { enhance } from 'be-kit/core.js';
import { html, render } from 'lit-html';
import { attribute } from './bindings/helpers.js';
import { assign, expect, mount, settled, texts, type } from './support.js';

const search = (options, content) =>
  mount(`<div ${attribute('be-searching', options)}>${content}</div>`);

describe('be-searching', () => {
  it('marks each occurrence in any case, also in nested elements', async () => {
    const host = await search({ forText: 'an' }, 'Banana <i>ANT</i>');
    expect([texts(host, 'mark'), host.textContent]).to.eql([['an', 'an', 'AN'], 'Banana ANT']);
  });

  it('minds the case with caseSensitive', async () => {
    expect(texts(await search({ forText: 'A', caseSensitive: true }, 'aA'), 'mark')).to.eql(['A']);
  });

  for (const forText of ['a.c', '(x', '[a-z]+', '\\d', '<b>', '$&', 'é', 0]) {
    it(`takes ${forText} as plain text`, async () => {
      const host = await search({ forText }, 'İ abc a.c (x [a-z]+ \\d &lt;b> $&amp; é 0');
      expect(texts(host, 'mark')).to.eql([String(forText)]);
    });
  }

  it("follows a field, and restores the nodes and the page's own marks", async () => {
    const host = await mount(`<input name=q>
      <p be-observant="of @q and assign to $0+beSearching:forText">one <mark>two</mark> <i>tone</i></p>`);
    const { firstChild: input, lastChild: p } = host;
    const [markup, nodes] = [p.innerHTML, [...p.childNodes]];
    await type(input, 'one');
    expect(texts(p, 'mark')).to.eql(['one', 'two', 'one']);
    await type(input, 'to');
    expect(texts(p, 'mark')).to.eql(['two', 'to']);
    await type(input, '');
    expect(p.innerHTML).to.equal(markup);
    expect([...p.childNodes]).to.have.ordered.members(nodes);
  });

  it("keeps the attribute's other options when script sets the text", async () => {
    const host = await search({ caseSensitive: true }, 'aA');
    enhance(host.firstChild, 'be-searching', { forText: 'A' });
    await settled();
    expect(texts(host, 'mark')).to.eql(['A']);
  });

  it('restores the text when the attribute is removed', async () => {
    const { firstChild: div } = await search({ forText: 'a' }, 'banana');
    div.removeAttribute('be-searching');
    await settled();
    expect([div.innerHTML, div.childNodes.length]).to.eql(['banana', 1]);
  });

  it('marks rows that come and change', async () => {
    const list = attribute('be-repeated', { list: 'items', transform: { li: '.' } });
    const host = await search({ forText: 'a' }, `<ul><li ${list}></li></ul>`);
    await assign(host, { items: ['ant', 'bee'] });
    await assign(host, { items: ['owl', 'lama'] });
    expect([texts(host, 'li'), texts(host, 'mark')]).to.eql([
      ['owl', 'lama'],
      ['a', 'a'],
    ]);
  });

  it("leaves nothing behind of a branch's bare text", async () => {
    const host = await search(
      { forText: 'a' },
      `<template be-switched='{"if":"on"}'>banana</template>`,
    );
    await assign(host, { on: true });
    await assign(host, { on: false });
    expect(host.textContent).to.equal('');
  });

  it('leaves fields, options and styles alone', async () => {
    const content = '<textarea>a</textarea><select><option>a</option></select><style>a {}</style>';
    expect((await search({ forText: 'a' }, content)).firstChild.innerHTML).to.equal(content);
  });

  it('does not double the marks of a copy', async () => {
    const host = await search({ forText: 'a' }, 'banana');
    const copy = await mount(host.innerHTML);
    expect(copy.innerHTML).to.equal(host.innerHTML);
  });
});

describe('be-searching, over text that others change', () => {
  const state = (host) => [host.textContent, texts(host, 'mark')];

  it("follows lit-html's rewrites, also to what the marked node had kept", async () => {
    const host = await search({ forText: 'an' }, '');
    for (const [word, marks] of [
      ['Banana', 2],
      ['Kiwi', 0],
      ['Banana', 2],
      ['B', 0],
      ['ant', 1],
      ['', 0],
      ['mango', 1],
    ]) {
      render(html`<p>${word}!</p>`, host.firstChild);
      await settled();
      expect(state(host)).to.eql([`${word}!`, Array(marks).fill('an')]);
    }
  });

  const changes = {
    'is rewritten as the search changes': [
      (text) => (text.data = 'Kiwi'),
      'Kiwi-',
      { forText: 'i' },
    ],
    'is appended to': [(text) => text.appendData('!'), 'ananas!-'],
    'is removed': [(text) => text.remove(), '-'],
    'is moved': [(text) => text.parentNode.append(text), '-ananas'],
    'is normalized': [(text) => text.parentNode.normalize(), 'ananas-'],
  };
  for (const [name, [change, expected, options]] of Object.entries(changes)) {
    it(`leaves nothing stale and loses nothing when a text ${name}`, async () => {
      const host = await search({ forText: 'an' }, 'ananas<b>-</b>');
      change(host.firstChild.firstChild);
      if (options) enhance(host.firstChild, 'be-searching', options);
      await settled();
      expect(host.textContent).to.equal(expected);
      enhance(host.firstChild, 'be-searching', { forText: '' });
      await settled();
      expect(state(host)).to.eql([expected, []]);
    });
  }

  it('shares a text with a search inside it', async () => {
    const host = await search({ forText: 'n' }, `<p be-searching='{forText: "a"}'>Banana</p>`);
    expect(state(host)).to.eql(['Banana', [...'anana']]);
    host.querySelector('p').firstChild.data = 'Melon';
    await settled();
    expect(state(host)).to.eql(['Melon', ['n']]);
  });

  it('puts no mark between cells, and none in text that is being edited', async () => {
    const host = await search(
      { forText: ' ' },
      '<table><tr><td>a b</td> <td></td></tr></table><p contenteditable>c d</p>',
    );
    expect([...host.querySelectorAll('mark')].map((mark) => mark.parentNode.localName)).to.eql([
      'td',
    ]);
  });

  it('does not break a chain by marking the text between its templates', async () => {
    const host = await search(
      { forText: 'or' },
      `<template be-switched='{if: "on"}'><p>A</p></template> or <template be-switched='{else: true}'><p>B</p></template>`,
    );
    await assign(host, { on: true });
    expect(texts(host, 'p, mark')).to.eql(['A', 'or']);
  });
});
