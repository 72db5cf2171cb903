import 'be-kit';
import { click, expect, mount } from '../support.js';
import { probe } from './helpers.js';

/** Members that a search or a reading of a group has to go through for each element. */
const COUNTED = [
  [Element.prototype, 'previousElementSibling'],
  [Node.prototype, 'parentNode'],
  [HTMLInputElement.prototype, 'checked'],
];

async function countReads(action) {
  let reads = 0;
  const restores = COUNTED.map(([prototype, name]) => {
    const original = Object.getOwnPropertyDescriptor(prototype, name);
    Object.defineProperty(prototype, name, {
      get() {
        reads++;
        return original.get.call(this);
      },
    });
    return () => Object.defineProperty(prototype, name, original);
  });
  try {
    await action();
  } finally {
    for (const restore of restores) restore();
  }
  return reads;
}

describe('ten times the elements cost about ten times the reads', () => {
  const cases = {
    'siblings with one source': () => probe({ o: 'input' }),
    'siblings that each have a later source': (n) => `${probe({ o: `#n${n}` })}<input id=n${n}>`,
    'siblings that each have a named source': (n) => `${probe(`@n${n}`)}<input name=n${n}>`,
    'bound radios': (n) => `<input type=radio name=size value=${n} be-bound>`,
    'readers of a radio group': (n) => `<input type=radio name=size value=${n}>${probe('@size')}`,
    'members of a select-all': () => '<input type=checkbox be-consensual-member>',
  };
  for (const [name, sibling] of Object.entries(cases)) {
    it(`for ${name}`, async () => {
      const readsFor = (length) =>
        countReads(async () => {
          const siblings = Array.from({ length }, (_, n) => sibling(n)).join('');
          const host = await mount(
            `<input type=checkbox be-consensual='{"within":"div"}'>${siblings}`,
          );
          await click(host.firstChild);
          await click([...host.querySelectorAll('input')].at(-1));
          host.remove();
        });
      const few = await readsFor(30);
      expect((await readsFor(300)) / few).to.be.within(5, 13);
    });
  }
});
