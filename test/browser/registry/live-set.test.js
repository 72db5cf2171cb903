import fc from 'fast-check';
import { MutationSummary } from 'mutation-summary';
import { attach, expect, settled } from '../support.js';
import { defineProbe } from './helpers.js';

const NAMES = ['be-probed', 'data-be-probed'];
const POOL_SIZE = 12;

const index = fc.nat(POOL_SIZE - 1);
const edit = fc.record({
  kind: fc.constantFrom(
    'attach',
    'attach',
    'nest',
    'nest',
    'remove',
    'empty',
    'set',
    'unset',
    'clone',
    'flood',
    'yield',
  ),
  first: index,
  second: index,
  name: fc.constantFrom(...NAMES),
});

function apply({ kind, first, second, name }, pool, container) {
  const [element, other] = [pool[first], pool[second]];
  if (kind === 'attach') container.append(element);
  else if (kind === 'nest' && !element.contains(other)) other.prepend(element);
  else if (kind === 'remove') element.remove();
  else if (kind === 'empty') element.replaceChildren();
  else if (kind === 'set') element.setAttribute(name, `{n: ${second % 3}}`);
  else if (kind === 'unset') element.removeAttribute(name);
  else if (kind === 'clone') element.replaceWith((pool[first] = element.cloneNode(true)));
  // Large batches and large pages take other paths through the registry.
  else if (kind === 'flood') element.insertAdjacentHTML('beforeend', `<i ${name}></i>`.repeat(40));
}

function watchMatches(rootNode) {
  const matching = new Set();
  const summary = new MutationSummary({
    rootNode,
    queries: [{ element: NAMES.map((name) => `[${name}]`).join() }],
    callback([{ added, removed }]) {
      for (const element of added) matching.add(element);
      for (const element of removed) matching.delete(element);
    },
  });
  return { matching, summary };
}

describe('the set of enhanced elements', function () {
  this.timeout(120_000);
  const probe = defineProbe('be-probed');

  for (const inShadow of [false, true]) {
    it(`equals what mutation-summary reports after random edits in ${inShadow ? 'a shadow root' : 'the document'}`, async () => {
      let largest = 0;
      const batches = fc.array(fc.array(edit, { maxLength: 12, size: 'max' }), {
        minLength: 1,
        maxLength: 6,
      });
      const property = fc.asyncProperty(batches, async (edits) => {
        const host = attach(document.createElement('div'));
        const root = inShadow ? host.attachShadow({ mode: 'closed' }) : host;
        root.innerHTML = '<be-hive></be-hive><div></div>';
        const pool = Array.from({ length: POOL_SIZE }, (_, position) => {
          const element = document.createElement('div');
          element.toggleAttribute(NAMES[0], position % 2 === 0);
          return element;
        });
        const { matching, summary } = watchMatches(root.lastChild);
        try {
          for (const batch of edits) {
            for (const one of batch) {
              if (one.kind === 'yield') await null;
              else apply(one, pool, root.lastChild);
            }
            await settled();
            expect(probe.live.size).to.equal(matching.size);
            for (const element of matching) {
              const name = element.getAttributeNames().find((one) => NAMES.includes(one));
              expect(`${probe.live.get(element).n ?? ''}`).to.equal(
                element.getAttribute(name).replace(/\D/g, ''),
              );
            }
            largest = Math.max(largest, matching.size);
          }
        } finally {
          summary.disconnect();
          host.remove();
          await settled();
        }
        expect(probe.live.size).to.equal(0);
      });
      await fc.assert(property, { seed: 2024, numRuns: 150 });
      expect(largest).to.be.above(80);
    });
  }
});
