import { chromeLauncher } from '@web/test-runner';
import { chromiumArgs } from '../../../scripts/lib/chromium.mjs';
import { requireBrowser } from '../../../scripts/lib/find-browser.mjs';

const START_TIMEOUT = 120_000;

function puppeteerLauncher(name, launchOptions) {
  const launcher = chromeLauncher({
    launchOptions: {
      executablePath: requireBrowser(name),
      timeout: START_TIMEOUT,
      // Reporting each request to the driver makes Firefox take seconds to load the source.
      networkEnabled: false,
      ...launchOptions,
    },
    async createPage({ context }) {
      const page = await context.newPage();
      await page.bringToFront();
      return page;
    },
  });
  return Object.assign(launcher, { name });
}

/** For each engine, a function that makes its @web/test-runner launcher. */
export const launchers = {
  chromium: () => puppeteerLauncher('chromium', { args: chromiumArgs }),
  firefox: () =>
    puppeteerLauncher('firefox', {
      browser: 'firefox',
      args: [],
      // Gives pages `TestUtils.gc()`.
      extraPrefsFirefox: { 'dom.testing.testutils.enabled': true },
    }),
  // Imported on demand, since WebdriverIO is slow to load.
  webkit: async () => (await import('./webkit.js')).webkitLauncher(),
};
