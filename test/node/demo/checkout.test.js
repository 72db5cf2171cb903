import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { hasFocus, shows, useDemo } from './support.js';

const FIRST_SUMMARY = ['Small bag', '$9', 'Subtotal for 2', '$18', 'Courier', '$6', 'Total', '$24'];

describe('the checkout', () => {
  const site = useDemo();

  async function start() {
    const { page } = await site.open('/demo/checkout/');
    return {
      page,
      summary: page.locator('.summary :is(dt, dd)'),
      field: (name) => page.locator(`[name=${name}]`),
      choose: (name) => page.getByRole('radio', { name }).check(),
      press: (name) => page.getByRole('button', { name }).click(),
      async received(...fields) {
        await page.waitForURL(/received/);
        await shows(page.locator('tr'), ...fields);
      },
    };
  }

  it('loads no script but the library', async () => {
    const { page } = await start();
    const scripts = await page.evaluate(() => [...document.scripts].map(({ src }) => src));
    assert.deepEqual(scripts, [`${site.origin}/dist/be-kit.js`]);
  });

  it('keeps the summary live', async () => {
    const { summary, field, choose } = await start();
    await shows(summary, ...FIRST_SUMMARY);
    await choose('Large');
    await field('bags').press('ArrowUp');
    await shows(summary.last(), '$90');
    await choose('Collection');
    await field('gift').check();
    await field('message').pressSequentially('Enjoy');
    await shows(
      summary,
      ...['Large bag', '$28', 'Subtotal for 3', '$84', 'Collection', '$0'],
      ...['Greeting card Enjoy', 'Free', 'Total', '$84'],
    );
  });

  it('validates what is shown, and neither validates nor sends what is hidden', async () => {
    const { field, choose, press, received } = await start();
    await field('email').fill('office@example.com');
    await field('street').fill('1 Quay Road');
    await press('Place order');
    await hasFocus(field('city'));

    await choose('Invoice');
    await field('has-order').check();
    await choose('Card');
    await choose('Collection');
    await press('Place order');
    await hasFocus(field('shop'));
    await field('shop').selectOption('Station kiosk');
    await press('Place order');
    await received(
      ...['size Small', 'bags 2', 'email office@example.com'],
      ...['delivery Collection', 'shop Station kiosk', 'payment Card'],
    );
  });

  it('resets the fields, the sections and the summary', async () => {
    const { page, summary, field, choose, press } = await start();
    await field('street').fill('1 Quay Road');
    for (const name of ['Large', 'Collection', 'Invoice']) await choose(name);
    await field('bags').fill('7');
    await field('gift').check();
    await field('has-order').check();
    await press('Start again');
    await shows(summary, ...FIRST_SUMMARY);
    await shows(
      page.locator('label:has([required])'),
      'Bags',
      'Email',
      'Street',
      'City',
      'Postcode',
    );
    assert.equal(await field('street').inputValue(), '');
    await choose('Invoice');
    await shows(field('order'));
  });

  it('is filled in by keyboard alone, and is still right after Back', async () => {
    const { page, summary, field, received } = await start();
    const { keyboard } = page;
    await field('size').first().press('ArrowRight');
    for (const text of ['1', 'office@example.com', ' ', '<b>Thanks</b>', '']) {
      await keyboard.press('Tab');
      await keyboard.type(text);
    }
    for (const key of ['ArrowRight', 'Tab', 'H', 'Tab', 'ArrowRight', 'Tab'])
      await keyboard.press(key);
    await keyboard.type('Studio\n');
    await received(
      ...['size Large', 'bags 1', 'email office@example.com', 'gift on', 'message <b>Thanks</b>'],
      ...['delivery Collection', 'shop Harbor roastery', 'payment Invoice', 'company Studio'],
    );
    await page.goBack();
    await shows(summary.last(), '$28');
    await shows(page.locator('label:has([name=company], [name=street])'), 'Company');
  });
});
