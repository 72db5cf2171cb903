import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { root } from '../../../scripts/lib/project.mjs';
import { pages, useDemo } from './support.js';

const withoutIndents = (text) => text.trim().replace(/^ +/gm, '');

describe('every demo page, under a strict policy', () => {
  const site = useDemo();

  for (const path of pages) {
    it(`${path} loads, fits a phone, and lists its own markup`, async () => {
      const { page } = await site.open(`/demo/${path}`, { viewport: { width: 340, height: 700 } });
      assert.equal(await page.locator('main > h1, .hero > h1').count(), 1);
      assert.ok(await page.locator('main a[href*="/docs/"]').count(), 'it links to its docs');
      assert.equal(await page.locator('[be-cloak]').count(), 0);
      assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 340);

      const file = readFileSync(join(root, 'demo', path), 'utf8');
      const written = file.split(/<!--#(?:example|application).*-->/).slice(1);
      const listed = await page.locator('.listing:first-child code').allTextContents();
      assert.deepEqual(
        listed.map(withoutIndents),
        written.map((text) => withoutIndents(text.split('<!--#end-->')[0])),
      );
    });
  }

  it('starts with the script tag, which the index shows and does not load', async () => {
    const { page } = await site.open('/demo/');
    const tag = '<script src="node_modules/be-kit/dist/be-kit.global.js"></script>';
    assert.equal(await page.locator('pre').first().textContent(), tag);
  });

  it('can be reached from the index, whose links all lead somewhere', async () => {
    const { page } = await site.open('/demo/');
    const links = await page.locator('a').evaluateAll((all) => all.map((link) => link.pathname));
    for (const link of new Set(links))
      assert.equal((await fetch(site.origin + link)).status, 200, link);
    const unlinked = pages.filter(
      (path) => !links.includes(`/demo/${path.replace('index.html', '')}`),
    );
    assert.deepEqual(unlinked, ['checkout/received.html']);
  });

  it('would be reported for breaking the policy', async () => {
    const { page, problems } = await site.open('/demo/');
    await page.evaluate(async () => {
      const violation = new Promise((resolve) =>
        addEventListener('securitypolicyviolation', () => resolve()),
      );
      document.head.append(Object.assign(document.createElement('style'), { textContent: 'a{}' }));
      await violation;
    });
    await page.evaluate(() => undefined);
    assert.match(problems.splice(0).join('\n'), /CSP violation: style-src/);
  });
});
