import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { inflateSync } from 'node:zlib';
import { eventually, fragmentOf, textsOf, usePlayground } from './support.js';

/** A link that has been given out. It must open in every release: never edit it. */
const VERSION_1_LINK =
  '#v1=eJyrVspNLMouLVCyUrIpUEhK1c1PKk4tKkvMK7GNUcpPU0gvSk0tycxLj1Gys9EvsIvJU9JRKi5JLElVslKqhklaKcQouRcd3nN4fqqOwpMd055P7VH4ML-nN0apVqkWALTPJYI';

describe('sharing from the playground', () => {
  const { open } = usePlayground();
  const markupOf = (page) => page.getByLabel('Markup').inputValue();

  it('opens a link of version 1', async () => {
    const { page, result } = await open(VERSION_1_LINK);
    assert.equal(await markupOf(page), '<p be-observant="of greeting"></p>\n');
    await eventually(() => textsOf(result.locator('p')), ['Grüße, 世界 🌍']);
  });

  it('copies a link in the documented format, which opens the same sketch', async () => {
    const sketch = { markup: '<p be-observant="of word"></p> 100% #ü', state: "{word: '🌍'}" };
    const permissions = ['clipboard-read', 'clipboard-write'];
    const { page, write, lists } = await open('', { permissions });
    await write('Markup', sketch.markup);
    await write('Host state', sketch.state);
    await page.getByRole('button', { name: 'Copy link' }).click();
    await lists('#share-status', ['Link copied.']);
    const { hash } = new URL(await page.evaluate(() => navigator.clipboard.readText()));
    const [, payload] = /^#v1=([\w-]+)$/.exec(hash);
    assert.deepEqual(JSON.parse(inflateSync(Buffer.from(payload, 'base64url'))), sketch);
    const { result } = await open(hash);
    await eventually(() => textsOf(result.locator('p')), ['🌍']);
  });

  it('keeps edits through a reload, the skip link, and Back from an example', async () => {
    const { page, write, pick } = await open();
    const holdsSketch = () => eventually(() => page.url().includes('#v1='), true);
    await write('Markup', '<p>Mine</p>');
    await holdsSketch();
    await page.getByRole('link', { name: 'Skip' }).press('Enter');
    await page.waitForFunction(() => location.hash.startsWith('#v1='));
    await page.reload();
    await page.locator('#stage[aria-busy=false]').waitFor();
    assert.equal(await markupOf(page), '<p>Mine</p>');
    await pick('List');
    await page.goBack();
    await eventually(() => markupOf(page), '<p>Mine</p>');
  });

  const DAMAGED = /^This link is damaged/;
  const BAD_LINKS = {
    'is cut short': [VERSION_1_LINK.slice(0, -4), DAMAGED],
    'has a changed character': [VERSION_1_LINK.replace(/(?<=^.{40})./, '_'), DAMAGED],
    'is not base64': ['#v1=%%%', DAMAGED],
    'is empty': ['#v1=', DAMAGED],
    'has no version': [`#${VERSION_1_LINK.slice(4)}`, DAMAGED],
    'holds something else': [fragmentOf({ markup: 1, state: '' }), DAMAGED],
    'is of a later version': ['#v2=abc', /newer release/],
    'unpacks to too much': [fragmentOf({ markup: ' '.repeat(5e6), state: '' }), /more than 1 MB/],
  };
  for (const [fault, [fragment, message]] of Object.entries(BAD_LINKS)) {
    it(`explains a link that ${fault}, and shows an example`, async () => {
      const { page, result } = await open(fragment);
      assert.match(await page.getByRole('alert').textContent(), message);
      await result.getByText('Add one').waitFor();
    });
  }

  it('keeps the sketch when a damaged link is pasted over it', async () => {
    const { page, write, lists } = await open(VERSION_1_LINK);
    await page.evaluate(() => (location.hash = '#v1=abc'));
    await page.getByText('This link is damaged').waitFor();
    assert.match(await markupOf(page), /greeting/);
    await write('Markup', '<p></p>');
    await lists('#link-error', ['']);
  });
});
