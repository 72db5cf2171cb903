import assert from 'node:assert/strict';
import { text } from 'node:stream/consumers';
import { beforeEach, describe, it } from 'node:test';
import {
  eventually,
  expectAccessible,
  expectFocus,
  exposed,
  settle,
  useRecipes,
  walk,
} from './support.js';

describe('recipes for forms', () => {
  /** The searches that wait for a reply, by query. */
  const searches = new Map();
  const submissions = [];
  const open = useRecipes({
    '/search': (request, response) =>
      searches.set(new URL(request.url, 'http://localhost').searchParams.get('q'), response),
    '/join': async (request, response) => {
      submissions.push(await text(request));
      response.writeHead(204).end();
    },
  });
  beforeEach(() => searches.clear());

  describe('Live search', () => {
    const asked = (query) => eventually(() => searches.has(query), true);
    const take = (query) => {
      const response = searches.get(query);
      searches.delete(query);
      return response;
    };
    const reply = (query, ...names) =>
      new Promise((resolve) => {
        const response = take(query);
        response.end(JSON.stringify(names.map((name) => ({ id: name, name }))), resolve);
        if (response.closed) resolve();
      });
    const shown = async (page) => [
      await page.getByRole('status').textContent(),
      ...(await page.getByRole('listitem').allTextContents()),
    ];
    const search = async (page, query) => {
      await page.getByLabel('City').fill(query);
      await asked(query);
    };
    /** Resolves when the browser is done with the request, whether it took the reply or not. */
    const endOf = (page, query) =>
      new Promise((resolve) => {
        const check = (request) => request.url().endsWith(`q=${query}`) && resolve();
        page.on('requestfinished', check).on('requestfailed', check);
      });

    it('ignores a late reply to an earlier query', async () => {
      const { page } = await open('Live search');
      await expectAccessible(page);
      const earlier = endOf(page, 'l');
      await page.getByLabel('City').press('l');
      await asked('l');
      await search(page, 'li & co');
      assert.deepEqual(await shown(page), ['Searching…']);
      await expectAccessible(page);

      await reply('li & co', 'Lisbon', 'Lima');
      await eventually(() => shown(page), ['2 found', 'Lisbon', 'Lima']);
      await reply('l', 'London');
      await earlier;
      await expectAccessible(page);
      assert.deepEqual(await shown(page), ['2 found', 'Lisbon', 'Lima']);

      await search(page, 'zz');
      await reply('zz');
      await eventually(() => shown(page), ['0 found']);
      await expectAccessible(page);
    });

    it('ignores a reply that comes after the field was emptied', async () => {
      const { page } = await open('Live search');
      const earlier = endOf(page, 'l');
      await search(page, 'l');
      await page.keyboard.press('Backspace');
      await eventually(() => shown(page), ['']);
      await reply('l', 'London');
      await earlier;
      await expectAccessible(page);
      assert.deepEqual(await shown(page), ['']);
    });

    it('says that a request failed, and tries again at Enter', async () => {
      const { page, problems } = await open('Live search');
      await search(page, 'li');
      for (const fail of [
        (response) => response.writeHead(500).end('[]'),
        (response) => response.end('<p>No JSON'),
        (response) => response.writeHead(200).write('[', () => response.destroy()),
      ]) {
        fail(take('li'));
        await eventually(() => shown(page), ['The search failed. Press Enter to try again.']);
        await expectAccessible(page);
        await page.keyboard.press('Enter');
        await asked('li');
      }
      await reply('li', 'Lima');
      await eventually(() => shown(page), ['1 found', 'Lima']);
      // The browser logs a failed request itself.
      const others = problems.splice(0).filter((line) => !line.includes('Failed to load resource'));
      assert.deepEqual(others, []);
    });
  });

  it('Inline editing: saves or cancels, with the focus there and back', async () => {
    const { page } = await open('Inline editing');
    const title = () => page.locator('span').innerText();
    await expectAccessible(page);
    await page.getByRole('button', { name: 'Edit title' }).click();
    await expectFocus(page, 'Title');
    assert.equal(await page.getByLabel('Title').inputValue(), 'Trip to Porto');
    await expectAccessible(page);
    await page.keyboard.type('Faro');
    await walk(page, ['Enter', 'Edit title']);
    assert.equal(await title(), 'Faro');
    await expectAccessible(page);

    await walk(page, ['Enter', 'Title'], ['x', 'Title'], ['Escape', 'Edit title']);
    assert.equal(await title(), 'Faro');
    await walk(page, ['Space', 'Title']);
    assert.equal(await page.getByLabel('Title').inputValue(), 'Faro');
    await walk(page, ['Backspace', 'Title'], ['Enter', 'Title']);
    await page.getByRole('button', { name: 'Cancel' }).click();
    await expectFocus(page, 'Edit title');
    assert.equal(await title(), 'Faro');

    await walk(page, ['Enter', 'Title'], ['y', 'Title']);
    await page.getByRole('button', { name: 'Save' }).click();
    await expectFocus(page, 'Edit title');
    assert.equal(await title(), 'y');
  });

  it('Validation: ties each message to its field, and sends only a right form', async () => {
    const { page } = await open('Validation');
    const fields = { Email: 'textbox', 'Seats, 1 to 8': 'spinbutton' };
    const expectWrong = async (...wrong) => {
      await settle(page);
      for (const [name, role] of Object.entries(fields)) {
        const message = await page.getByLabel(name).evaluate((field) => field.validationMessage);
        const { invalid, description = '' } = await exposed(page, role, name);
        const isWrong = wrong.includes(name);
        assert.equal(description, isWrong ? message : '');
        assert.equal(await page.getByLabel(name).getAttribute('aria-invalid'), String(isWrong));
        if (isWrong) assert.deepEqual([invalid, !!message], ['true', true]);
      }
      await expectAccessible(page);
    };
    await expectWrong();
    assert.equal(await page.locator('[aria-live]:empty').count(), 2);

    await page.getByRole('button').click();
    await expectFocus(page, 'Email');
    await expectWrong('Email', 'Seats, 1 to 8');
    await page.keyboard.type('ops');
    await expectWrong('Seats, 1 to 8');
    await walk(page, ['Tab', 'Seats, 1 to 8']);
    await expectWrong('Email', 'Seats, 1 to 8');

    await page.keyboard.type('9');
    await page.getByLabel('Email').fill('ops@example.com');
    await walk(page, ['Enter', 'Seats, 1 to 8']);
    await expectWrong('Seats, 1 to 8');
    await page.getByLabel('Seats').fill('2');
    await page.getByRole('button').click();
    await eventually(() => submissions, ['email=ops%40example.com&seats=2']);
    await expectWrong();
  });
});
