// The everyday section times the pages in bench/everyday, each beside the same page made with a peer.
import { interleave, takeTurns, withPages } from './sampling.mjs';

/** A cold page gets a new browser context for each sample, and no warm-ups. */
const PAGES = {
  todos: { peer: 'alpine' },
  widgets: { peer: 'alpine', isCold: true },
  form: { peer: 'alpine', isCold: true },
  nested: { peer: 'alpine' },
  'nested-fields': { peer: 'alpine' },
  components: { peer: 'lit-html' },
};
const EMPTY_STEPS = 3;

/**
 * A step's time is the main thread's processor time, less that of an empty step. Unlike the wall
 * clock, that counts work put off until the next frame without counting the wait for the frame.
 */
async function timeSteps(page) {
  const session = await page.context().newCDPSession(page);
  await session.send('Performance.enable', { timeDomain: 'threadTicks' });
  const call = (method) => page.evaluate((name) => globalThis.bench[name](), method);
  const readClock = async () => {
    const { metrics } = await session.send('Performance.getMetrics');
    return metrics.find(({ name }) => name === 'ThreadTime').value * 1000;
  };
  const time = async (method) => {
    const start = await readClock();
    await call(method);
    return (await readClock()) - start;
  };

  await call('beginRound');
  let overhead = Infinity;
  for (let count = 0; count < EMPTY_STEPS; count++)
    overhead = Math.min(overhead, await time('performEmptyStep'));

  const times = {};
  for (let step = await call('prepareStep'); step; step = await call('prepareStep'))
    times[step] = Math.max(0, (await time('performStep')) - overhead);
  await session.detach();
  return times;
}

function timeWarm(open, contenders, pathOf, plan) {
  return withPages(open, contenders, pathOf, (pages) => interleave(pages, plan, timeSteps));
}

function timeCold(open, contenders, pathOf, { rounds }) {
  return takeTurns(contenders, { warmUps: 0, rounds }, (name) =>
    withPages(open, [name], pathOf, (pages) => timeSteps(pages[name])),
  );
}

/** The result has an entry for each page, with its peer and each contender's times by step. */
export async function everyday(open, plan) {
  const results = [];
  for (const [page, { peer, isCold }] of Object.entries(PAGES)) {
    const pathOf = (contender) => `/bench/everyday/${page}/${contender}.html`;
    const times = await (isCold ? timeCold : timeWarm)(open, ['be-kit', peer], pathOf, plan);
    results.push({ page, peer, times });
  }
  return results;
}
