import 'be-kit';
import { assign, click, expect, mount } from '../support.js';
import { allGot, probe } from './helpers.js';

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

it('hides ten times the branches that share an id with about ten times the searches', async () => {
  const { closest } = Element.prototype;
  const searchesFor = async (length) => {
    const host = await mount(
      `<template be-switched='{if: "on"}'><i id=same></i></template>`.repeat(length),
      { on: true },
    );
    let searches = 0;
    Element.prototype.closest = function (selector) {
      searches++;
      return closest.call(this, selector);
    };
    await assign(host, { on: false }).finally(() => (Element.prototype.closest = closest));
    host.remove();
    return searches;
  };
  const few = await searchesFor(30);
  expect((await searchesFor(300)) / few).to.be.within(5, 13);
});

describe('many distinct selectors', () => {
  const pairs = (length, selector, source) => {
    const numbers = Array.from({ length }, (_, n) => n);
    const probes = numbers.map((n) => probe({ o: selector(n) }));
    return [numbers.map(String), probes.join(''), numbers.map(source).join('')];
  };
  const kinds = {
    classes: [(n) => `.Item${n}`, (n) => `<input class="a Item${n}" value=${n}>`],
    'attribute values': [(n) => `input[data-n="${n}"]`, (n) => `<input data-n=${n} value=${n}>`],
    markers: [(n) => `[-n${n}]`, (n) => `<p><input -n${n} value=${n}></p>`],
  };
  for (const [kind, [selector, source]] of Object.entries(kinds)) {
    for (const side of ['before', 'after']) {
      it(`cost linear reads, for ${kind} that stand ${side} their readers`, async () => {
        const readsFor = (length) =>
          countReads(async () => {
            const [values, probes, sources] = pairs(length, selector, source);
            const host = await mount(side === 'before' ? sources + probes : probes + sources);
            expect(allGot(host)).to.eql(values);
            host.remove();
          });
        const few = await readsFor(100);
        expect((await readsFor(1000)) / few).to.be.within(2, 20);
      });
    }
  }

  it('find what they would find alone', async () => {
    const selectors = [
      '.twin',
      '[type=TEL]',
      '[title="A" i]',
      '.no, .one',
      '[title^=b]',
      '.one + *',
      'p.one',
      '[title="b.c"]',
      '[title~=d]',
    ];
    const sources = `<input class=twin value=far><input class=twin value=near><input type=tel value=tel>
      <input title=a class=one value=a><input title=b.c value=b><input title="c d" value=d>`;
    const [, probes] = pairs(60, (n) => `.absent${n}`, String);
    const host = await mount(sources + probes + selectors.map((o) => probe({ o })).join(''));
    expect(allGot(host).slice(60)).to.eql(['near', 'tel', 'a', 'a', 'b', 'b', undefined, 'b', 'd']);
  });
});
