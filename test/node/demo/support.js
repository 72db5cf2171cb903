import assert from 'node:assert/strict';
import { join } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import { isDeepStrictEqual } from 'node:util';
import { listFiles, root } from '../../../scripts/lib/project.mjs';
import { useSite } from '../support/browser.js';

const POLICY = "default-src 'self'; require-trusted-types-for 'script'";

/** The playground and the inspector have tests of their own. */
export const pages = listFiles(join(root, 'demo')).filter(
  (path) => path.endsWith('.html') && !/^(parts|playground|inspector)\//.test(path),
);

/** `useSite`, with the strict policy on every response. */
export function useDemo() {
  return useSite({ headers: { 'Content-Security-Policy': POLICY } });
}

/** Reads until the value is the expected one, since some follow a timer, a frame or a navigation. */
export async function eventually(read, expected) {
  const deadline = Date.now() + 10_000;
  while (Date.now() < deadline) {
    if (isDeepStrictEqual(await read(), expected)) return;
    await pause(25);
  }
  assert.deepEqual(await read(), expected);
}

/** The text of each match that is displayed. */
export function textsOf(locator) {
  return locator.evaluateAll((elements) =>
    elements
      .filter((element) => element.checkVisibility())
      .map((element) => element.innerText.replace(/\s+/g, ' ').trim()),
  );
}

export function shows(locator, ...texts) {
  return eventually(() => textsOf(locator), texts);
}

export function hasFocus(locator) {
  return eventually(() => locator.evaluate((element) => element.matches(':focus')), true);
}

/** `x` for each checked box, `-` for a mixed one, and `.` for the rest. */
export function hasTicks(locator, pattern) {
  const draw = (boxes) => boxes.map((box) => (box.indeterminate ? '-' : box.checked ? 'x' : '.'));
  return eventually(async () => (await locator.evaluateAll(draw)).join(''), pattern);
}
