import { expect } from '../support.js';
import { messagesOf, openPage, warningsOf } from './support.js';

const SCOPE = `be-scoped="{open: false, user: {name: 'a'}, todos: [{title: 'a'}, {title: 'b', due: 1}]}"`;

describe('warnings of names', () => {
  for (const [what, html, expected] of [
    ['a scope', '<p be-switched="!opne"></p>', 'nothing declares "opne". Did you mean "open"?'],
    [
      'a computed name',
      '<p be-computed="total: 1" be-observant=totl></p>',
      'nothing declares "totl". Did you mean "total"?',
    ],
    [
      'a row',
      '<p be-repeated="todo of 1" be-observant=tood></p>',
      'nothing declares "tood". Did you mean "todo"?',
    ],
    [
      'a field',
      '<input type=checkbox be-bound=opem>',
      'nothing declares "opem". Did you mean "open"?',
    ],
    [
      "a scope's object",
      '<p be-observant=user.nmae></p>',
      '"user" has no "nmae". Did you mean "name"?',
    ],
    [
      'an item, once for all rows',
      '<p be-repeated="t of todos" be-observant="t.titel + \'!\'"></p>',
      'no item has "titel". Did you mean "title"?',
    ],
    [
      '$item',
      '<p be-repeated=todos be-observant=$item.titel></p>',
      'no item has "titel". Did you mean "title"?',
    ],
    [
      'a transform',
      `<p be-repeated="{list: 'todos', transform: {p: 'titel'}}"></p>`,
      'no item has "titel". Did you mean "title"?',
    ],
    ["a field's path", '<input be-bound=user.nmae>', '"user" has no "nmae". Did you mean "name"?'],
    ['a kept name', '<p be-persistent=opne></p>', 'nothing declares "opne". Did you mean "open"?'],
    [
      'a definition',
      '<p be-scoped=cart><b be-observant=a></b><b be-observant=b></b></p>',
      'the scope "cart" is not defined.',
    ],
  ]) {
    it(`name the nearest, for ${what}`, async () => {
      const messages = messagesOf(await openPage(`<div ${SCOPE}>${html}</div>`));
      expect(messages).to.have.length(1);
      expect(messages[0]).to.contain(expected);
    });
  }

  it('come with no host too, and for an action', async () => {
    const page = await openPage('');
    page.document.body.insertAdjacentHTML(
      'beforeend',
      `<div ${SCOPE}><p be-observant=missing></p><a be-noticed="opne = true"></a></div>`,
    );
    await page.kit.settled();
    page.document.querySelector('a').click();
    expect(await warningsOf(page)).to.eql([
      'be-noticed on <a>: nothing declares "opne". Did you mean "open"?',
      'be-observant on <p>: nothing declares "missing". Give the name a first value. Literal text needs quotes.',
    ]);
  });

  it('are not given for what markup declares later, or for what an item may lack', async () => {
    const page = await openPage(`<form ${SCOPE}><p be-observant="line1 + line2 + later"></p>
      <input name=line1 be-bound><input name=line2 be-bound><a be-noticed="later = 1"></a>
      <p be-repeated="t of todos" be-observant="t.due, class.on: t.editing"></p>
      <p itemscope be-sharing><b itemprop=static>sent</b></p></form>`);
    expect(messagesOf(page)).to.eql([]);
  });
});
