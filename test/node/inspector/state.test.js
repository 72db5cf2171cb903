import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { eventually, useInspectedPages } from './support.js';

const MARKUP = `<div be-scoped="{n: 1, unread: 'a', todos: [{title: 'Sweep'}]}" be-computed="twice: n * 2">
  <button id=more be-noticed="n++">More</button><output be-observant="twice + ' ' + todos[0].title"></output></div>`;

describe("the inspector's view of a scope", () => {
  const inspect = useInspectedPages();

  async function start() {
    const { page, panel, lists } = await inspect(MARKUP);
    const field = (name) => panel.getByLabel(name, { exact: true });
    return {
      page,
      panel,
      lists,
      field,
      holds: (name, text) => eventually(() => field(name).inputValue(), text),
      pageShows: (text) => eventually(() => page.locator('output').textContent(), text),
      async enter(name, text) {
        await field(name).fill(text);
        await field(name).press('Enter');
      },
    };
  }

  it('follows the state, also what nothing on the page reads', async () => {
    const { page, lists, holds } = await start();
    await holds('n', '1');
    await page.locator('#more').click();
    await holds('n', '2');
    await lists('.binding:has(b) dd', ['4']);
    await page.evaluate(async () => {
      const { scopeOf } = await import('/dist/be-kit.js');
      await new Promise((resolve) => setTimeout(resolve, 300));
      window.state = scopeOf(document.querySelector('div'));
      await new Promise((resolve) => setTimeout(resolve, 300));
      window.state.unread = 'b';
    });
    await holds('unread', '"b"');
  });

  it('edits values at any depth', async () => {
    const { panel, enter, pageShows } = await start();
    await enter('n', '21');
    await panel.locator('summary', { hasText: 'todos' }).click();
    await panel.locator('details details summary').click();
    await enter('todos.0.title', "'Mop'");
    await pageShows('42 Mop');
  });

  it('keeps a draft that is no JSON5 through updates, until Escape', async () => {
    const { page, field, enter, holds, lists, pageShows } = await start();
    await enter('n', 'oops');
    assert.match(await field('n').evaluate((input) => input.validationMessage), /needs quotes/);
    await page.locator('#more').click();
    await pageShows('4 Sweep');
    await lists('.binding:has(b) dd', ['4']);
    await holds('n', 'oops');
    await field('n').press('Escape');
    await holds('n', '2');
  });
});
