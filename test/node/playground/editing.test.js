import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { eventually, fragmentOf, takeProblems, textsOf, usePlayground } from './support.js';

describe('editing in the playground', () => {
  const { open } = usePlayground();
  const openWith = (markup, state = '', options) => open(fragmentOf({ markup, state }), options);
  const selectionOf = (field) =>
    field.evaluate((area) => [area.value.slice(area.selectionStart, area.selectionEnd), area.id]);

  it('runs new markup and new state, and keeps the focus in the editor', async () => {
    const { page, result, write, lists } = await open();
    await write('Markup', '<p be-observant="of title"></p>');
    await write('Host state', "{title: 'Docs', /* a comment */}");
    await eventually(() => textsOf(result.locator('p')), ['Docs']);
    await lists('#messages li', []);
    await lists('option:checked', ['Your own']);
    assert.equal(await page.locator('#state:focus').count(), 1);
    assert.equal(await page.locator('iframe').count(), 1);
  });

  it('defines an element again after an edit, and attaches declarative shadow roots', async () => {
    const markup = (text) => `<template be-definitive="x-tag"><b>${text}</b></template>
      <div><template shadowrootmode="open"><x-tag></x-tag></template></div>`;
    const { result, write } = await openWith(markup('one'));
    await eventually(() => textsOf(result.locator('b')), ['one']);
    await write('Markup', markup('two'));
    await eventually(() => textsOf(result.locator('b')), ['two']);
  });

  it("shows the checker's message once, and goes to its place by keyboard", async () => {
    const { page, lists } = await openWith(
      `<p>Text</p>\n<template be-switched="{if: true, minMen: true}"></template>`,
    );
    await lists('#messages .place', ['error 2:35']);
    assert.match(await page.locator('#messages').textContent(), /minMen[^]*minMem/);
    await lists('.gutter .is-error', ['2']);
    await page.locator('#messages button').press('Enter');
    assert.deepEqual(await selectionOf(page.locator(':focus')), ['minMen', 'markup']);
  });

  it('points at a mistake in the state, and runs the markup without it', async () => {
    const { page, result, lists, write } = await openWith('<p>Text</p>', '{\n  a: 1 bee: 2}');
    await lists('#messages .place', ['error 2:8']);
    await page.locator('#messages button').click();
    assert.deepEqual(await selectionOf(page.locator(':focus')), ['bee', 'state']);
    await result.getByText('Text').waitFor();
    await write('Host state', '[1]');
    await lists('#messages li', ['error 1:1 Host state: it must be an object, such as {count: 1}']);
  });

  it('shows the errors and warnings that come while it runs, until a restart', async () => {
    const { page, problems, result, lists } = await openWith(
      `<button be-noticed="{click: 'save'}">Save</button><p be-observant="of @absent"></p>`,
    );
    await result.getByRole('button').dblclick();
    await lists('#summary', ['1 error, 1 warning']);
    assert.match(await page.locator('#messages .is-error').textContent(), /<button>.*save/);
    assert.match(await page.locator('#messages .is-warning').textContent(), /absent/);
    await takeProblems(problems, /^be-error: be-noticed/);
    await page.getByRole('button', { name: 'Restart' }).click();
    await lists('#summary', ['1 warning']);
  });

  it('opens the inspector in the frame', async () => {
    const { page, result, shown } = await openWith('<p be-observant="of n"></p>', '{n: 7}');
    await page.getByLabel('Inspector').check();
    await shown();
    await eventually(() => textsOf(result.locator('.binding')), ['host.n <body> 7']);
  });

  it('can be crossed with Tab alone, into the result', async () => {
    const { page, result } = await open();
    await page.getByLabel('Example').focus();
    for (const id of ['share', 'markup', 'state', 'inspects', 'restart']) {
      await page.keyboard.press('Tab');
      assert.equal(await page.locator(':focus').getAttribute('id'), id);
    }
    await page.keyboard.press('Tab');
    await result.locator('button:focus').waitFor();
    await page.keyboard.press('Enter');
    await eventually(() => textsOf(result.locator('output')), ['1']);
  });

  it('fits a phone', async () => {
    const viewport = { width: 320, height: 600 };
    const { page } = await openWith(`<p>${'long'.repeat(200)}</p>`, '[]', { viewport });
    assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 320);
  });
});
