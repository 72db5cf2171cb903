// What the checker must guess outside a browser, held against one.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { build } from 'esbuild';
import fc from 'fast-check';
import { root } from '../../../scripts/lib/project.mjs';
import { useSite } from '../support/browser.js';
import { checkHtml, observant } from './support.js';

describe('the checker and a browser', () => {
  const site = useSite();

  it('runs in a page, without activating it', async () => {
    const { outputFiles } = await build({
      absWorkingDir: root,
      entryPoints: ['src/tools/checker/check.ts'],
      bundle: true,
      globalName: 'checker',
      define: { DEV: 'false' },
      write: false,
    });
    const page = await site.browser.newPage();
    await page.evaluate(`${outputFiles[0].text}; globalThis.checker = checker;`);
    const html = observant('{onclick: "a", href: {val: "javascript:"}, b: {o: "#1", nudg: true}}');
    assert.equal(checkHtml(html).length, 4);
    assert.deepEqual(
      await page.evaluate((text) => globalThis.checker.checkHtml(text), html),
      checkHtml(html),
    );
    assert.equal(await page.evaluate(() => !!customElements.get('be-hive')), false);
  });

  it('rejects no selector that the browser takes', async () => {
    const pieces = [
      ...'ab1-_é.#,>+~*[]=()"  &|',
      '\\31 ',
      '\\.',
      ':not(',
      ':is(',
      ':has(',
      ':nth-child(2n+1)',
      '[a=b]',
      '[a="1,"]',
      '[a=b i]',
      '[-a]',
      '/**/',
      ':checked',
    ];
    const selectors = fc
      .sample(fc.array(fc.constantFrom(...pieces), { minLength: 1, maxLength: 5 }), {
        seed: 6,
        numRuns: 8000,
      })
      .map((all) => all.join(''));
    const rejected = selectors.filter(
      (o) => checkHtml(observant(JSON.stringify({ a: { o } }).replaceAll('&', '&amp;'))).length,
    );
    assert.ok(rejected.length > 1000);
    const page = await site.browser.newPage();
    const taken = await page.evaluate(
      (all) =>
        all.filter((selector) => {
          try {
            return !new DocumentFragment().querySelector(selector);
          } catch {
            return false;
          }
        }),
      rejected,
    );
    assert.deepEqual(taken, []);
  });
});
