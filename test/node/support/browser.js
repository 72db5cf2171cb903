import assert from 'node:assert/strict';
import { after, afterEach, before } from 'node:test';
import { launchChromium } from '../../../scripts/lib/chromium.mjs';
import { startServer } from '../../../scripts/lib/static-server.mjs';
import { openPage } from '../../../scripts/lib/watched-page.mjs';

/**
 * Gives the enclosing `describe` one Chromium and one static server (options: see `startServer`).
 * `site.open(path, options)` opens a page as `openPage` does. Pages close after each test, which
 * fails if `problems` is not empty; a test that expects some takes them with `problems.splice(0)`.
 */
export function useSite(serverOptions) {
  const opened = [];
  const site = {
    async open(path, options) {
      const watched = await openPage(site.browser, new URL(path, site.origin).href, options);
      opened.push(watched);
      return watched;
    },
  };
  let server;

  before(async () => {
    server = await startServer(serverOptions);
    site.origin = server.origin;
    site.browser = await launchChromium();
  });
  afterEach(async () => {
    const pages = opened.splice(0);
    for (const { close } of pages) await close();
    assert.deepEqual(
      pages.flatMap(({ problems }) => problems),
      [],
    );
  });
  after(async () => {
    await site.browser?.close();
    await server?.close();
  });
  return site;
}
