// How long a fresh visit on a slow phone waits until its first click works.
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { root } from '../../scripts/lib/project.mjs';

/** Each has four enhanced elements. */
const WIDGETS = 250;
const CPU_SLOWDOWN = 4;
/** Lighthouse's "slow 4G": 150 ms a round trip, and 1.6 Mbit/s. */
const SLOW_NETWORK = {
  offline: false,
  latency: 150,
  downloadThroughput: 200_000,
  uploadThroughput: 94_000,
};

export const STARTERS = {
  'hand-written': {
    script: 'bench/lib/counter.js',
    widget: '<div><button>Add</button><output>0</output><p hidden>Added</p></div>',
  },
  'be-kit': {
    script: 'dist/be-kit.min.js',
    widget:
      '<div be-scoped="{n: 0}"><button be-noticed="n++">Add</button><output be-observant="n">0</output><p be-switched="n > 0" hidden>Added</p></div>',
  },
  alpine: {
    script: 'node_modules/alpinejs/dist/module.esm.min.js',
    start: 'library.default.start()',
    widget:
      '<div x-data="{n: 0}"><button @click="n++">Add</button><output x-text="n">0</output><p x-show="n > 0" style="display: none">Added</p></div>',
  },
};

/** Runs in the page: clicks the last button until its count moves. */
async function clickUntilAnswered() {
  const widget = document.querySelector('div:last-of-type');
  while (widget.querySelector('output').textContent === '0') {
    widget.querySelector('button').click();
    await new Promise((resolve) => setTimeout(resolve));
  }
  return performance.now();
}

function pageOf(name) {
  const { widget, start = '' } = STARTERS[name];
  return `<!doctype html><meta charset="utf-8"><title>Cold start</title><link rel="icon" href="data:,">
    <link rel="modulepreload" href="/${name}.js">
    <script type="module">import * as library from '/${name}.js'; ${start}</script>
    ${widget.repeat(WIDGETS)}
    <script>answered = (${clickUntilAnswered})()</script>`;
}

/** Serves the pages and their scripts gzipped, as a real host would. */
export async function serveStarters() {
  const files = new Map();
  for (const [name, { script }] of Object.entries(STARTERS)) {
    files.set(`/${name}`, ['text/html', gzipSync(pageOf(name))]);
    files.set(`/${name}.js`, ['text/javascript', gzipSync(readFileSync(join(root, script)))]);
  }
  const server = createServer(({ url }, response) => {
    const [type, body] = files.get(url) ?? [];
    if (!body) return response.writeHead(404).end();
    response.writeHead(200, { 'Content-Type': type, 'Content-Encoding': 'gzip' }).end(body);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return { origin: `http://127.0.0.1:${server.address().port}`, close: () => server.close() };
}

/** Milliseconds from the start of the navigation, in a profile that has cached nothing. */
export async function timeFirstClick(browser, url, { isNetworkSlow }) {
  const page = await browser.newPage();
  try {
    const session = await page.context().newCDPSession(page);
    await session.send('Emulation.setCPUThrottlingRate', { rate: CPU_SLOWDOWN });
    await session.send('Network.enable');
    if (isNetworkSlow) await session.send('Network.emulateNetworkConditions', SLOW_NETWORK);
    await page.goto(url);
    return await page.evaluate(() => globalThis.answered);
  } finally {
    await page.context().close();
  }
}
