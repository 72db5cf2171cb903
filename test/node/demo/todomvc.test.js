import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { eventually, hasFocus, hasTicks, shows, useDemo } from './support.js';

describe('TodoMVC', () => {
  const site = useDemo();

  /** Types into whatever has the focus at the start, which must be the new-todo field. */
  async function start(...titles) {
    const { page } = await site.open('/demo/todomvc/');
    await hasFocus(page.getByLabel('New todo'));
    for (const title of titles) await page.keyboard.type(`${title}\n`);
    const find = (selector) => page.locator(`.todoapp ${selector}`);
    return {
      page,
      find,
      lists: (...expected) => shows(find('.title'), ...expected),
      tick: (title) => page.getByRole('checkbox', { name: title }).click(),
      filter: (name) => page.getByRole('link', { name, exact: true }).click(),
      async edit(title, text) {
        await page.getByText(title, { exact: true }).dblclick();
        await hasFocus(find('li.editing .edit'));
        assert.equal(await find('.edit').inputValue(), title);
        await page.keyboard.press('ControlOrMeta+a');
        await page.keyboard.type(text);
      },
    };
  }

  it('shows no list or footer while there are no todos', async () => {
    const { page, find } = await start();
    await shows(find(':is(.toggle-all, .todo-list, .footer)'));
    await page.keyboard.type('Sweep\n');
    await shows(find('.todo-count'), '1 item left');
    await page.getByLabel('Delete Sweep').click();
    await shows(find(':is(.toggle-all, .todo-list, .footer)'));
  });

  it('appends trimmed titles as text, clears the field and ignores blanks', async () => {
    const { page, find, lists } = await start('  Sweep  ', '   ', '<b>Mop</b>');
    await lists('Sweep', '<b>Mop</b>');
    assert.equal(await find('.title').first().textContent(), 'Sweep');
    assert.equal(await page.getByLabel('New todo').inputValue(), '');
  });

  it('counts what is left, and clears what is completed', async () => {
    const { find, lists, tick } = await start('Sweep', 'Mop');
    await shows(find(':is(.todo-count, .clear-completed)'), '2 items left');
    await tick('Sweep');
    await shows(find('li.completed .title'), 'Sweep');
    await shows(find('.todo-count'), '1 item left');
    await find('.clear-completed').click();
    await lists('Mop');
    await shows(find('.clear-completed'));
  });

  it('toggles all, and that box follows the todos', async () => {
    const { page, find, tick } = await start('Sweep', 'Mop');
    const boxes = find('[type=checkbox]');
    await tick('Mark all');
    await hasTicks(boxes, 'xxx');
    await shows(find('.todo-count'), '0 items left');
    await tick('Mark all');
    await hasTicks(boxes, '...');
    await tick('Sweep');
    await hasTicks(boxes, '.x.');
    await tick('Mop');
    await hasTicks(boxes, 'xxx');
    await find('.clear-completed').click();
    await page.getByLabel('New todo').pressSequentially('Dust\n');
    await hasTicks(boxes, '..');
  });

  it('saves a trimmed edit on Enter and on blur', async () => {
    const { page, find, lists, edit } = await start('Sweep', 'Mop');
    await edit('Sweep', '  Dust \n');
    assert.equal(await find('.title').first().textContent(), 'Dust');
    await edit('Mop', 'Polish');
    await page.getByLabel('New todo').click();
    await lists('Dust', 'Polish');
    await shows(find(':is(.edit, .editing)'));
    await hasFocus(page.getByLabel('New todo'));
  });

  it('discards an edit on Escape, and deletes a todo that was emptied', async () => {
    const { page, find, lists, edit } = await start('Sweep', 'Mop');
    await edit('Sweep', 'Dust');
    await page.keyboard.press('Escape');
    await shows(find(':is(.edit, .editing)'));
    await lists('Sweep', 'Mop');
    await edit('Sweep', ' \n');
    await lists('Mop');
  });

  it('filters by route, with Back and after a reload', async () => {
    const { page, find, lists, tick, filter } = await start('Sweep', 'Mop', 'Dust');
    await filter('Active');
    await shows(find('.selected[aria-current=true]'), 'Active');
    await tick('Mop');
    await lists('Sweep', 'Dust');
    await filter('Completed');
    await lists('Mop');
    await page.reload();
    await lists('Mop');
    await shows(find('.selected[aria-current=true]'), 'Completed');
    await page.goBack();
    await lists('Sweep', 'Dust');
    await filter('All');
    await lists('Sweep', 'Mop', 'Dust');
  });

  it('stores the todos, but not an edit in progress', async () => {
    const { page, find, lists, tick } = await start('Sweep', 'Mop');
    await tick('Mop');
    await page.getByText('Sweep').dblclick();
    await page.reload();
    await lists('Sweep', 'Mop');
    await hasTicks(find('.toggle'), '.x');
    await shows(find(':is(.edit, .editing)'));
    const storedKeys = () => Object.keys(JSON.parse(localStorage['be-kit:todos']).values.todos[0]);
    await eventually(() => page.evaluate(storedKeys), ['id', 'title', 'completed']);
  });

  it('follows another tab', async () => {
    const { page, lists } = await start('Sweep');
    const other = await page.context().newPage();
    await other.goto(page.url());
    await other.getByLabel('New todo').pressSequentially('Mop\n');
    await lists('Sweep', 'Mop');
  });

  it('works by keyboard alone, and gives focus back after an edit', async () => {
    const { page, find, lists } = await start('Sweep', 'Mop');
    for (const key of ['Tab', 'Tab', 'Space', 'Tab', 'Enter', 'End'])
      await page.keyboard.press(key);
    await page.keyboard.type(' up\n');
    await shows(find('li.completed .title'), 'Sweep up');
    await hasFocus(page.getByLabel('Edit Sweep up'));
    for (const key of ['Tab', 'Enter']) await page.keyboard.press(key);
    await lists('Mop');
    await page.keyboard.press('Tab');
    await hasFocus(find('.toggle'));
  });
});
