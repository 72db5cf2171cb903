import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import { isDeepStrictEqual } from 'node:util';
import { build } from 'esbuild';
import { root } from '../../scripts/lib/project.mjs';
import { useSite } from '../node/support/browser.js';

export const folder = join(root, 'test/integration');
export const ORDERS = ['before be-kit', 'after be-kit'];

const routes = {};
let count = 0;

/** The URL of a module with this source, bundled from the packages of this folder. */
export async function bundle(contents) {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: folder },
    bundle: true,
    format: 'esm',
    write: false,
  });
  const url = `/bundle-${++count}.js`;
  routes[url] = outputFiles[0].text;
  return url;
}

/** The code block of a docs page that holds this text, so that what the page advises is what runs. */
export function blockOf(page, text) {
  const blocks = readFileSync(join(root, 'docs', page), 'utf8').matchAll(/^```\w+\n([^]*?)^```$/gm);
  const found = [...blocks].find(([, code]) => code.includes(text));
  assert.ok(found, `${page} has no block with ${text}`);
  return found[1];
}

/**
 * Gives the enclosing `describe` a function that opens markup in a host with some state, and loads
 * a library before or after be-kit has enhanced it. In the page, `host` is that element.
 */
export function usePages() {
  const site = useSite({ routes, folders: ['dist', 'test'] });
  return async function open({ library, order = ORDERS[0], html, state = {} }) {
    const url = `/page-${++count}`;
    routes[url] = `<!doctype html><div id=host data-is-hostish>${html}</div>`;
    const { page, problems } = await site.open(url);
    const warnings = [];
    page.on('console', (message) => message.type() === 'warning' && warnings.push(message.text()));
    const loadBeKit = () =>
      page.evaluate(async (state) => {
        Object.assign(window.host, state);
        window.beKit = await import('/dist/be-kit.js');
        await window.beKit.settled();
      }, state);
    const loadLibrary = async () => {
      await page.evaluate(async (url) => void (await import(url)), await library);
      await page.waitForFunction(() =>
        [...document.querySelectorAll('#host *')]
          .filter((element) => element.localName.includes('-'))
          .every((element) => element.hasUpdated ?? element.classList.contains('hydrated')),
      );
    };
    for (const load of order === ORDERS[0] ? [loadLibrary, loadBeKit] : [loadBeKit, loadLibrary])
      await load();
    return {
      page,
      problems,
      warnings,
      assign: (values) =>
        page.evaluate((values) => void Object.assign(window.host, values), values),
      /** Passes once the page gives the value, and still does a little later: components answer late. */
      async expect(read, expected) {
        for (let tries = 0; tries < 500; tries++) {
          if (isDeepStrictEqual(await page.evaluate(read), expected)) break;
          await delay(30);
        }
        await delay(60);
        assert.deepEqual(await page.evaluate(read), expected);
      },
      /** A click at the start of an element, where a box has its box. */
      async click(selector) {
        const { x, y, height } = await page.locator(selector).first().boundingBox();
        await page.mouse.click(x + 9, y + height / 2);
      },
    };
  };
}
