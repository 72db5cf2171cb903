import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { setTimeout as delay } from 'node:timers/promises';
import { webdriverLauncher } from '@web/test-runner-webdriver';
import { requireBrowser } from '../../../scripts/lib/find-browser.mjs';
import { freePort } from '../../../scripts/lib/static-server.mjs';

const helpers = [];

function stopHelpers() {
  for (const child of helpers.splice(0)) {
    try {
      if (child.pid && child.exitCode === null && !child.signalCode) process.kill(-child.pid);
    } catch (error) {
      // The driver may end with its display, before its exit is reported here.
      if (error.code !== 'ESRCH') throw error;
    }
  }
}

/** Starts a program in a process group of its own, which ends when this process does. */
function startHelper(program, args, options) {
  const child = spawn(program, args, { detached: true, stdio: 'ignore', ...options });
  if (helpers.push(child) === 1) process.on('exit', stopHelpers);
  return child;
}

/** WebKitGTK has no headless mode. Xvfb picks a free display itself, so that runs can overlap. */
async function startDisplay() {
  const args = ['-displayfd', '3', '-screen', '0', '1280x1024x24', '-nolisten', 'tcp'];
  const xvfb = startHelper('Xvfb', args, { stdio: ['ignore', 'ignore', 'ignore', 'pipe'] });
  const [number] = await Promise.race([once(xvfb.stdio[3], 'data'), once(xvfb.stdio[3], 'end')]);
  if (!number) throw new Error('Xvfb did not start.');
  return `:${String(number).trim()}`;
}

async function startDriver(path, display) {
  const port = await freePort();
  const driver = startHelper(path, [`--port=${port}`, '--host=127.0.0.1'], {
    env: {
      ...process.env,
      DISPLAY: display,
      GDK_BACKEND: 'x11',
      WEBKIT_DISABLE_COMPOSITING_MODE: '1',
      // Makes every collection a full one, for ../gc.js.
      JSC_useGenerationalGC: '0',
    },
  });
  for (let tries = 0; tries < 600 && driver.exitCode === null; tries++) {
    const status = await fetch(`http://127.0.0.1:${port}/status`).catch(() => undefined);
    if (status?.ok) return port;
    await delay(100);
  }
  throw new Error('WebKitWebDriver did not start.');
}

/** Starts a display and a driver. Resolves to WebdriverIO's options for them, and to `stop`. */
export async function startWebKit() {
  const path = requireBrowser('webkit');
  // Without a handler, these signals end the process without its exit event.
  for (const signal of ['SIGTERM', 'SIGHUP']) process.on(signal, () => process.exit(1));
  return {
    stop: stopHelpers,
    hostname: '127.0.0.1',
    port: await startDriver(path, await startDisplay()),
    capabilities: { browserName: 'MiniBrowser', 'wdio:enforceWebDriverClassic': true },
  };
}

export async function webkitLauncher() {
  return webdriverLauncher(await startWebKit());
}
