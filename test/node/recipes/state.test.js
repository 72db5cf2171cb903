import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { eventually, expectAccessible, recipes, settle, useRecipes } from './support.js';

describe('recipes for state', () => {
  const open = useRecipes();

  it('Shared state: one element shows what another changes', async () => {
    const { page } = await open('Shared state');
    const status = () => page.getByRole('status').innerText();
    assert.equal(await status(), 'In the cart: nothing');
    await expectAccessible(page);
    await page.getByText('Add a tent').click();
    await page.keyboard.press('Enter');
    await eventually(status, 'In the cart: tent, tent');
    await expectAccessible(page);
    await page.getByText('Empty the cart').click();
    await eventually(status, 'In the cart: nothing');
  });

  it('Dark mode: follows the system until chosen, and remembers', async () => {
    const { page } = await open('Dark mode', { colorScheme: 'dark' });
    const expectLook = async (tab, look) => {
      const read = () => getComputedStyle(document.documentElement).backgroundColor;
      const color = look === 'dark' ? 'rgb(22, 24, 29)' : 'rgb(255, 255, 255)';
      await eventually(() => tab.evaluate(read), color);
      await expectAccessible(tab);
    };
    await expectLook(page, 'dark');
    await page.emulateMedia({ colorScheme: 'light' });
    await expectLook(page, 'light');
    assert.equal(await page.evaluate(() => localStorage.length), 0);

    await page.getByLabel('Theme').press('End');
    await expectLook(page, 'dark');
    await page.reload();
    await expectLook(page, 'dark');

    const other = await page.context().newPage();
    await other.goto(page.url());
    await page.getByLabel('Theme').press('ArrowUp');
    await expectLook(other, 'light');
    await page.emulateMedia({ colorScheme: 'dark' });
    await expectLook(page, 'light');
    await page.getByLabel('Theme').press('Home');
    await expectLook(page, 'dark');
  });

  it('lets all the recipes stand on one page', async () => {
    assert.equal(recipes.size, 11);
    const { page } = await open('All');
    await settle(page);
    const ids = await page.locator('[id]').evaluateAll((all) => all.map(({ id }) => id));
    assert.deepEqual(ids, [...new Set(ids)]);
    await expectAccessible(page);
  });
});
