import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { useInspectedPages } from './support.js';

describe("the inspector's list of elements", () => {
  const open = useInspectedPages();

  for (const inspector of ['inspect.js', 'dev/inspect.js']) {
    for (const library of ['be-kit.js', 'dev/be-kit.js', 'be-kit.min.js', 'be-observant.js']) {
      for (const scripts of [
        [inspector, library],
        [library, inspector],
      ]) {
        it(`follows a value with ${scripts.join(' before ')}`, async () => {
          const { page, lists } = await open(
            `<input name="city" value="Oslo"><p id="out" be-observant="{title: '@city'}"></p>`,
            { scripts },
          );
          await lists('.binding', ['title ← @city <input[name=city]> "Oslo"']);
          await page.locator('[name=city]').fill('Lima');
          await lists('.binding dd', ['"Lima"']);
        });
      }
    }
  }

  it('lists open, closed and nested shadow roots in document order', async () => {
    const { page, lists } = await open(`
      <i be-noticed="{}"></i>
      <x-outer><template shadowrootmode="open">
        <x-inner><template shadowrootmode="closed"><be-hive></be-hive><b be-noticed="{}"></b></template></x-inner>
      </template></x-outer>
      <u be-noticed="{}"></u>`);
    await lists('.name', ['i', 'x-outer › x-inner › b', 'u']);
    await page.evaluate(() => document.querySelector('x-outer').remove());
    await lists('.name', ['i', 'u']);
  });

  it('names every kind of source', async () => {
    const { page, lists } = await open(`
      <div id="app" data-is-hostish itemscope>
        <input id="age" type="number" value="30"><meta itemprop="unit" content="kg">
        <p lang="nb" be-observant="{
          a: 'user.name', b: '#age + 1', c: '|unit', d: {o: 'input'}, e: {oc: 'div', vft: 'id'},
          f: {os: true, vft: 'lang'}, g: {of: 'parent', vft: 'id'}, h: {val: 'fixed'},
          i: {owo: 'navigation', vft: 'canGoForward'}, j: {o: 'input', on: 'keyup', vfe: 'key'},
        }"></p>
        <template be-repeated="{listVal: ['x']}"><b be-observant="{title: '$item'}"></b></template>
      </div>`);
    await page.evaluate(() => (document.getElementById('app').user = { name: 'Support' }));
    await lists('.binding', [
      'a ← host.user.name <div#app> "Support"',
      'b ← #age, converted <input#age> 31',
      'c ← |unit <meta> "kg"',
      'd ← nearest(input) <input#age> 30',
      'e ← closest(div).id <div#app> "app"',
      'f ← self.lang <p> "nb"',
      'g ← parent.id <div#app> "app"',
      'h ← literal "fixed"',
      'i ← window.navigation.canGoForward false',
      'j ← event.key on keyup of nearest(input) <input#age> no value yet',
      'listVal ← literal ["x"]',
      'title ← $item <b> "x"',
    ]);
  });

  it('shows expressions as written, with their keys and values', async () => {
    const { lists } = await open(`<input name="n" value="2">
      <p be-repeated="t of 1" be-observant="t, title: @n * 2 > t, hidden: !@absent"></p>`);
    await lists('.binding', [
      'list ← 1 1',
      't <p> 1',
      'title ← @n * 2 > t <input[name=n]> true',
      'hidden ← !@absent source not found',
    ]);
  });

  it('shows any value briefly and as text, and runs no getter', async () => {
    const { page, lists } = await open(
      `<div id="app" data-is-hostish><p be-observant="{a: 'a', b: 'b', c: 'c', d: 'd', e: 'e'}"></p></div>`,
    );
    await page.evaluate(() => {
      const loop = {};
      loop.next = loop;
      Object.assign(document.getElementById('app'), {
        a: '<img src=x>',
        b: Array.from({ length: 1e5 }, (_, index) => index),
        c: loop,
        d: {
          get secret() {
            throw new Error('was read');
          },
        },
        e: [new Set([1]), new Date(0), 5n, document.body],
      });
    });
    await lists('.binding dd', [
      '"<img src=x>"',
      '(100000) [0, 1, 2, 3, …]',
      '{next: {next: {…}}}',
      '{secret: (getter)}',
      '[Set(1), 1970-01-01T00:00:00.000Z, 5n, <body>]',
    ]);
  });

  it('shows behaviors attached from script, and renamed attributes', async () => {
    const { page, lists } = await open(`<p id="text">Some text</p>
      <div><template shadowrootmode="open">
        <be-switched if-wants-to-be="shown"></be-switched><template be-shown="{if: true}"></template>
      </template></div>`);
    await page.evaluate(async () => {
      const { enhance } = await import('/dist/be-kit.js');
      enhance(document.getElementById('text'), 'be-searching', { forText: 'me' });
    });
    await lists('.use', ['be-searching from script: {forText: "me"}', 'be-shown {if: true}']);
  });

  it('marks the bindings of a hidden branch as paused', async () => {
    const { page, lists } = await open(`<input type="checkbox" name="on" checked>
      <template be-switched="{if: '@on'}"><p be-observant="of @missing"></p></template>`);
    await lists('.binding dd', ['true', 'source not found']);
    await page.locator('[name=on]').uncheck();
    await lists('.binding dd', ['false', 'paused while hidden']);
    await lists('#Problems', ['Problems 0']);
  });

  it('shows a long list a page at a time, and filters all of it', async () => {
    const rows = Array.from({ length: 5000 }, (_, n) => `<b id="n${n}" be-noticed="{}"></b>`);
    const { panel, lists } = await open(rows.join(''));
    await lists('#Elements', ['Elements 5,000']);
    assert.equal(await panel.locator('.entry').count(), 100);
    await panel.getByRole('button', { name: 'Show more (4,900 left)' }).click();
    assert.equal(await panel.locator('.entry').count(), 200);
    await panel.getByRole('searchbox').fill('NOTICED #n4999');
    await lists('.name', ['b#n4999']);
    await panel.getByRole('searchbox').fill('be-bound');
    await lists('.empty', ['Nothing matches the filter.']);
  });
});
