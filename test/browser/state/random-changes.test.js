// FUZZ_SECONDS=60 runs it for that long, with a new seed.
import { scopeOf } from 'be-kit';
import fc from 'fast-check';
import { expect, settled, takeErrors } from '../support.js';
import { withState } from './helpers.js';

const { fuzzSeconds = 0 } = testRun;

const ATTRIBUTES = `be-computed="all: groups.flatMap(g => g.items), open: all.filter(t => !t.done),
  sum: open.reduce((sum, t) => sum + t.n, 0), isBig: sum > 5"`;
const MARKUP = `<h1 be-observant="sum + '/' + all.length + '/' + doubled"></h1>
  <template be-switched=isBig><i be-observant="open[0].n"></i></template><i be-switched=else be-observant="open.length"></i>
  <section be-repeated="(g, at) of groups" be-computed="left: g.items.filter(t => !t.done).length">
    <h2 be-observant="at + ':' + left"></h2>
    <p be-repeated="(t, k) of g.items" be-observant="class.on: t === chosen">
      <input type=checkbox be-bound=t.done><b be-observant="k + ':' + t.n + ':' + (t.extra ?? '') + ':' + at"></b>
      <u be-switched="t.tags.length, minMem: true"><s be-repeated="tag of t.tags" be-observant=tag></s></u>
    </p>
    <q be-repeated="{list: 'g.items', transform: {q: ['', 'n', '-', 'tags', '-', '$index']}}"></q>
  </section>
  <a be-repeated="(value, name) of object" be-observant="name + '=' + value"></a>
  <em be-repeated="entry of map" be-observant="entry[0] + '=' + entry[1].n"></em><tt be-observant="map.get(1).n + '/' + set.has(1)"></tt>
  <var be-repeated="member of set" be-observant=member></var><pre be-observant="JSON.stringify(groups)"></pre>`;

const item = (n) => ({ n, done: n % 3 === 0, tags: [] });
const create = (data) => ({
  ...data,
  get doubled() {
    return this.groups.reduce((sum, { items }) => sum + items.length * 2, 0);
  },
});

/** Each gets the state, a group, an item that may be missing, and a small number. */
const CHANGES = [
  (s, g, t, n) => g.items.push(item(n)),
  (s, g, t, n) => g.items.unshift(item(n), item(n + 1)),
  (s, g, t, n) => g.items.splice(n, 1),
  (s, g) => g.items.pop(),
  (s, g) => g.items.reverse(),
  (s, g) => g.items.sort((a, b) => a.n - b.n),
  (s, g, t, n) => (g.items.length = Math.min(n, g.items.length)),
  (s, g, t, n) => (g.items[Math.min(n, g.items.length)] = item(n)),
  (s, g) => (g.items = g.items.filter(({ done }) => !done)),
  (s, g) => (g.items = g.items.map((one) => ({ ...one }))),
  (s, g, t) => t && s.groups[0].items.push(t),
  (s, g, t) => t && (t.done = !t.done),
  (s, g, t, n) => t && (t.n = n),
  (s, g, t, n) => t && (t.extra = n),
  (s, g, t) => t && delete t.extra,
  (s, g, t, n) => t?.tags.push(n),
  (s, g, t) => t?.tags.shift(),
  (s, g, t) => (s.chosen = t),
  (s, g, t, n) => s.groups.splice(n, 0, { items: [item(n)] }),
  (s) => s.groups.length > 1 && s.groups.shift(),
  (s) => s.groups.reverse(),
  (s, g, t, n) => (s.object[`k${n}`] = t?.n ?? 0),
  (s, g, t, n) => delete s.object[`k${n}`],
  (s, g, t, n) => s.map.set(n, t ?? item(n)),
  (s, g, t, n) => s.map.delete(n),
  (s, g, t, n) => s.set.delete(n) || s.set.add(n),
  (s) => s.set.clear(),
  // A script may read a computed name between two changes.
  (s) => s.sum,
];

/** What can be seen of the page: tags, texts, classes and ticks. */
function picture(node) {
  if (node.nodeType === Node.TEXT_NODE) return node.data.trim();
  if (node.nodeType !== Node.ELEMENT_NODE || !node.checkVisibility()) return '';
  return `<${node.localName} ${node.className} ${node.checked ?? ''}>${[...node.childNodes].map(picture).join('')}</>`;
}

/** Plain data again, in which what was one object still is. */
function copy(value, copies = new Map()) {
  if (typeof value !== 'object' || !value) return value;
  if (copies.has(value)) return copies.get(value);
  const inner = (one) => copy(one, copies);
  if (value instanceof Map || value instanceof Set) return new value.constructor(inner([...value]));
  const entries = Object.entries(value).map(([key, one]) => [key, inner(one)]);
  return copies
    .set(value, Object.assign(Array.isArray(value) ? [] : {}, Object.fromEntries(entries)))
    .get(value);
}

it('random changes to nested state give what a fresh render of the same data does', async function () {
  this.timeout(60_000 + fuzzSeconds * 1000);
  const step = fc.tuple(fc.nat(CHANGES.length - 1), fc.nat(9), fc.nat(9), fc.nat(4));
  const batches = fc.array(fc.array(step, { minLength: 1, maxLength: 4 }), {
    minLength: 8,
    maxLength: 8,
  });
  const pictures = new Set();
  const property = fc.asyncProperty(batches, async (all) => {
    const start = {
      groups: [{ items: [item(1), item(3)] }],
      chosen: null,
      object: {},
      map: new Map(),
      set: new Set(),
    };
    const [live] = await withState(create(start), MARKUP, ATTRIBUTES);
    const state = scopeOf(live);
    for (const batch of all) {
      for (const [change, group, index, n] of batch) {
        const g = state.groups[group % state.groups.length];
        CHANGES[change](state, g, g.items[index % g.items.length], n);
      }
      await settled();
      const [fresh] = await withState(create(copy(state)), MARKUP, ATTRIBUTES);
      expect(picture(live)).to.equal(picture(fresh));
      pictures.add(picture(live));
      fresh.parentNode.remove();
    }
    live.parentNode.remove();
    expect(takeErrors()).to.eql([]);
  });
  const run = fuzzSeconds
    ? { numRuns: Infinity, interruptAfterTimeLimit: fuzzSeconds * 1000 }
    : { seed: 2026, numRuns: 40 };
  const details = await fc.check(property, run);
  if (details.errorInstance)
    throw new Error(`${JSON.stringify(details.counterexample)}: ${details.errorInstance.message}`);
  if (fuzzSeconds) console.log(`${details.numRuns * 8} comparisons, seed ${details.seed}`);
  expect(pictures.size).to.be.above(200);
});
