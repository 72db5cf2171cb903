import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { eventually, textsOf, useInspectedPages } from './support.js';

const MARKUP = `
  <main><p id="a" be-noticed="{}"></p><p id="b" be-noticed="{}"></p><p id="plain"></p></main>
  <section><i id="c" be-noticed="{}"></i></section>
  <x-box><template shadowrootmode="open"><be-hive></be-hive><u be-noticed="{}"></u></template></x-box>
  <form><input name="parentNode"><input name="id"></form>`;

describe("the inspector's feed", () => {
  const open = useInspectedPages();

  async function assertFeed(change, expected) {
    const { page, panel, show } = await open(MARKUP, { scripts: ['be-kit.js', 'inspect.js'] });
    await show('Changes');
    await page.evaluate(change);
    const read = async () =>
      (await textsOf(panel.locator('.line'))).map((line) => line.replace(/ \d\d:\d\d:\d\d/, ''));
    await eventually(read, expected);
    return panel;
  }

  it('reports an inserted element, and an attribute set on one that was there', () =>
    assertFeed(() => {
      document.getElementById('plain').setAttribute('be-searching', '');
      document.body.append(document.getElementById('c').cloneNode());
    }, ['added i#c be-noticed: entered the page', 'added p#plain be-searching']));

  it('reports a removed subtree, and a removed attribute', () =>
    assertFeed(() => {
      document.getElementById('a').removeAttribute('be-noticed');
      document.querySelector('x-box').remove();
    }, ['removed p#a be-noticed', 'removed u be-noticed: left the page']));

  it('reports new options from an attribute and from script', () =>
    assertFeed(async () => {
      const { enhance } = await import('/dist/be-kit.js');
      document.getElementById('a').setAttribute('be-noticed', "{click: 'go'}");
      enhance(document.getElementById('b'), 'be-noticed', { click: 'go' });
    }, [
      "reconfigured p#a be-noticed: {} → {click: 'go'}",
      'reconfigured p#b be-noticed: options from script',
    ]));

  it('reports a move among siblings', () =>
    assertFeed(
      () => document.querySelector('main').append(document.getElementById('a')),
      ['moved p#a be-noticed'],
    ));

  it("reports an ancestor's move, through a shadow root too", () =>
    assertFeed(
      () => document.querySelector('main').append(...document.querySelectorAll('section, x-box')),
      ['moved i#c be-noticed', 'moved u be-noticed'],
    ));

  it('reports a move between roots as one move', () =>
    assertFeed(
      () => document.querySelector('x-box').shadowRoot.append(document.getElementById('c')),
      ['moved i#c be-noticed'],
    ));

  it('leaves out what was undone, and elements that are not enhanced', () =>
    assertFeed(() => {
      const [a, b, plain] = document.querySelectorAll('p');
      document.body.append(a);
      b.before(a);
      b.setAttribute('be-noticed', '{ }');
      b.setAttribute('be-noticed', '{}');
      document.body.appendChild(a.cloneNode()).remove();
      plain.remove();
      document.getElementById('c').remove();
    }, ['removed i#c be-noticed: left the page']));

  it('goes on in a form whose fields hide its members', () =>
    assertFeed(() => {
      const form = document.querySelector('form');
      form.append(document.getElementById('c').cloneNode());
      form.setAttribute('be-noticed', '{}');
    }, ['added i#c be-noticed', 'added form be-noticed']));

  it('puts a large batch on one line, and can be cleared', async () => {
    const panel = await assertFeed(() => {
      const pattern = document.getElementById('c');
      for (let count = 0; count < 1000; count++) document.body.append(pattern.cloneNode());
    }, ['added 1,000 elements be-noticed: entered the page']);
    await panel.getByRole('button', { name: 'Clear' }).click();
    assert.deepEqual(await textsOf(panel.locator('.line, .empty')), ['No changes yet.']);
  });

  it('keeps no removed element alive', async () => {
    const { page, lists } = await open(MARKUP, { scripts: ['be-kit.js', 'inspect.js'] });
    await page.evaluate(() => {
      const host = document.querySelector('x-box');
      globalThis.gone = [host, host.shadowRoot.lastChild].map((node) => new WeakRef(node));
      host.remove();
    });
    await lists('#Changes', ['Changes 1']);
    await eventually(async () => {
      await page.requestGC();
      return page.evaluate(() => globalThis.gone.filter((reference) => reference.deref()).length);
    }, 0);
  });
});
