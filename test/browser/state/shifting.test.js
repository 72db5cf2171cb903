import { effect, reactive } from 'be-kit';
import { expect, settled } from '../support.js';

describe('splice, shift and unshift on reactive data', () => {
  it('give views, store what is behind them, and tell just the readers that they concern', async () => {
    const raw = [{ n: 0 }, { n: 1 }, { n: 2 }];
    const list = reactive(raw);
    const [first, second, third] = list;
    const runs = [];
    const readers = {
      0: () => list[0],
      2: () => list[2],
      length: () => list.length,
      all: () => list.join(),
    };
    const stops = Object.entries(readers).map(([name, read]) =>
      effect(() => runs.push(name, void read())),
    );
    const readersAfter = async (change) => {
      runs.length = 0;
      change();
      await settled();
      return runs.filter(Boolean).sort();
    };

    expect(await readersAfter(() => list.splice(1, 0))).to.eql([]);
    expect(await readersAfter(() => expect(list.splice(1, 1, third)[0]).to.equal(second))).to.eql([
      'all',
    ]);
    expect(raw[1]).to.equal(raw[2]);
    expect(await readersAfter(() => expect(list.shift()).to.equal(first))).to.eql([
      '0',
      '2',
      'all',
      'length',
    ]);
    expect(await readersAfter(() => expect(list.unshift(third)).to.equal(3))).to.eql([
      '2',
      'all',
      'length',
    ]);
    for (const stop of stops) stop();
  });
});
