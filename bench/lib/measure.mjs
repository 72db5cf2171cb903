// The measurements. Each takes `open(path)`, which resolves to a page that has a `bench` global.
import { bundledSize, downloadSize } from '../../scripts/lib/sizes.mjs';
import { STARTERS, serveStarters, timeFirstClick } from './cold-start.mjs';
import { interleave, medians, withPages } from './sampling.mjs';

export { everyday } from './everyday.mjs';

/** Our pages in bench/rows, each with what the tables call it. */
export const OUR_PAGES = {
  scoped: 'be-kit, be-scoped',
  bindings: 'be-kit, bindings on a host',
  immutable: 'be-kit, transform',
  transform: 'be-kit, transform in place',
};
const PEERS = ['solid', 'lit-html', 'sprae', 'petite-vue', 'alpine'];
export const ROW_CONTENDERS = ['hand-written', ...Object.keys(OUR_PAGES), ...PEERS];

export const OPERATIONS = {
  create: 'create 1,000',
  replace: 'replace 1,000',
  update: 'update every 10th',
  select: 'select',
  swap: 'swap',
  remove: 'remove one',
  append: 'append 1,000',
  clear: 'clear',
  createMany: 'create 10,000',
};

const rowsPath = (name) => `/bench/rows/${name}.html`;
const enhancingPath = (name) => `/bench/enhancing/?contender=${name}`;
const fewer = ({ rounds }) => ({ warmUps: 1, rounds: Math.ceil(rounds / 2) });

export function rows(open, plan) {
  return withPages(open, plan.contenders ?? ROW_CONTENDERS, rowsPath, (pages) =>
    interleave(pages, plan, (page) => page.evaluate(() => globalThis.bench.round())),
  );
}

export function enhancing(open, plan) {
  return withPages(open, ['be-kit', 'stimulus', 'alpine'], enhancingPath, (pages) =>
    interleave(pages, plan, (page) => page.evaluate(() => globalThis.bench.buttons())),
  );
}

export function bystander(open, plan) {
  return withPages(open, ['no library', 'be-kit', 'stimulus', 'alpine'], enhancingPath, (pages) =>
    interleave(pages, plan, (page) => page.evaluate(() => globalThis.bench.bystanders())),
  );
}

/** What 10,000 rows add to the script heap, and to the heap of the browser's own objects. */
export function memory(open) {
  return withPages(
    open,
    ['hand-written', 'scoped', 'bindings', 'immutable', 'solid', 'lit-html'],
    rowsPath,
    (pages) =>
      interleave(pages, { warmUps: 0, rounds: 1 }, async (page) => {
        const session = await page.context().newCDPSession(page);
        const heapAfter = async (step) => {
          await page.evaluate(
            (name) => globalThis.bench.perform(name).then(globalThis.bench.forgetModel),
            step,
          );
          await page.evaluate(() => new Promise(requestAnimationFrame));
          for (let pass = 0; pass < 3; pass++) await session.send('HeapProfiler.collectGarbage');
          return session.send('Runtime.getHeapUsage');
        };
        await heapAfter('create');
        const before = await heapAfter('clear');
        const after = await heapAfter('createMany');
        return {
          script: after.usedSize - before.usedSize,
          browser: after.embedderHeapUsedSize - before.embedderHeapUsedSize,
        };
      }),
  );
}

export function scale(open, plan) {
  return withPages(open, ['hand-written', 'scoped', 'immutable'], rowsPath, (pages) =>
    interleave(pages, fewer(plan), (page) =>
      page.evaluate(async () => ({
        many: await globalThis.bench.timeCreation('createMany'),
        huge: await globalThis.bench.timeCreation('createHuge'),
      })),
    ),
  );
}

export function bindings(open) {
  return withPages(
    open,
    ['be-kit'],
    () => '/bench/bindings/',
    (pages) => pages['be-kit'].evaluate(() => globalThis.bench.measure()),
  );
}

export async function start(_, { rounds }, browser) {
  const server = await serveStarters();
  const samples = Object.fromEntries(Object.keys(STARTERS).map((name) => [name, []]));
  try {
    for (let round = 0; round < rounds; round++) {
      for (const [name, times] of Object.entries(samples)) {
        const url = `${server.origin}/${name}`;
        times.push({
          slow: await timeFirstClick(browser, url, { isNetworkSlow: true }),
          fast: await timeFirstClick(browser, url, { isNetworkSlow: false }),
        });
      }
    }
  } finally {
    server.close();
  }
  return Object.fromEntries(Object.entries(samples).map(([name, times]) => [name, medians(times)]));
}

export async function size() {
  const entries = ['be-switched.js', 'be-noticed.js', 'be-repeated.js', 'be-kit.js'];
  const sizes = { '`be-kit.min.js`': { download: downloadSize('dist/be-kit.min.js') } };
  for (const file of entries) {
    const path = `./dist/${file}`;
    sizes[`\`${file}\``] = { download: downloadSize(path), bundled: await bundledSize(path) };
  }
  return {
    ...sizes,
    Alpine: { bundled: await bundledSize('alpinejs') },
    Stimulus: { bundled: await bundledSize('@hotwired/stimulus') },
  };
}
