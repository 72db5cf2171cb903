// htmx 4 and Alpine's morph are in this folder's packages. htmx 2 is among the project's own.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { eventually } from '../node/demo/support.js';
import { useSite } from '../node/support/browser.js';

const PACKAGES = '/test/integration/node_modules';
const HTMX = {
  'htmx 2': '/node_modules/htmx.org/dist/htmx.js',
  'htmx 4': `${PACKAGES}/htmx.org/dist/htmx.js`,
};

/** Each kind of thing that the library writes is on an element with an `id`, which htmx settles. */
const part = (
  number,
) => `<section id=part class=part${number} be-scoped="{all: ['a', 'b'], on: ${number % 2 > 0}, q: ''}" be-cloak>
  <template id=list be-repeated="x of all"><p be-observant=x></p></template>
  <template id=sent be-switched=on data-cnt=1></template><p id=output>sent</p>
  <p id=branch be-switched=on>branch<input id=hidden name=hidden></p><p id=other be-switched=else hidden>other</p>
  <button id=save class=button be-observant="disabled: !q, class.on: on, class: on ? 'yes' : 'no', style.color: 'red'">Save</button>
  <input id=q be-bound=q><input id=tick type=checkbox be-observant="value: all[0]">
  <button id=flip be-noticed="on = !on; all.push('c')">Flip</button></section>`;

const wholePage = (
  script,
  swap,
) => `<!doctype html><html><head><script src=${script}></script><script src=/dist/be-kit.global.js></script>
  <style>[be-cloak] { display: none } #part { transition: opacity 60s } .part1 { opacity: 0.5 }</style></head><body>
  <input id=outside be-scoped="{v: ''}" be-observant="value: v">
  ${[1, 2].map((number) => `<a id=to${number} href=/part${number} hx-get=/part${number} hx-target=main hx-swap=${swap} hx-push-url=true>Swap</a>`).join('')}
  <main>${part(0)}</main>`;

const routes = {
  '/part1': part(1),
  '/part2': part(2),
  '/alpine': `<!doctype html><script src=/dist/be-kit.global.js></script>
    <script type=module>import morph from '${PACKAGES}/@alpinejs/morph/dist/module.esm.js'; morph({ set morph(value) { window.morph = value; } });</script>`,
};
for (const [name, script] of Object.entries(HTMX))
  for (const swap of ['innerHTML', 'innerMorph'])
    routes[`/${name.at(-1)}/${swap}`] = wholePage(script, swap);

// This runs in the page.
const picture = () => {
  const find = (id) => document.getElementById(id);
  const shown = [...document.querySelectorAll('p')].filter((one) => one.checkVisibility());
  return [
    shown.map(({ textContent }) => textContent).join(' '),
    [...find('save').classList].sort().join(' '),
    find('save').style.color,
    find('save').disabled,
    find('hidden').disabled,
    find('tick').value,
  ];
};
const pictureFor = (isOn, rows = 'a b', isEmpty = true) => [
  `${rows} ${isOn ? 'sent branch' : 'other'}`,
  isOn ? 'button on yes' : 'button no',
  'red',
  isEmpty,
  !isOn,
  'a',
];

describe('swaps and morphs', () => {
  const site = useSite({ routes, folders: ['dist', 'test', 'node_modules'] });

  async function swapTo(page, number) {
    await page.evaluate(() => {
      window.settling = new Promise((resolve) => {
        for (const type of ['htmx:afterSettle', 'htmx:after:settle'])
          addEventListener(type, () => setTimeout(resolve));
      });
    });
    await page.click(`#to${number}`);
    await page.waitForSelector(`.part${number}`, { state: 'attached' });
    await page.evaluate(() => window.settling);
  }

  for (const name of Object.keys(HTMX)) {
    it(`${name} swaps in content whose ids recur, and it works as without them`, async () => {
      const { page } = await site.open(`/${name.at(-1)}/innerHTML`);
      await page.fill('#outside', 'typed');
      for (const number of [1, 2, 1]) {
        await swapTo(page, number);
        assert.deepEqual(await page.evaluate(picture), pictureFor(number === 1));
        await page.fill('#q', 'x');
        await page.click('#flip');
        await eventually(() => page.evaluate(picture), pictureFor(number !== 1, 'a b c', false));
        await page.click('#flip');
        await eventually(() => page.evaluate(picture), pictureFor(number === 1, 'a b c c', false));
      }
      assert.equal(await page.inputValue('#outside'), 'typed');
    });

    it(`${name} still runs its CSS transitions`, async () => {
      const { page } = await site.open(`/${name.at(-1)}/innerHTML`);
      await page.evaluate(() => document.querySelector('style').sheet.deleteRule(0));
      await swapTo(page, 1);
      const running = () => document.getAnimations().map((one) => one.transitionProperty);
      assert.deepEqual(await page.evaluate(running), ['opacity']);
    });
  }

  it("htmx 4's morph keeps what was entered, and takes the server's changes", async () => {
    const { page } = await site.open('/4/innerMorph');
    await page.fill('#q', 'typed');
    await swapTo(page, 1);
    await eventually(() => page.evaluate(picture), pictureFor(true, 'a b', false));
    assert.equal(await page.inputValue('#q'), 'typed');
  });

  it('Back in htmx 4 leaves one live copy', async () => {
    const { page } = await site.open('/4/innerHTML');
    await swapTo(page, 1);
    await page.goBack();
    await eventually(() => page.evaluate(picture).catch(String), pictureFor(false));
  });

  for (const [holder, attributes] of Object.entries({
    scope: (items) => `be-scoped='{"all": ${items}}'`,
    host: () => 'data-is-hostish',
  })) {
    for (const items of [[], ['a'], ['a', 'b', 'c']]) {
      it(`Alpine's morph keeps an item after a list of ${items.length} in a ${holder}`, async () => {
        const { page } = await site.open('/alpine');
        const html = `<ul ${attributes(JSON.stringify(items))}><li be-repeated="x of all" be-observant=x></li><li>static</li></ul>`;
        await page.evaluate(
          ([html, all]) =>
            void ((document.body.innerHTML = html), (document.body.firstChild.all = all)),
          [html, items],
        );
        for (let turn = 0; turn < 2; turn++) {
          await page.evaluate((html) => void window.morph(document.body.firstChild, html), html);
          assert.deepEqual(await page.locator('li').allTextContents(), [...items, 'static']);
        }
      });
    }
  }
});
