import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { root } from '../../scripts/lib/project.mjs';
import { useSite } from './support/browser.js';

function examplesIn(file, language) {
  const text = readFileSync(join(root, file), 'utf8').replaceAll('node_modules/be-kit/', '/');
  return [...text.matchAll(new RegExp(`\`\`\`${language}\n([^]*?)\`\`\``, 'g'))].map(
    ([, code]) => code,
  );
}

describe('the first examples that a reader meets', () => {
  const [start, host, ...inside] = examplesIn('docs/tutorial.md', 'html');
  const site = useSite({
    routes: {
      '/readme.html': examplesIn('README.md', 'html')[0],
      '/tutorial.html': start + host.replace('</main>', () => `${inside.join('')}</main>`),
      '/list.js': examplesIn('docs/tutorial.md', 'js')[0],
    },
  });

  it("runs the README's", async () => {
    const { page } = await site.open('/readme.html');
    assert.equal(await page.getByLabel('Card text').count(), 0);
    await page.getByLabel('This is a gift').check();
    await page.getByLabel('Card text').fill('Well done');
    assert.equal(await page.locator('q').textContent(), 'Well done');
  });

  it("builds the tutorial's packing list", async () => {
    const { page } = await site.open('/tutorial.html');
    await page.getByLabel('Trip to').fill('the hills');
    assert.equal(await page.locator('h1').textContent(), 'Packing for the hills');

    await page.getByLabel('Thing').fill('Map');
    await page.keyboard.press('Enter');
    assert.deepEqual(await page.locator('li span').allTextContents(), ['Tent', 'Stove', 'Map']);
    assert.equal(await page.getByLabel('Thing').inputValue(), '');

    await page.getByLabel('All packed').check();
    const packed = await page
      .locator('main')
      .evaluate((main) => main.things.map((thing) => thing.isPacked));
    assert.deepEqual(packed, [true, true, true]);

    for (let row = 0; row < 3; row++) await page.getByText('Remove').first().click();
    assert.equal(await page.getByText('Nothing to pack.').isVisible(), true);
    assert.equal(await page.getByLabel('All packed').isVisible(), false);
  });
});
