// Drives a top-level tab in each engine. A frame is not enough for what browsers do in their history:
// only a tab enters the back/forward cache, and only a second tab has a process of its own.
import puppeteer from 'puppeteer-core';
import { chromiumArgs } from '../../../scripts/lib/chromium.mjs';
import { requireBrowser } from '../../../scripts/lib/find-browser.mjs';

/** `run` calls a function in the tab. The other members use the mouse, the keys and the address bar. */
function puppeteerTab(page) {
  return {
    run: (action, ...values) => page.evaluate(action, ...values),
    open: (url) => page.goto(url),
    click: async (selector) => (await page.bringToFront(), page.click(selector)),
    type: async (selector, text) => (await page.bringToFront(), page.type(selector, text)),
    close: () => page.close(),
  };
}

async function startPuppeteer(name, options) {
  const browser = await puppeteer.launch({
    executablePath: requireBrowser(name),
    timeout: 120_000,
    networkEnabled: false,
    ...options,
  });
  return {
    newTab: async () => puppeteerTab(await browser.newPage()),
    close: () => browser.close(),
  };
}

async function startWebDriver() {
  const { remote } = await import('webdriverio');
  const { startWebKit } = await import('../../support/server/webkit.js');
  const { stop, ...connection } = await startWebKit();
  const driver = await remote({ ...connection, logLevel: 'silent' });
  const first = await driver.getWindowHandle();
  return {
    async newTab() {
      await driver.switchToWindow(first);
      const { handle } = await driver.createWindow('window');
      let isInFrame = false;
      const inTab =
        (action) =>
        async (...values) => {
          await driver.switchToWindow(handle);
          if (isInFrame) await driver.switchFrame(await driver.$('iframe'));
          return action(...values);
        };
      return {
        run: inTab((action, ...values) => driver.execute(action, ...values)),
        open: inTab((url) => driver.navigateTo(url)),
        click: inTab((selector) => driver.$(selector).click()),
        type: inTab((selector, text) => driver.$(selector).addValue(text)),
        enterFrame: () => (isInFrame = true),
        close: inTab(() => driver.closeWindow()),
      };
    },
    close: () => driver.deleteSession().finally(stop),
  };
}

/** For each engine, a function that starts it. The result has `newTab()` and `close()`. */
export const startEngine = {
  chromium: () => startPuppeteer('chromium', { args: chromiumArgs }),
  firefox: () => startPuppeteer('firefox', { browser: 'firefox' }),
  webkit: startWebDriver,
};
