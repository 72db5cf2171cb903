import assert from 'node:assert/strict';
import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { pathToFileURL } from 'node:url';
import { root } from '../../scripts/lib/project.mjs';
import { useSite } from './support/browser.js';
import { useTempFolder, writeFiles } from './support/workspace.js';

const COUNTER = `<p be-scoped="counter" be-cloak>
  <button be-noticed="count++">Add</button>
  <output be-observant="doubled"></output>
  <b be-switched="count > 0">Some</b>
</p>`;

const DEFINITION = `beKit.defineScope('counter', () => ({
  count: 0,
  get doubled() { return this.count * 2; },
}));`;

for (const dist of ['dist', 'dist/dev']) {
  describe(`${dist}/be-kit.global.js, on a page opened from disk`, () => {
    const folder = writeFiles(useTempFolder(), { 'counter.js': DEFINITION });
    const scripts = ['be-kit.global.js', 'inspect.js'];
    for (const file of scripts) cpSync(join(root, dist, file), join(folder, file));
    const site = useSite();
    const library = '<script src="be-kit.global.js"></script>';
    const tags = `${library}<script src="counter.js"></script>`;

    function open(html) {
      writeFiles(folder, { 'index.html': `<!doctype html>${html}` });
      return site.open(pathToFileURL(join(folder, 'index.html')).href);
    }

    const placements = {
      'in the head': tags + COUNTER,
      'at the end of the body': COUNTER + tags,
      'with defer': tags.replaceAll('<script', '<script defer') + COUNTER,
      'before the markup, with the definition inline after it': `${library}${COUNTER}<script>${DEFINITION}</script>`,
      twice: tags + COUNTER + library,
      'beside an element whose id is beKit': `<i id="beKit"></i>${tags}${COUNTER}`,
    };
    for (const [placement, html] of Object.entries(placements)) {
      it(`works ${placement}`, async () => {
        const { page } = await open(html);
        await page.locator('p:not([be-cloak])').waitFor();
        assert.equal(await page.getByText('Some').isVisible(), false);
        await page.getByRole('button').click();
        await page.getByText('Some').waitFor();
        assert.equal(await page.getByRole('status').textContent(), '2');
      });
    }

    it("sets beKit to the module's exports, and no other global name", async () => {
      const names = 'Object.getOwnPropertyNames(window)';
      const { page } = await open(
        `<script>const before = ${names}</script>${library}
        <script>const added = ${names}.filter((name) => !before.includes(name))</script>`,
      );
      assert.deepEqual(await page.evaluate('added'), ['beKit']);
      const exported = await import(pathToFileURL(join(root, dist, 'be-kit.js')));
      assert.deepEqual(await page.evaluate('Object.keys(beKit).sort()'), Object.keys(exported));
    });

    it('takes configure from the next script in the head', async () => {
      const { page } = await open(`${library}
        <script>beKit.configure({ dataAttributes: false })</script>
        <b data-be-observant="1 + 1">off</b><i be-observant="1 + 1"></i>`);
      await page.locator('i', { hasText: '2' }).waitFor();
      assert.equal(await page.locator('b').textContent(), 'off');
    });

    it('warns only in the development build', async () => {
      const { page } = await open(`<script>const warnings = [];
        console.warn = (text) => warnings.push(text)</script>${library}
        <p be-switched="{if: true, minMen: true}"></p>`);
      await page.evaluate('beKit.settled()');
      const warnings = await page.evaluate('warnings.join()');
      assert.equal(warnings.includes('minMem'), dist === 'dist/dev');
    });

    it('shares the page with the inspector', async () => {
      const { page } = await open(`${tags}<script src="inspect.js"></script>${COUNTER}`);
      await page.getByText('be-observant').first().waitFor({ state: 'attached' });
    });

    it("is strict, and ASCII so that the page's encoding does not matter", () => {
      for (const file of scripts) {
        const text = readFileSync(join(folder, file), 'latin1');
        assert.match(text, /^(\/\*.*\n)?"use strict"/, file);
        assert.equal(/[\x80-\xff]/.test(text), false, file);
      }
    });
  });
}
