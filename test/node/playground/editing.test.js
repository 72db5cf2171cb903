import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { eventually, fragmentOf, takeProblems, textsOf, usePlayground } from './support.js';

describe('editing in the playground', () => {
  const { open } = usePlayground();
  const openWith = (markup, state = '', options) => open(fragmentOf({ markup, state }), options);
  const selectionOf = (field) =>
    field.evaluate((area) => [area.value.slice(area.selectionStart, area.selectionEnd), area.id]);

  it('runs new markup and new state, and keeps the focus in the editor', async () => {
    const { page, result, write, lists } = await openWith('', '{}');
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

  for (const [width, height, entries] of [
    [1280, 800, 5],
    [375, 667, 3],
  ]) {
    it(`gives the inspector room for ${entries} entries at ${width} by ${height}, clear of the result`, async () => {
      const { page, result } = await open('', { viewport: { width, height } });
      await page.getByLabel('Inspector').check();
      const entry = await result
        .locator('.entry')
        .nth(entries - 1)
        .boundingBox();
      const panel = await result.getByRole('complementary').boundingBox();
      const body = await result.locator('body').boundingBox();
      assert.ok(entry.y + entry.height <= panel.y + panel.height);
      assert.ok(body.x + body.width <= panel.x + 1 || body.y + body.height <= panel.y + 1);
    });
  }

  it('wraps long lines, keeps the numbers beside them, and scrolls to a problem', async () => {
    const line = `\t<p title="some words - ${'long'.repeat(20)}">Text 世界</p>\n\n`;
    const { page } = await openWith(`${line.repeat(20)}<p be-swiched></p>\n${line.repeat(5)}`, '', {
      viewport: { width: 375, height: 667 },
      hasTouch: true,
    });
    const field = page.getByLabel('Markup');
    const sizeOf = (box) => [box.scrollWidth - box.clientWidth, box.scrollHeight];
    const [, height] = await page.locator('.markup .gutter').evaluate(sizeOf);
    assert.deepEqual(await field.evaluate(sizeOf), [0, height]);
    await page.locator('#messages button').click();
    await eventually(async () => {
      const { y, height } = await field.boundingBox();
      const number = await page.locator('.gutter .is-error').boundingBox();
      return number.y > y && number.y < y + height;
    }, true);
  });

  it('can be crossed with Tab alone, into the result', async () => {
    const { page, result } = await open();
    await page.getByLabel('Example').focus();
    for (const id of ['share', 'docs', 'markup', 'inspects', 'restart']) {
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
