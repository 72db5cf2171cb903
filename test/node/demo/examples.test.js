import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { exercises } from './exercises.js';
import { pages, useDemo } from './support.js';

describe("the demo's examples", () => {
  const site = useDemo();

  it('each have an exercise', async () => {
    const { page } = await site.open('/demo/');
    for (const path of pages) {
      await page.goto(`${site.origin}/demo/${path}`);
      const sections = await page
        .locator('.example')
        .evaluateAll((examples) => examples.map((example) => example.parentElement.id));
      assert.deepEqual(sections, Object.keys(exercises[path] ?? {}), path);
    }
  });

  for (const [path, sections] of Object.entries(exercises)) {
    for (const [id, exercise] of Object.entries(sections)) {
      it(`${path}#${id} works`, async () => {
        const { page } = await site.open(`/demo/${path}`);
        await exercise(page.locator(`#${id} > .example > .live`), page);
      });
    }
  }
});
