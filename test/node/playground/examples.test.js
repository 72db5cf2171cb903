import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { eventually, takeProblems, textsOf, usePlayground } from './support.js';

const shows = (result, selector, expected) =>
  eventually(() => textsOf(result.locator(selector).filter({ visible: true })), expected);

const USES = {
  async Counter({ result }) {
    await shows(result, 'p', ['Count: 0', 'Keep going.']);
    await result.getByRole('button').click({ clickCount: 3 });
    await shows(result, 'p', ['Count: 3', 'Goal reached.']);
  },
  async 'Conditional form'({ result, lists }) {
    await result.getByLabel('Deliver it').check();
    await result.getByLabel('Street').fill('Quay 4');
    await result.getByLabel('Crates').fill('3');
    await shows(result, 'output', ['45']);
    await result.getByRole('button').click();
    await lists('#messages li', [
      'note running The form would send: deliver=on, street=Quay 4, crates=3',
    ]);
  },
  async List({ result }) {
    await shows(result, 'li', ['Billing run by Payments', 'Search run by Platform down']);
    await result.getByLabel('Rows').fill('3');
    await shows(result, 'li b', ['Billing', 'Search', 'Mail']);
  },
  async 'Two-way binding'({ result }) {
    await result.getByLabel('Name').fill('Beacon');
    await result.getByLabel('Visibility').selectOption('public');
    await shows(result, 'p', ['Beacon is public.']);
  },
  async 'Select all'({ result }) {
    await result.locator(':indeterminate').click();
    await eventually(() => result.locator(':checked').count(), 4);
  },
  async 'Search and highlight'({ result }) {
    await shows(result, 'mark', ['tide', 'Tide']);
    await result.getByLabel('Find').fill('ferry');
    await shows(result, 'mark', ['ferry']);
  },
  async 'Custom element'({ result }) {
    await result.getByRole('button', { name: 'Spaces' }).click();
    await shows(result, 'button', ['Tabs: 3', 'Spaces: 1']);
  },
  async 'Mistakes to fix'({ page, problems, result, lists, write }) {
    await lists('#messages .place', ['error 3:11', 'error 7:41']);
    await takeProblems(problems, /^be-error: .*cannot read/);
    const markup = await page.getByLabel('Markup').inputValue();
    await write('Markup', markup.replace('swiched', 'switched').replace(' title', ', title'));
    await result.getByLabel('I agree').check();
    await shows(result, 'p, button:enabled', ['Thank you.', 'Continue']);
  },
};

describe("the playground's examples", () => {
  const { open } = usePlayground();

  it('are all tested here, and the first is shown at the start', async () => {
    const { page, lists } = await open();
    await lists('option:not([hidden])', Object.keys(USES));
    assert.equal(await page.getByLabel('Example').inputValue(), 'Counter');
  });

  for (const [title, use] of Object.entries(USES)) {
    it(`${title} works`, async () => {
      const playground = await open();
      await playground.pick(title);
      await use(playground);
      await playground.lists('#summary', ['No problems']);
    });
  }
});
