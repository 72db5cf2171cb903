import assert from 'node:assert/strict';
import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { extname, join } from 'node:path';
import { after, before, describe, it } from 'node:test';
import { parse } from 'parse5';
import { writeSite } from '../../../scripts/demo/write-site.mjs';
import { listFiles, root } from '../../../scripts/lib/project.mjs';
import { useSite } from '../support/browser.js';
import { useTempFolder, writeFiles } from '../support/workspace.js';
import { exercises } from './exercises.js';
import { shows } from './support.js';

const MOUNT = '/some/where/';
const TYPES = {
  '.html': 'text/html',
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.svg': 'image/svg+xml',
};

const fileAt = (pathname) =>
  decodeURIComponent(pathname.slice(MOUNT.length)).replace(/(?<=^|\/)$/, 'index.html');

/** It knows files, their types and `index.html`, and nothing else. */
function plainHost(folder) {
  return createServer(async (request, response) => {
    const { pathname } = new URL(request.url, 'http://localhost');
    const file = join(folder, fileAt(pathname));
    const body = pathname.startsWith(MOUNT) && (await readFile(file).catch(() => undefined));
    if (body) response.writeHead(200, { 'Content-Type': TYPES[extname(file)] ?? 'text/plain' });
    // Browsers ask for this unprompted.
    else response.writeHead(pathname === '/favicon.ico' ? 204 : 404);
    response.end(body || '');
  });
}

function* attributesIn(node) {
  yield* node.attrs ?? [];
  for (const child of (node.content ?? node).childNodes ?? []) yield* attributesIn(child);
}

describe('the static site, on a plain host and under a path', () => {
  const folder = writeFiles(useTempFolder(), { 'left-over.html': '' });
  const host = plainHost(folder);
  const site = useSite();
  let base;
  let pages;
  const open = async (path, options) => (await site.open(base + path, options)).page;

  before(async () => {
    await writeSite(root, folder);
    pages = listFiles(folder).filter((path) => path.endsWith('.html'));
    await once(host.listen(0, '127.0.0.1'), 'listening');
    base = `http://localhost:${host.address().port}${MOUNT}`;
  });
  after(() => host.close().closeAllConnections());

  it('has a page for each document, and nothing from an earlier run', () => {
    for (const name of listFiles(join(root, 'docs')).filter((path) => path.endsWith('.md')))
      assert.ok(pages.includes(`docs/${name.replace(/md$/, 'html')}`), name);
    assert.ok(!pages.includes('left-over.html'));
  });

  it('has a file for every address, and an element for every anchor', () => {
    const attributes = new Map(
      pages.map((path) => [
        path,
        [...attributesIn(parse(readFileSync(join(folder, path), 'utf8')))],
      ]),
    );
    const valuesOf = (path, ...names) =>
      attributes.get(path).flatMap(({ name, value }) => (names.includes(name) ? value : []));
    function leadsSomewhere(address, from) {
      if (/^(https?|mailto):/.test(address)) return true;
      const { pathname, hash } = new URL(address, base + from);
      const file = fileAt(pathname);
      if (!pathname.startsWith(MOUNT) || !existsSync(join(folder, file))) return false;
      const isAnchor = hash && !hash.startsWith('#/');
      return !isAnchor || valuesOf(file, 'id').includes(decodeURIComponent(hash.slice(1)));
    }
    const broken = pages.flatMap((path) =>
      valuesOf(path, 'href', 'src', 'action')
        .filter((address) => !leadsSomewhere(address, path))
        .map((address) => `${path}: ${address}`),
    );
    assert.deepEqual(broken, []);
  });

  it('opens every page without an error, and each fits a phone', async () => {
    const page = await open('demo/', { viewport: { width: 340, height: 700 } });
    const overflowing = () =>
      [document.documentElement, ...document.querySelectorAll('pre, table, textarea')]
        .filter((box) => box.scrollWidth > box.clientWidth)
        .map((box) => box.localName);
    for (const path of pages.filter((path) => path !== 'index.html')) {
      await page.goto(base + path);
      assert.deepEqual(await page.evaluate(overflowing), [], path);
    }
  });

  it('leads from its root to the demo, to the docs, and back to the examples', async () => {
    const page = await open('');
    await page.getByRole('link', { name: 'be-bound' }).click();
    await page.getByRole('link', { name: 'Docs for be-bound' }).click();
    await page.waitForURL(`${base}docs/be-bound.html`);
    await shows(page.locator('h1'), 'be-bound');
    await page.getByRole('link', { name: 'Live examples' }).click();
    await page.waitForURL(`${base}demo/be-bound.html`);
  });

  it('runs the component that needs a bundle', async () => {
    const page = await open('demo/shadow-dom/');
    await exercises['shadow-dom/index.html'].lit(page.locator('#lit .live'));
  });

  it('runs TodoMVC, without what only HTTPS would give it', async () => {
    const page = await open('demo/todomvc/');
    await page.evaluate(() => delete Crypto.prototype.randomUUID);
    await page.getByLabel('New todo').pressSequentially('Pack\nShip\n');
    await shows(page.locator('.title'), 'Pack', 'Ship');
  });

  it('runs the inbox', async () => {
    const page = await open('demo/inbox/');
    assert.equal(await page.locator('td.subject').count(), 1000);
    await page.getByLabel('Search', { exact: true }).fill('Order 2000');
    await shows(page.locator('td.subject'), 'Order 2000 has shipped');
  });

  it('runs the checkout to its end', async () => {
    const page = await open('demo/checkout/', { viewport: { width: 340, height: 700 } });
    const email = `${'office'.repeat(9)}@example.com`;
    await page.getByLabel('Email').fill(email);
    await page.getByRole('radio', { name: 'Collection' }).check();
    await page.locator('[name=shop]').selectOption('Station kiosk');
    await page.getByRole('button', { name: 'Place order' }).click();
    await page.waitForURL(/received/);
    await shows(page.locator('tr', { hasText: 'email' }), `email ${email}`);
    assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 340);
  });

  it('runs the playground, with its inspector', async () => {
    const page = await open('demo/playground/');
    const result = page.frameLocator('#stage iframe:not(.loading)');
    await page.getByLabel('Inspector').check();
    await result.getByRole('tabpanel').waitFor();
    await result.getByRole('button', { name: 'Add one' }).click();
    await shows(result.locator('output'), '1');
  });
});
