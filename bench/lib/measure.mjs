// The measurements. Each takes `open(path)`, which resolves to a page that has a `bench` global.
import { downloadSize } from '../../scripts/lib/sizes.mjs';
import { peerSize } from './peer-size.mjs';

const ROW_CONTENDERS = ['hand-written', 'be-kit', 'lit-html', 'sprae', 'petite-vue', 'alpine'];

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

function median(values) {
  const sorted = values.toSorted((one, other) => one - other);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

/** Takes the pages in turn, from another start each round, and gives each the medians of its figures. */
async function interleave(pages, { warmUps, rounds }, sample) {
  const names = Object.keys(pages);
  const samples = Object.fromEntries(names.map((name) => [name, []]));
  for (let round = 0; round < warmUps + rounds; round++) {
    for (let turn = 0; turn < names.length; turn++) {
      const name = names[(round + turn) % names.length];
      await pages[name].bringToFront();
      const figures = await sample(pages[name]);
      if (round >= warmUps) samples[name].push(figures);
    }
  }
  const medians = (all) =>
    Object.fromEntries(Object.keys(all[0]).map((key) => [key, median(all.map((one) => one[key]))]));
  return Object.fromEntries(names.map((name) => [name, medians(samples[name])]));
}

async function withPages(open, names, pathOf, use) {
  const pages = {};
  for (const name of names) pages[name] = await open(pathOf(name));
  try {
    return await use(pages);
  } finally {
    for (const page of Object.values(pages)) await page.context().close();
  }
}

const rowsPath = (name) => `/bench/rows/${name}.html`;
const enhancingPath = (name) => `/bench/enhancing/?contender=${name}`;
const fewer = ({ rounds }) => ({ warmUps: 1, rounds: Math.ceil(rounds / 2) });

export function rows(open, plan) {
  return withPages(open, plan.contenders ?? ROW_CONTENDERS, rowsPath, async (pages) => {
    const results = {};
    for (const operation of Object.keys(OPERATIONS)) {
      results[operation] = await interleave(
        pages,
        operation === 'createMany' ? fewer(plan) : plan,
        (page) => page.evaluate((name) => globalThis.bench.measure(name), operation),
      );
    }
    return results;
  });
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
  return withPages(open, ['hand-written', 'be-kit', 'lit-html'], rowsPath, (pages) =>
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
  return withPages(open, ['hand-written', 'be-kit'], rowsPath, (pages) =>
    interleave(pages, fewer(plan), (page) =>
      page.evaluate(async () => ({
        many: (await globalThis.bench.measure('createMany', { layout: false })).script,
        huge: (await globalThis.bench.measure('createHuge', { layout: false })).script,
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

export async function size() {
  const ours = ['be-kit.min.js', 'be-switched.js', 'be-noticed.js', 'be-repeated.js', 'be-kit.js'];
  return {
    ...Object.fromEntries(ours.map((file) => [`\`${file}\``, downloadSize(`dist/${file}`)])),
    Alpine: await peerSize('alpinejs'),
    Stimulus: await peerSize('@hotwired/stimulus'),
  };
}
