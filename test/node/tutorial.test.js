import assert from 'node:assert/strict';
import { readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { pathToFileURL } from 'node:url';
import { root } from '../../scripts/lib/project.mjs';
import { useSite } from './support/browser.js';
import { examplesIn } from './support/markdown.js';
import { attempt, useTempFolder, writeFiles } from './support/workspace.js';

describe('the first examples that a reader meets, opened from disk', () => {
  const folder = writeFiles(useTempFolder(), {
    'node_modules/be-kit/package.json': '{}',
    'list.js': examplesIn('docs/tutorial.md', 'js')[0],
  });
  symlinkSync(join(root, 'dist'), join(folder, 'node_modules/be-kit/dist'), 'junction');
  const site = useSite();

  async function open(html) {
    writeFiles(folder, { 'index.html': html });
    return (await site.open(pathToFileURL(join(folder, 'index.html')).href)).page;
  }

  const [seats, order] = examplesIn('README.md', 'html');
  const [scriptTag] = seats.split('\n');

  it("runs the README's first", async () => {
    const page = await open(seats);
    await page.getByText('Add a seat').click();
    assert.equal(await page.getByText('group rate').isVisible(), false);
    await page.getByText('Add a seat').click();
    assert.equal(await page.getByRole('status').textContent(), '3');
    assert.equal(await page.getByText('group rate').isVisible(), true);
  });

  it("runs the README's order form", async () => {
    const page = await open(scriptTag + order);
    await page.getByText('$16.00').waitFor();
    assert.equal(await page.getByText('Add').isDisabled(), true);
    await page.getByLabel('Dish').fill('Bread');
    await page.keyboard.press('Enter');
    await page.getByLabel('Bread').fill('3');
    await page.getByText('$40.00').waitFor();
    for (let row = 0; row < 2; row++) await page.getByText('Remove').first().click();
    await page.getByText('Nothing ordered.').waitFor();
  });

  it('runs the one for users of Alpine', async () => {
    const page = await open(scriptTag + examplesIn('docs/from-alpine-and-stimulus.md', 'html')[0]);
    await page.getByRole('button', { expanded: false }).click();
    await page.getByText('Ships').waitFor();
    await page.keyboard.press('Escape');
    await page.getByText('Ships').waitFor({ state: 'hidden' });
  });

  const [start, ...inside] = examplesIn('docs/tutorial.md', 'html');
  const tutorial = readFileSync(join(root, 'docs/tutorial.md'), 'utf8');
  const [script, scope, storage] = tutorial.match(/(?<=`)(<script.*?|be-\w+=.*?)(?=`)/g);
  const finished = start
    .replace(/<main.*>/, `${script}<main ${scope} ${storage}>`)
    .replace('</main>', () => `${inside.join('')}</main>`);

  it("runs the tutorial's first step", async () => {
    const page = await open(start);
    await page.getByLabel('Trip to').fill('the hills');
    assert.equal(await page.locator('h1').textContent(), 'Packing for the hills');
  });

  it("builds the tutorial's packing list", async () => {
    const page = await open(finished);
    await page.getByLabel('Thing').fill('Map');
    await page.keyboard.press('Enter');
    assert.equal(await page.getByLabel('Thing').inputValue(), '');
    await page.getByLabel('Tent').check();

    await page.reload();
    await page.getByText('2 things to go').waitFor();
    assert.deepEqual(await page.locator('li span').allTextContents(), ['Tent', 'Stove', 'Map']);
    await page.getByLabel('All packed').check();
    await page.getByText('0 things to go').waitFor();

    for (let row = 0; row < 3; row++) await page.getByText('Remove').first().click();
    assert.equal(await page.getByText('Nothing to pack.').isVisible(), true);
    assert.equal(await page.getByLabel('All packed').isVisible(), false);
  });

  it("explains the tutorial's mistake, in the console and in the checker", async () => {
    const page = await open(finished.replace('thing.name', 'thign.name'));
    const [warning] = await Promise.all([page.waitForEvent('console'), page.reload()]);
    assert.match(warning.text(), /"thign"[^]*"thing"/);
    const check = [join(root, 'dist/cli.mjs'), 'check', 'index.html'];
    assert.match((await attempt(folder, process.execPath, check)).stdout, /"thign"[^]*"thing"/);
  });
});
