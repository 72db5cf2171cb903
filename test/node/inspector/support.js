import assert from 'node:assert/strict';
import { setTimeout as pause } from 'node:timers/promises';
import { isDeepStrictEqual } from 'node:util';
import { useSite } from '../support/browser.js';

export const STRICT_POLICY = {
  'Content-Security-Policy': "default-src 'self'; require-trusted-types-for 'script'",
};

/** Reads until the result is the expected one, since the tools update in batches. */
export async function eventually(read, expected) {
  for (let tries = 0; tries < 800; tries++) {
    if (isDeepStrictEqual(await read(), expected)) return;
    await pause(25);
  }
  assert.deepEqual(await read(), expected);
}

/** The text of each match, on one line. */
export async function textsOf(locator) {
  return (await locator.allTextContents()).map((text) => text.replace(/\s+/g, ' ').trim());
}

/** Returns a function that opens markup under the strict policy, with the inspector running. */
export function useInspectedPages() {
  const routes = {};
  const site = useSite({ headers: STRICT_POLICY, routes });
  let count = 0;
  return async (markup, { scripts = ['inspect.js', 'be-kit.js'], ...options } = {}) => {
    const path = `/page-${count++}`;
    const tags = scripts.map((file) => `<script type="module" src="/dist/${file}"></script>`);
    routes[path] = `<!doctype html>${tags.join('')}<body>${markup}`;
    const { page, problems } = await site.open(path, options);
    const panel = page.getByRole('complementary', { name: 'be-kit inspector' });
    await panel.waitFor();
    return {
      page,
      problems,
      panel,
      show: (name) => panel.getByRole('tab', { name }).click(),
      lists: (selector, expected) => eventually(() => textsOf(panel.locator(selector)), expected),
    };
  };
}

/** Takes the `be-error`s that a test provoked, and leaves any other problem to fail it. */
export async function takeErrors(problems, count) {
  const isOurs = (problem) => /^(be-error|console error): be-/.test(problem);
  await eventually(() => problems.filter(isOurs).length, count * 2);
  problems.push(...problems.splice(0).filter((problem) => !isOurs(problem)));
}
