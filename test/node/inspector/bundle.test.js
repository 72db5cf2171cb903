import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { pathToFileURL } from 'node:url';
import { build } from 'esbuild';
import { listFiles, root } from '../../../scripts/lib/project.mjs';
import { useSite } from '../support/browser.js';
import { STRICT_POLICY, eventually, takeErrors, textsOf } from './support.js';

const dist = join(root, 'dist');

describe("the inspector's bundle", () => {
  for (const file of ['inspect.js', 'dev/inspect.js']) {
    it(`${file} imports nothing`, async () => {
      const { metafile } = await build({
        entryPoints: [file],
        absWorkingDir: dist,
        bundle: true,
        write: false,
        format: 'esm',
        packages: 'external',
        metafile: true,
        logLevel: 'error',
      });
      assert.deepEqual(metafile.inputs[file].imports, []);
    });

    it(`${file} does nothing in Node`, async () => {
      const before = Reflect.ownKeys(globalThis);
      await import(pathToFileURL(join(dist, file)));
      await new Promise(setImmediate);
      assert.deepEqual(Reflect.ownKeys(globalThis), before);
    });
  }

  it('adds nothing to any other entry', () => {
    const holders = listFiles(dist)
      .filter((file) => file.endsWith('.js.map') && !file.startsWith('playground/'))
      .filter((file) =>
        JSON.parse(readFileSync(join(dist, file))).sources.some((source) =>
          /tools\/inspector|mutation-summary|lit-html/.test(source),
        ),
      );
    assert.deepEqual(holders, ['dev/inspect.js.map', 'inspect.js.map']);
  });
});

describe("the inspector's demo page", () => {
  const site = useSite({ headers: STRICT_POLICY });

  for (const [width, height] of [
    [320, 568],
    [375, 553],
    [375, 667],
    [768, 1024],
  ]) {
    it(`leaves its slider clear of the panel at ${width} by ${height}`, async () => {
      const { page } = await site.open('/demo/inspector/', { viewport: { width, height } });
      const panel = await page.getByRole('complementary').boundingBox();
      const slider = await page.getByRole('slider').boundingBox();
      assert.ok(slider.y + slider.height <= panel.y || slider.x + slider.width <= panel.x);
      await page.mouse.click(slider.x + slider.width - 2, slider.y + slider.height / 2);
      await eventually(() => textsOf(page.locator('#cores')), ['96']);
    });
  }

  it('makes each kind of change and of problem', async () => {
    const { page, problems } = await site.open('/demo/inspector/');
    const lists = (selector, texts) => eventually(() => textsOf(page.locator(selector)), texts);
    await page.getByRole('tab', { name: 'Changes' }).click();
    await lists('.line .kind', ['added']);
    await page.getByRole('button', { name: 'Clear' }).click();
    const kinds = { add: 'added', rotate: 'moved', drop: 'removed', retitle: 'reconfigured' };
    for (const [id, kind] of Object.entries(kinds)) {
      await page.locator(`#${id}`).click();
      await lists('.line:first-child .kind', [kind]);
    }
    await page.getByLabel('Make the mistakes').check();
    await page.getByRole('tab', { name: 'Problems' }).click();
    await lists('.entry .name', ['p#misspelt', 'p#broken']);
    await takeErrors(problems, 1);
  });
});
