// Counts the reads that one host change causes in bindings to other properties, and times the sources' search.
import '/dist/be-kit.js';
import { drainMicrotasks, time, verify } from '../lib/timing.js';

const host = document.querySelector('main');

async function readsOfOthers() {
  let reads = 0;
  Object.defineProperty(host, 'other', { get: () => ++reads && 'other', configurable: true });
  host.innerHTML =
    '<b be-observant="of one"></b>' + '<i be-observant="of other"></i>'.repeat(10_000);
  await drainMicrotasks();
  verify(host.lastChild.textContent === 'other', 'the bindings did not run');
  reads = 0;
  const { script } = await time(() => (host.one = 'changed'));
  verify(host.firstChild.textContent === 'changed', 'the change did not land');
  return { reads, change: script };
}

/** The best of three, since the first also warms up. */
async function searchTime(siblings) {
  const times = [];
  for (let round = 0; round < 3; round++) {
    host.replaceChildren();
    const html =
      '<input value="found">' +
      `<i be-observant='{textContent: {observe: "input"}}'></i>`.repeat(siblings);
    times.push((await time(() => (host.innerHTML = html))).script);
    verify(host.lastChild.textContent === 'found', 'the source was not found');
  }
  return Math.min(...times);
}

globalThis.bench = {
  measure: async () => ({
    ...(await readsOfOthers()),
    search2000: await searchTime(2000),
    search20000: await searchTime(20_000),
  }),
};
