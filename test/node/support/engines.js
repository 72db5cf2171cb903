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

/** A script that runs while its page enters the back/forward cache gets no reply from WebKit. */
const SCRIPT_TIMEOUT = 4000;

/** Sends one WebDriver command, which is a POST unless the options say otherwise, and gives its value. */
async function send(url, body, options) {
  const response = await fetch(url, { method: 'POST', body: JSON.stringify(body), ...options });
  const { value } = await response.json();
  if (!response.ok) throw new Error(`${value.error}: ${value.message}`);
  return value;
}

/** WebdriverIO is not used, since it switches windows by itself, at any time after one has closed. */
async function startWebDriver() {
  const { startWebKit } = await import('../../support/server/webkit.js');
  const { stop, hostname, port, capabilities } = await startWebKit();
  const sessions = `http://${hostname}:${port}/session`;
  const { sessionId } = await send(sessions, {
    capabilities: { alwaysMatch: { browserName: capabilities.browserName } },
  });
  const command = (path, ...rest) => send(`${sessions}/${sessionId}${path}`, ...rest);
  const actOn = async (selector, action, body) => {
    const [id] = Object.values(
      await command('/element', { using: 'css selector', value: selector }),
    );
    await command(`/element/${id}/${action}`, body);
  };
  const first = await command('/window', undefined, { method: 'GET' });
  return {
    async newTab() {
      await command('/window', { handle: first });
      const { handle } = await command('/window/new', { type: 'window' });
      let isInFrame = false;
      const inTab =
        (action) =>
        async (...values) => {
          await command('/window', { handle });
          if (isInFrame) await command('/frame', { id: 0 });
          return action(...values);
        };
      return {
        run: inTab((action, ...args) =>
          command(
            '/execute/sync',
            { script: `return (${action})(...arguments)`, args },
            { signal: AbortSignal.timeout(SCRIPT_TIMEOUT) },
          ),
        ),
        open: inTab((url) => command('/url', { url })),
        click: inTab((selector) => actOn(selector, 'click', {})),
        type: inTab((selector, text) => actOn(selector, 'value', { text })),
        enterFrame: () => (isInFrame = true),
        close: inTab(() => command('/window', undefined, { method: 'DELETE' })),
      };
    },
    close: () => command('', undefined, { method: 'DELETE' }).finally(stop),
  };
}

/** For each engine, a function that starts it. The result has `newTab()` and `close()`. */
export const startEngine = {
  chromium: () => startPuppeteer('chromium', { args: chromiumArgs }),
  firefox: () => startPuppeteer('firefox', { browser: 'firefox' }),
  webkit: startWebDriver,
};
