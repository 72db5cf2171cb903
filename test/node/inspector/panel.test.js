import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { eventually, textsOf, useInspectedPages } from './support.js';

const MARKUP = `<p><input type="checkbox" name="on" checked></p>
  <p id="out" be-observant="of @on"></p>
  <template id="branch" be-switched="{if: '@on'}"><h2>Shown</h2></template>`;

describe("the inspector's panel", () => {
  const open = useInspectedPages();

  async function assertCovers(page, box, target) {
    const rounded = async (selector) =>
      Object.values(await page.locator(selector).boundingBox()).map(Math.round);
    await eventually(() => rounded(box), await rounded(target));
  }

  it('highlights an element and its source while the pointer is on its entry', async () => {
    const { page, panel } = await open(MARKUP);
    await panel.locator('.entry', { hasText: 'p#out' }).hover();
    await assertCovers(page, '.box.subject', '#out');
    await assertCovers(page, '.box.source', '[name=on]');
    await page.mouse.move(0, 0);
    await eventually(() => page.locator('.box').count(), 0);
  });

  it("highlights a template's output, and says when there is none to see", async () => {
    const { page, panel } = await open(MARKUP);
    await panel.locator('.entry', { hasText: 'template#branch' }).hover();
    await assertCovers(page, '.box.subject', 'h2');
    await page.evaluate(() => document.querySelector('[name=on]').click());
    await eventually(() => textsOf(page.locator('.box.subject')), ['template#branch (not shown)']);
  });

  it('scrolls to an element, and the highlight follows', async () => {
    const { page, panel } = await open('<br>'.repeat(200) + MARKUP + '<br>'.repeat(200));
    await panel.getByRole('button', { name: 'p#out', exact: true }).click();
    const { y } = await page.locator('#out').boundingBox();
    assert.ok(y > 0 && y < page.viewportSize().height / 2, `the element is at ${y}`);
    await assertCovers(page, '.box.subject', '#out');
  });

  it('works by keyboard', async () => {
    const { page, panel, lists } = await open(MARKUP);
    await lists('#Elements', ['Elements 2']);
    const press = async (...keys) => {
      for (const key of keys) await page.keyboard.press(key);
    };
    await page.locator('[name=on]').focus();
    await press('Tab', 'Tab', 'Tab', 'ArrowLeft');
    await lists('[aria-selected=true]:focus', ['Changes 2']);
    await press('ArrowRight', 'Tab', 'Tab');
    await assertCovers(page, '.box.subject', '#out');
    const logged = page.waitForEvent('console');
    await press('Tab', 'Enter');
    assert.equal(await (await logged).args()[0].evaluate(({ id }) => id), 'out');
    await press('Escape');
    await lists('[aria-expanded=false]:focus', ['be-kit inspector']);
    await press('Enter');
    await panel.getByRole('tabpanel').waitFor();
  });

  it('stays folded and docked across a reload, and then counts problems', async () => {
    const { page, panel, lists } = await open('<p be-observant="of @missing"></p>');
    await panel.getByRole('button', { name: 'Dock left' }).click();
    await panel.getByRole('button', { name: 'be-kit inspector' }).click();
    await page.reload();
    await lists('[aria-expanded=false]', ['be-kit inspector 1 problem']);
    assert.ok((await panel.boundingBox()).x < 20);
  });

  it('fits a phone', async () => {
    const viewport = { width: 320, height: 600 };
    const { panel, lists } = await open(`<p be-observant="of @${'long'.repeat(60)}"></p>`, {
      viewport,
    });
    await lists('.binding dd', ['source not found']);
    const { x, width } = await panel.boundingBox();
    assert.deepEqual([x, width], [0, 320]);
    const overflow = ({ scrollWidth, clientWidth }) => scrollWidth - clientWidth;
    assert.equal(await panel.locator('.scroller').evaluate(overflow), 0);
  });

  it('appears once, outside the body, and never lists or reports itself', async () => {
    const scripts = ['auto-shadow.js', 'be-kit.js', 'inspect.js', 'dev/inspect.js'];
    const { page, panel, show, lists } = await open(MARKUP, { scripts });
    await panel.getByRole('searchbox').fill('<b be-noticed>');
    await show('Changes');
    await page.evaluate(() => document.getElementById('out').remove());
    await lists('[role=tab]', ['Elements 1', 'Problems 0', 'Changes 1']);
    assert.equal(await page.locator('be-kit-inspector').count(), 1);
    assert.equal(await page.locator('body be-kit-inspector').count(), 0);
  });

  it("keeps its keystrokes from the page's shortcuts", async () => {
    const { page, panel } = await open(`<div id="app" data-is-hostish><input id="field"
      be-noticed="{keydown: {listenTo: 'window', prop: 'keys', vfe: 'key', plusEq: true}}"></div>`);
    await panel.getByRole('searchbox').press('a');
    await page.locator('#field').press('b');
    assert.equal(await page.locator('#app').evaluate(({ keys }) => keys), 'b');
  });

  it('says so when the library is absent', async () => {
    const { page, lists } = await open(MARKUP, { scripts: ['inspect.js'] });
    await lists('.empty', ['No element is enhanced.']);
    assert.equal(await page.locator('#out').textContent(), '');
  });
});
