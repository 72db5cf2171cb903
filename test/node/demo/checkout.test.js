import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { hasFocus, shows, useDemo } from './support.js';

const FIRST_SUMMARY = ['House blend, 2 kg', '$37.98', 'Courier', '$6.00', 'Total', '$43.98'];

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
    await field('coffee').selectOption('Single origin');
    await field('kilos').press('ArrowUp');
    await shows(summary.last(), '$91.50');
    await choose('Collection');
    await field('gift').check();
    await field('message').pressSequentially('Enjoy');
    await shows(
      summary,
      ...['Single origin, 3 kg', '$85.50', 'Collection', '$0.00'],
      ...['Greeting card Enjoy', 'Free', 'Total', '$85.50'],
    );
  });

  it('adds and removes lines, and sends each', async () => {
    const { page, summary, field, choose, press, received } = await start();
    assert.ok(await page.getByLabel('Remove line 1').isDisabled());
    await press('Add a coffee');
    await press('Add a coffee');
    await field('coffee').last().selectOption('Single origin');
    await field('kilos').last().fill('4');
    await shows(summary.last(), '$179.08');
    await press('Remove line 2');
    await hasFocus(page.locator('#add'));
    await shows(
      summary,
      ...['House blend, 2 kg', '$37.98', 'Single origin, 4 kg', '$114.00'],
      ...['Courier', '$6.00', 'Total', '$157.98'],
    );
    await field('email').fill('office@example.com');
    await choose('Collection');
    await field('shop').selectOption('Station kiosk');
    await press('Place order');
    await received(
      ...['coffee House blend', 'kilos 2', 'coffee Single origin', 'kilos 4'],
      ...['email office@example.com', 'delivery Collection', 'shop Station kiosk', 'payment Card'],
    );
  });

  for (const [kilos, line, amount, total, isValid] of [
    ['', 'no amount', '$0.00', '$27.10', false],
    ['0.3', '0.3 kg', '$5.70', '$32.80', true],
    ['1.5', '1.5 kg', '$28.49', '$55.59', true],
    ['-2', 'no amount', '$0.00', '$27.10', false],
  ]) {
    it(`shows ${amount} for the quantity "${kilos}"`, async () => {
      const { page, summary, field, press } = await start();
      await press('Add a coffee');
      const quantity = field('kilos').first();
      await quantity.clear();
      await page.keyboard.type(kilos);
      await shows(
        summary,
        ...[`House blend, ${line}`, amount, 'Decaf, 1 kg', '$21.10'],
        ...['Courier', '$6.00', 'Total', total],
      );
      assert.equal(await quantity.inputValue(), kilos);
      assert.equal(await quantity.evaluate((input) => input.validity.valid), isValid);
    });
  }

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
      ...['coffee House blend', 'kilos 2', 'email office@example.com'],
      ...['delivery Collection', 'shop Station kiosk', 'payment Card'],
    );
  });

  it('resets the fields, the sections and the summary', async () => {
    const { page, summary, field, choose, press } = await start();
    await field('street').fill('1 Quay Road');
    for (const name of ['Collection', 'Invoice']) await choose(name);
    await field('coffee').selectOption('Decaf');
    await field('kilos').fill('7');
    await press('Add a coffee');
    await field('gift').check();
    await field('has-order').check();
    await press('Start again');
    await shows(summary, ...FIRST_SUMMARY);
    await shows(
      page.locator('label:has([required])'),
      'Kilos',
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
    await field('coffee').press('ArrowDown');
    for (const text of ['1', '', 'office@example.com', ' ', '<b>Thanks</b>', '']) {
      await keyboard.press('Tab');
      await keyboard.type(text);
    }
    for (const key of ['ArrowRight', 'Tab', 'H', 'Tab', 'ArrowRight', 'Tab'])
      await keyboard.press(key);
    await keyboard.type('Studio\n');
    await received(
      ...[
        'coffee Single origin',
        'kilos 1',
        'email office@example.com',
        'gift on',
        'message <b>Thanks</b>',
      ],
      ...['delivery Collection', 'shop Harbor roastery', 'payment Invoice', 'company Studio'],
    );
    await page.goBack();
    await shows(summary.last(), '$28.50');
    await shows(page.locator('label:has([name=company], [name=street])'), 'Company');
  });
});
