import assert from 'node:assert/strict';
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { root } from '../../../scripts/lib/project.mjs';
import { useSite } from '../support/browser.js';
import { useTempFolder, writeFiles } from '../support/workspace.js';
import { shows } from './support.js';

const GUIDE = `# A guide
## \`be-cloak\`, and *why*?
## Tom & Größe
## Rules
## Rules
[home](../README.md#install) [here](#rules-1) [deep](more/page.md) [away](https://example.com/a.md)
[tool](../.ci/run) [again][]

[again]: guide.md#rules

\`\`\`html
<a href="/cart"><!--#include header.html--></a>
\`\`\`
`;

describe('the docs as pages', () => {
  const project = writeFiles(useTempFolder(), {
    'README.md': '# Home\n[guide](docs/guide.md)',
    'docs/guide.md': GUIDE,
    'docs/more/page.md': '# Deep',
    '.ci/run': 'echo <linked>',
    'package.json': 'not linked',
  });
  cpSync(join(root, 'demo'), join(project, 'demo'), { recursive: true });
  const site = useSite({ root: project });
  const open = async (path) => (await site.open(path)).page;
  const attributes = (locator, name) =>
    locator.evaluateAll((all, name) => all.map((one) => one.getAttribute(name)), name);

  it('give headings the anchors that GitHub does', async () => {
    const page = await open('/docs/guide.html');
    const anchors = ['be-cloak-and-why', 'tom--größe', 'rules', 'rules-1'];
    assert.deepEqual(await attributes(page.locator('h2'), 'id'), anchors);
  });

  it('link to each other, and leave code as it is written', async () => {
    const page = await open('/docs/guide.html');
    assert.deepEqual(await attributes(page.locator('article a'), 'href'), [
      ...['./#install', '#rules-1', 'more/page.html', 'https://example.com/a.md'],
      ...['source/dot-ci/run.html', 'guide.html#rules'],
    ]);
    await shows(page.locator('pre'), '<a href="/cart"><!--#include header.html--></a>');
    await page.getByRole('link', { name: 'deep' }).click();
    await page.getByRole('link', { name: 'All docs' }).click();
    await page.waitForURL('**/docs/');
    await shows(page.locator('h1'), 'Home');
  });

  it('list a file of the project only if they link to it', async () => {
    const page = await open('/docs/source/dot-ci/run.html');
    await shows(page.locator('pre'), 'echo <linked>');
    assert.equal((await fetch(`${site.origin}/docs/source/package.json.html`)).status, 404);
  });
});
