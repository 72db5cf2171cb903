import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { inflateSync } from 'node:zlib';
import { eventually, fragmentOf, textsOf, usePlayground } from './support.js';

/** A link that has been given out. It must open in every release: never edit it. */
const VERSION_1_LINK =
  '#v1=eJyrVspNLMouLVCyUrIpUEhK1c1PKk4tKkvMK7GNUcpPU0gvSk0tycxLj1Gys9EvsIvJU9JRKi5JLElVslKqhklaKcQouRcd3nN4fqqOwpMd055P7VH4ML-nN0apVqkWALTPJYI';

/** The playground made these when its examples had host state. Never edit them either. */
const COUNTER_LINK =
  '#v1=eJx9UL1uwyAQfpUTixe3btUNEaQqqjL0FVgwvjpWCBA40sHyuxeMqnaoun26u-_vVnbV8ZID40yMmcg7GPHBeVoMTgfFVuUAjF3MhcMaog8cOuOzo66HYHN6u3GgmLGHu7YcnrdeuU0x-TpN4B2KoYlK5ZQTQR4rlYPwmUKmauXHhPGuHRUz_wG7duGLoZ0UEBqZ8BqsJqyk9LmQObeA9px-ZdoDykNBcZ_PXtuuBqo9RChVdEqFVhpimZ7KGiLqKvbYrMTw7ST_cUWbsDX_EZfviAFmv7j5Ly3Ws0QFllevpv3hqYcakMPLxrYvA5qGlg';
const LIST_LINK =
  '#v1=eJxlUctuwjAQ_JWVVSkXaER7i9wcuFeqyrHh4MACFo5j-VEaRfn3rh0SQFzi8a5ndnbSs0bYczCsYFyJGlVZaYDv9uKAS22CB98Z_KiYFfqIFYNGarqtIhJ_hN4J1bis26D3dHWn9qIrRio8n_QIh1GXe2yMEh4jxaJBgpHVxyaAks4XkDm0v3KHLluM5TN2VNWiwakS1nFcfBrHwRJWU8eTT3dobVNAX88scEboAn4yGzTUHVAl8yiabDsk3pAcRz5X8ooI1yXP6xJ4ZBNMx9y8X8VdpN-dxlXkIY5tPbxIevIaTHZTT8QYeLkn3zxPcFbMJ8nJS34189DheQqTLZjzVKEfl9JLSRTwlvaZEqSVR6k-5kC-1lIpqY-0f1yfCl-ia1B7yhqCKSi-gMPikbNBYXenOwoZiQlfKQeh3BPnU0h1Y2yCMa31TzO29B3Y8A_8fco8';

const sketchIn = (hash) => JSON.parse(inflateSync(Buffer.from(hash.slice(4), 'base64url')));

describe('sharing from the playground', () => {
  const { open } = usePlayground();
  const markupOf = (page) => page.getByLabel('Markup').inputValue();

  it('opens a link of version 1', async () => {
    const { page, result } = await open(VERSION_1_LINK);
    assert.equal(await markupOf(page), '<p be-observant="of greeting"></p>\n');
    await eventually(() => textsOf(result.locator('p')), ['Grüße, 世界 🌍']);
  });

  it('shows host state only while a link has some', async () => {
    const { page, result, pick } = await open(LIST_LINK);
    const state = page.getByLabel('Host state');
    assert.ok(await state.isVisible());
    assert.deepEqual(
      { markup: await markupOf(page), state: await state.inputValue() },
      sketchIn(LIST_LINK),
    );
    await result.getByLabel('Rows').fill('3');
    await eventually(() => textsOf(result.locator('li b')), ['Billing', 'Search', 'Mail']);
    await pick('Counter');
    assert.ok(await state.isHidden());
    await page.goBack();
    await state.waitFor();
    assert.match(await state.inputValue(), /Billing/);
  });

  it("shares a link's state again, as it came and after an edit", async () => {
    const permissions = ['clipboard-read', 'clipboard-write'];
    const { page, write, lists } = await open(COUNTER_LINK, { permissions });
    async function share() {
      await page.getByRole('button', { name: 'Copy link' }).click();
      await lists('#share-status', ['Link copied.']);
      return new URL(await page.evaluate(() => navigator.clipboard.readText())).hash;
    }
    assert.deepEqual(sketchIn(await share()), sketchIn(COUNTER_LINK));
    await write('Host state', '');
    await write('Host state', '{count: 8, goal: 9}');
    const { result } = await open(await share());
    await result.getByRole('button').click();
    await eventually(
      () => textsOf(result.locator('p').filter({ visible: true })),
      ['Count: 9', 'Goal reached.'],
    );
  });

  it('opens a link that leaves the state out', async () => {
    const { page, result } = await open(fragmentOf({ markup: '<p>Alone</p>' }));
    await result.getByText('Alone').waitFor();
    assert.ok(await page.getByLabel('Host state').isHidden());
  });

  it('copies a link in the documented format, which opens the same sketch', async () => {
    const sketch = { markup: '<p be-observant="of word"></p> 100% #ü', state: "{word: '🌍'}" };
    const permissions = ['clipboard-read', 'clipboard-write'];
    const { page, write, lists } = await open(VERSION_1_LINK, { permissions });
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
