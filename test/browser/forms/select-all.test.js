import 'be-kit';
import { click, expect, mount } from '../support.js';

const boxes = (name, values) =>
  values.map(
    (value) => `<input type=checkbox be-consensual-member value=${value} be-bound=${name}>`,
  );

it('gives each array under a select-all one assignment, before the events', async () => {
  const host = await mount(
    ['<input type=checkbox be-consensual>', ...boxes('a', [1, 2, 3]), ...boxes('b', [4, 5])].join(
      '',
    ),
    { a: ['2', 'other'], b: new Set() },
  );
  const seen = [];
  const assigned = [];
  const { get, set } = Object.getOwnPropertyDescriptor(host, 'a');
  Object.defineProperty(host, 'a', {
    get,
    set(value) {
      assigned.push(value);
      set(value);
    },
  });
  host.children[1].addEventListener('change', () => seen.push(host.a.length, host.b.size));
  await click(host.firstChild);
  expect(assigned).to.eql([['2', 'other', '1', '3']]);
  expect(seen).to.eql([4, 2]);
  await click(host.firstChild);
  expect([host.a, host.b]).to.eql([['other'], new Set()]);
});
