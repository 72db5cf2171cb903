import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { messages } from '../../../demo/inbox/messages.js';
import { hasFocus, hasTicks, shows, useDemo } from './support.js';

const subjects = messages.map(({ subject }) => subject);

describe('the inbox', () => {
  const site = useDemo();

  async function start(options) {
    const { page } = await site.open('/demo/inbox/', options);
    return {
      page,
      boxes: page.locator('table input'),
      range: page.locator('.range'),
      lists: (expected) => shows(page.locator('td.subject'), ...expected),
      press: (name) => page.locator('.inbox button', { hasText: name }).click(),
      pageBy: (size) => page.locator('select').selectOption(size),
    };
  }

  it('has all 1,000 rows without JavaScript', async () => {
    const { page } = await start({ javaScriptEnabled: false });
    assert.equal(subjects.length, 1000);
    assert.deepEqual(await page.locator('td.subject').allTextContents(), subjects);
  });

  it("adopts the server's rows as they are, with a tick made before the scripts ran", async () => {
    const { page, boxes, press, lists } = await start();
    let sendScripts;
    const released = new Promise((resolve) => (sendScripts = resolve));
    await page.route('**/*.js', (route) => released.then(() => route.continue()));
    await page.reload({ waitUntil: 'commit' });
    await page.locator('.hint').waitFor();
    await boxes.nth(2).click();
    const sent = await page.evaluateHandle(() =>
      [...document.querySelectorAll('tbody tr')].map((row) => [row, row.outerHTML]),
    );
    sendScripts();
    await page.waitForLoadState();
    await press('Date');
    await lists(subjects.toReversed());
    const untouched = await sent.evaluate(
      (rows) => rows.filter(([row, html]) => row.isConnected && row.outerHTML === html).length,
    );
    assert.equal(untouched, 1000);
    await shows(page.locator('tr:has(:checked) .subject'), subjects[1]);
    await shows(page.locator('.primary'), 'Archive (1)');
  });

  it('has each heading above its own cells on a phone', async () => {
    const { page } = await start({ viewport: { width: 375, height: 667 } });
    const edgesIn = (row) =>
      page.locator(row).evaluate(({ cells: [, from, subject, day] }) => {
        const [one, two, three] = [from, subject, day].map((cell) => cell.getBoundingClientRect());
        return [one.left, two.left, three.right, two.top >= one.bottom];
      });
    assert.deepEqual(await edgesIn('thead tr'), await edgesIn('tbody tr:first-of-type'));
  });

  it('searches and marks, and says when nothing matches', async () => {
    const { page, range, lists } = await start();
    await page.getByLabel('Search', { exact: true }).pressSequentially('OVERDUE');
    const overdue = subjects.filter((subject) => subject.includes('overdue'));
    await lists(overdue);
    await shows(page.locator('td mark'), ...overdue.map(() => 'overdue'));
    await page.keyboard.type('!');
    await shows(page.locator('.empty'), 'No matches Nothing here mentions “overdue!”.');
    await shows(range, 'No messages');
    await page.keyboard.press('Escape');
    await lists(subjects);
    await shows(page.locator('.empty, td mark'));
  });

  it('sorts both ways, keeping focus and ticks', async () => {
    const { page, boxes, lists, press } = await start();
    await boxes.nth(3).click();
    await press('Subject');
    const sorted = subjects.toSorted((one, other) => one.localeCompare(other));
    await lists(sorted);
    await shows(page.locator('th[aria-sort=ascending]'), 'Subject');
    assert.equal(await page.locator('th[aria-sort]').count(), 1);

    const ticked = page.locator('td :checked');
    await ticked.press('r');
    await lists(sorted.toReversed());
    await hasFocus(ticked);
    assert.equal(await ticked.getAttribute('aria-label'), subjects[2]);
  });

  it('follows the focused row to its new page, and into view', async () => {
    const { page, boxes, range, pageBy } = await start();
    await pageBy('100');
    const box = await boxes.nth(2).elementHandle();
    await box.press('r');
    await shows(range, '901–1,000 of 1,000');
    await hasFocus(box);
    const { y, height } = await page.locator('#messages').boundingBox();
    const offset = (await box.boundingBox()).y - y;
    assert.ok(offset > 0 && offset < height, `the row is ${offset}px down`);
    await page.locator('.range ~ button').first().click();
    assert.equal(await page.locator('#messages').evaluate((list) => list.scrollTop), 0);
  });

  it('turns pages, stops at both ends, and remembers ticks', async () => {
    const { page, boxes, range, lists, pageBy } = await start();
    await pageBy('100');
    await boxes.nth(1).click();
    const [previous, next] = await page.locator('.range ~ button').all();
    await previous.press('Enter');
    await shows(range, '1–100 of 1,000');
    for (let turn = 0; turn < 10; turn++) await next.press('Enter');
    await shows(range, '901–1,000 of 1,000');
    await lists(subjects.slice(900));
    await shows(page.locator('[aria-disabled=true]'), 'Next');
    await hasTicks(boxes, '.'.repeat(101));
    await pageBy('25');
    await hasTicks(boxes, '-x'.padEnd(26, '.'));
  });

  it('ticks ranges by mouse and by keyboard, and archives them', async () => {
    const { page, boxes, lists, press, pageBy } = await start();
    await pageBy('25');
    await boxes.nth(2).click();
    await boxes.nth(4).click({ modifiers: ['Shift'] });
    for (const key of ['Tab', 'Tab', 'Space', 'Tab', 'Tab', 'Shift+Space'])
      await page.keyboard.press(key);
    await hasTicks(boxes, '-.xxx.xxx'.padEnd(26, '.'));
    await press('Archive (6)');
    await lists([subjects[0], subjects[4], ...subjects.slice(8, 31)]);
    await hasTicks(boxes, '.'.repeat(26));
  });

  it('selects one page or all, down to an empty inbox', async () => {
    const { page, boxes, press, pageBy } = await start();
    await pageBy('25');
    await boxes.first().click();
    await shows(page.locator('.primary'), 'Archive (25)');
    await pageBy('1000');
    await hasTicks(boxes.first(), '-');
    await boxes.first().press('Space');
    await press('Archive (1000)');
    await shows(page.locator('.empty h2, tbody tr'), 'All done');
    await hasTicks(boxes, '.');
  });
});
