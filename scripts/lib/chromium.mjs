import { requireBrowser } from './find-browser.mjs';
import { isRoot } from './project.mjs';

/** Keeps Chromium off the network, and gives pages `gc()`. It refuses to run sandboxed as root. */
export const chromiumArgs = [
  '--disable-gpu',
  '--disable-quic',
  '--no-first-run',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--js-flags=--expose-gc',
  ...(isRoot ? ['--no-sandbox'] : []),
];

/** Starts the installed Chromium under playwright-core. Takes Playwright's launch options. */
export async function launchChromium({ args = [], ...options } = {}) {
  const { chromium } = await import('playwright-core');
  return chromium.launch({
    executablePath: requireBrowser('chromium'),
    chromiumSandbox: !isRoot,
    args: [...chromiumArgs, ...args],
    ...options,
  });
}
