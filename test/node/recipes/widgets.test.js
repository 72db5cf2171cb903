import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import {
  eventually,
  expectAccessible,
  expectFocus,
  exposed,
  settle,
  useRecipes,
  walk,
} from './support.js';

describe('recipes for widgets', () => {
  const open = useRecipes();

  it('Tabs: the keys choose and wrap, and the list is one stop for Tab', async () => {
    const { page } = await open('Tabs');
    const expectTab = async (name, text) => {
      const chosen = page.getByRole('tab', { selected: true });
      await eventually(() => chosen.allTextContents(), [name]);
      assert.equal(await page.getByRole('tabpanel', { name }).innerText(), text);
      await expectAccessible(page);
    };
    await expectTab('Details', 'A tent for two.');
    await walk(page, ['Tab', 'Before'], ['Tab', 'Details'], ['ArrowRight', 'Reviews']);
    await expectTab('Reviews', 'Stayed dry all week.');
    await walk(page, ['End', 'Delivery'], ['ArrowRight', 'Details'], ['ArrowLeft', 'Delivery']);
    await expectTab('Delivery', 'Ships in two days.');
    await walk(page, ['ArrowLeft', 'Reviews'], ['Home', 'Details']);

    await page.getByRole('tab', { name: 'Reviews' }).click();
    await expectTab('Reviews', 'Stayed dry all week.');
    await page.keyboard.press('Tab');
    assert.equal(await page.locator(':focus').getAttribute('role'), 'tabpanel');
    await walk(page, ['Shift+Tab', 'Reviews'], ['Shift+Tab', 'Before']);
  });

  it('Accordion: one section is open at most', async () => {
    const { page } = await open('Accordion');
    const shown = () => page.locator('details p:visible').allTextContents();
    assert.deepEqual(await shown(), ['Within two days.']);
    await expectAccessible(page);
    await page.getByText('Can I return it?').click();
    await eventually(shown, ['Yes, for thirty days.']);
    await expectAccessible(page);
    await page.keyboard.press('Enter');
    await eventually(shown, []);
    await expectAccessible(page);
  });

  describe('Menu', () => {
    const expectOpen = async (page, isOpen) => {
      await eventually(() => page.getByRole('menu').isVisible(), isOpen);
      assert.equal((await exposed(page, 'button', 'Actions')).expanded, isOpen);
    };

    it('opens, moves and closes by keys', async () => {
      const { page } = await open('Menu');
      await expectOpen(page, false);
      await expectAccessible(page);
      await walk(page, ['Tab', 'Before'], ['Tab', 'Actions'], ['Enter', 'Copy']);
      await expectOpen(page, true);
      await expectAccessible(page);
      await walk(page, ['ArrowDown', 'Archive'], ['End', 'Delete'], ['ArrowDown', 'Copy']);
      await walk(page, ['ArrowUp', 'Delete'], ['ArrowUp', 'Archive'], ['Home', 'Copy']);
      await walk(page, ['Escape', 'Actions']);
      await expectOpen(page, false);

      await walk(page, ['ArrowUp', 'Delete'], ['Enter', 'Actions']);
      assert.equal(await page.getByRole('status').textContent(), 'Deleted');
      await walk(page, ['ArrowDown', 'Copy'], ['Tab', 'After']);
      await expectOpen(page, false);
      await walk(page, ['Shift+Tab', 'Actions'], ['Space', 'Copy'], ['Shift+Tab', 'Before']);
      await expectOpen(page, false);

      await walk(page, ['Tab', 'Actions'], ['Enter', 'Copy']);
      await page.getByRole('button', { name: 'Actions' }).focus();
      await walk(page, ['ArrowDown', 'Copy']);
      await expectOpen(page, true);
    });

    it('closes at a click on an item, on the button or outside', async () => {
      const { page } = await open('Menu');
      const button = page.getByRole('button', { name: 'Actions' });
      for (const target of [page.getByRole('heading'), button, page.getByText('Archive')]) {
        await button.click();
        await expectOpen(page, true);
        await target.click();
        await expectOpen(page, false);
      }
      await expectFocus(page, 'Actions');
      assert.equal(await page.getByRole('status').textContent(), 'Archived');
      await expectAccessible(page);
    });
  });

  it('Dialog: only its second button acts, and each way out gives the focus back', async () => {
    const { page } = await open('Dialog');
    const status = () => page.getByRole('status').textContent();
    await expectAccessible(page);
    await page.getByRole('button', { name: 'Empty the bin' }).click();
    await expectFocus(page, 'Cancel');
    const { modal, description } = await exposed(page, 'dialog', 'Empty the bin?');
    assert.deepEqual([modal, description], [true, 'You cannot undo this.']);
    await expectAccessible(page);

    await walk(page, ['Escape', 'Empty the bin'], ['Enter', 'Cancel'], ['Enter', 'Empty the bin']);
    assert.equal(await status(), '3 files');
    await walk(page, ['Enter', 'Cancel'], ['Tab', 'Delete the files'], ['Enter', 'Empty the bin']);
    assert.equal(await status(), '0 files');
    await expectAccessible(page);
  });

  it('Toasts: they come into a region that was there, and go after six seconds', async () => {
    const { page } = await open('Toasts', {
      // The test says when the six seconds are over.
      beforeLoad: () => {
        const { setTimeout } = window;
        window.setTimeout = (callback, delay, ...rest) =>
          delay === 6000 ? void (window.endWait = callback) : setTimeout(callback, delay, ...rest);
      },
    });
    const region = await page.locator('[aria-live=polite]').elementHandle();
    const toasts = () => region.$$eval('p', (all) => all.map((toast) => toast.textContent));
    assert.deepEqual(await toasts(), []);
    await expectAccessible(page);

    await page.getByRole('button').click();
    await walk(page, ['Enter', 'Save']);
    await eventually(toasts, ['Draft saved', 'Draft saved']);
    await expectAccessible(page);
    await page.evaluate(() => window.endWait());
    await eventually(toasts, []);
    await page.getByRole('button').click();
    await eventually(toasts, ['Draft saved']);
  });

  describe('Tree', () => {
    const names = (page) => page.getByRole('treeitem').allTextContents();
    const statesOf = (page, name) =>
      page
        .getByRole('treeitem', { name, exact: true })
        .evaluate((row) => [row.ariaExpanded, row.ariaLevel, row.ariaPosInSet, row.ariaSetSize]);

    it('answers the keys of a tree', async () => {
      const { page } = await open('Tree');
      assert.deepEqual(await statesOf(page, 'docs'), ['false', '1', '1', '2']);
      await expectAccessible(page);
      await walk(page, ['Tab', 'Before'], ['Tab', 'docs'], ['ArrowUp', 'docs']);
      await walk(page, ['ArrowLeft', 'docs'], ['ArrowRight', 'docs'], ['ArrowRight', 'guides']);
      await walk(page, ['Enter', 'guides'], ['ArrowDown', 'start.md'], ['ArrowRight', 'start.md']);
      assert.deepEqual(await names(page), ['docs', 'guides', 'start.md', 'api.md', 'LICENSE']);
      assert.deepEqual(await statesOf(page, 'guides'), ['true', '2', '1', '2']);
      assert.deepEqual(await statesOf(page, 'start.md'), [null, '3', '1', '1']);
      assert.equal((await exposed(page, 'treeitem', 'start.md')).selected, true);
      await expectAccessible(page);

      await walk(page, ['Tab', 'After'], ['Shift+Tab', 'start.md'], ['Shift+Tab', 'Before']);
      await walk(page, ['Tab', 'start.md'], ['l', 'LICENSE'], ['g', 'guides'], ['x', 'guides']);
      await walk(page, ['End', 'LICENSE'], ['ArrowDown', 'LICENSE'], ['ArrowUp', 'api.md']);
      await walk(page, ['ArrowLeft', 'docs'], ['ArrowLeft', 'docs'], ['ArrowDown', 'LICENSE']);
      await walk(page, ['Home', 'docs']);
      assert.deepEqual(await names(page), ['docs', 'LICENSE']);
    });

    it('opens and closes by clicks, and has any depth', async () => {
      const { page } = await open('Tree');
      await page.getByRole('tree').evaluate(async (tree) => {
        const { scopeOf } = await import('/dist/dev/be-kit.js');
        let node = { name: 'empty', children: [] };
        for (let level = 30; level; level--) node = { name: `level ${level}`, children: [node] };
        scopeOf(tree).nodes.push(node);
      });
      for (let level = 1; level <= 30; level++)
        await page.getByText(`level ${level}`, { exact: true }).click();
      await walk(page, ['ArrowRight', 'empty'], ['ArrowRight', 'empty'], ['ArrowRight', 'empty']);
      assert.deepEqual(await statesOf(page, 'empty'), ['true', '31', '1', '1']);
      await expectAccessible(page);

      await page.getByText('level 1', { exact: true }).click();
      await settle(page);
      assert.deepEqual(await names(page), ['docs', 'LICENSE', 'level 1']);
      await walk(page, ['ArrowUp', 'LICENSE']);
    });
  });
});
