// Prints the figures in docs/inspector.md: what mutation-summary would cost on every page.
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { launchChromium } from '../../../scripts/lib/chromium.mjs';
import { root } from '../../../scripts/lib/project.mjs';

const ROWS = 5000;
const RUNS = 9;

const { outputFiles } = await build({
  stdin: { contents: "export { MutationSummary } from 'mutation-summary';", resolveDir: root },
  bundle: true,
  minify: true,
  write: false,
  globalName: 'library',
});
const [{ text: script }] = outputFiles;

/** Both report the elements with the attribute that came into the page. */
const WATCHERS = {
  MutationObserver() {
    new MutationObserver((records) => {
      const added = records.flatMap((record) => [...record.addedNodes]);
      globalThis.found = added.flatMap((node) => [...node.querySelectorAll('[be-noticed]')]).length;
    }).observe(document, { subtree: true, childList: true, attributeFilter: ['be-noticed'] });
  },
  'mutation-summary'() {
    new globalThis.library.MutationSummary({
      queries: [{ attribute: 'be-noticed' }],
      callback: ([{ added }]) => (globalThis.found = added.length),
    });
  },
};

function prepareRows(count) {
  const template = document.createElement('template');
  template.innerHTML = '<tr><td>1</td><td><a be-noticed>Name</a></td><td>Text</td></tr>'.repeat(
    count,
  );
  globalThis.rows = document.adoptNode(template.content);
}

/** The main thread's processor time, which other programs on the machine do not add to. */
async function measure(browser, watch) {
  const page = await browser.newPage();
  await page.setContent('<table hidden><tbody></tbody></table>');
  await page.addScriptTag({ content: script });
  await page.evaluate(prepareRows, ROWS);
  await page.evaluate(`({${watch}})[${JSON.stringify(watch.name)}]()`);
  const session = await page.context().newCDPSession(page);
  await session.send('Performance.enable', { timeDomain: 'threadTicks' });
  const now = async () => {
    const { metrics } = await session.send('Performance.getMetrics');
    return metrics.find(({ name }) => name === 'ThreadTime').value * 1000;
  };
  const start = await now();
  await page.evaluate(() => document.querySelector('tbody').append(globalThis.rows));
  const time = (await now()) - start;
  const found = await page.evaluate(() => globalThis.found);
  if (found !== ROWS) throw new Error(`${watch.name} found ${found} of ${ROWS} elements`);
  await page.close();
  return time;
}

const browser = await launchChromium();
try {
  const times = new Map(Object.values(WATCHERS).map((watch) => [watch, []]));
  for (let run = 0; run < RUNS; run++) {
    for (const [watch, list] of times) list.push(await measure(browser, watch));
  }
  for (const [{ name }, list] of times) {
    const median = list.sort((a, b) => a - b)[RUNS >> 1];
    console.log(`${name}: ${median.toFixed(0)} ms for ${ROWS} rows`);
  }
  console.log(`mutation-summary: ${gzipSync(script).length} bytes minified and gzipped`);
  console.log(`Chromium ${browser.version()}`);
} finally {
  await browser.close();
}
