import 'be-kit';
import fc from 'fast-check';
import { assign, expect, mount, texts } from '../support.js';

const keyed = (key, content = '<p></p>') =>
  `<template be-repeated='{list: "items", key: "${key}", transform: {p: "${key}"}}'>${content}</template>`;

/** Quadratic and obvious, to check the real one. */
function longestIncreasing(numbers) {
  const lengths = [];
  for (const number of numbers)
    lengths.push(1 + Math.max(0, ...lengths.filter((_, index) => numbers[index] < number)));
  return Math.max(0, ...lengths);
}

describe('keyed rows', () => {
  it('follow their items with the fewest moves', async () => {
    const keys = fc.shuffledSubarray([...'abcdefghijkl']);
    const host = await mount(keyed('.'));
    const nodesByKey = () =>
      new Map([...host.querySelectorAll('p')].map((row) => [row.textContent, row]));
    await fc.assert(
      fc.asyncProperty(keys, keys, async (before, after) => {
        await assign(host, { items: before });
        const old = nodesByKey();
        const records = [];
        const observer = new MutationObserver((batch) => records.push(...batch));
        observer.observe(host, { childList: true });
        await assign(host, { items: after });
        records.push(...observer.takeRecords());
        observer.disconnect();

        const kept = after.filter((key) => old.has(key));
        const moved = records
          .flatMap((record) => [...record.addedNodes])
          .filter((node) => old.has(node.textContent));
        expect(texts(host, 'p')).to.eql(after);
        expect(kept.filter((key) => nodesByKey().get(key) !== old.get(key))).to.eql([]);
        expect(moved.length).to.equal(
          kept.length - longestIncreasing(kept.map((key) => before.indexOf(key))),
        );
      }),
      { seed: 1, numRuns: 200 },
    );
  });

  for (const moveBefore of ['as it is', 'deleted', 'undefined']) {
    it(`keep focus and selection when sorted, with moveBefore ${moveBefore}`, async () => {
      const original = Object.getOwnPropertyDescriptor(Element.prototype, 'moveBefore');
      if (moveBefore === 'deleted') delete Element.prototype.moveBefore;
      if (moveBefore === 'undefined') Element.prototype.moveBefore = undefined;
      try {
        const host = await mount(keyed('.', '<p></p><div><input value=draft></div>'), {
          items: [...'abcd'],
        });
        const input = host.querySelector('input');
        input.focus();
        input.setSelectionRange(1, 3, 'backward');
        for (const order of ['bcda', 'abcd', 'dcba', 'xcay']) {
          await assign(host, { items: [...order] });
          expect(texts(host, 'p').join('')).to.equal(order);
          expect([
            document.activeElement === input,
            input.selectionStart,
            input.selectionEnd,
          ]).to.eql([true, 1, 3]);
        }
      } finally {
        delete Element.prototype.moveBefore;
        if (original) Object.defineProperty(Element.prototype, 'moveBefore', original);
      }
    });
  }

  it('keep the caret in editable content', async () => {
    const host = await mount(keyed('.', '<p></p><div contenteditable>draft</div>'), {
      items: [...'abc'],
    });
    const editor = host.querySelector('div');
    editor.focus();
    getSelection().setBaseAndExtent(editor.firstChild, 1, editor.firstChild, 3);
    await assign(host, { items: [...'bca'] });
    expect([document.activeElement === editor, String(getSelection())]).to.eql([true, 'ra']);
  });

  it('give a row to every item, whatever its key, warn once, and leave frozen data alone', async () => {
    const { warn } = console;
    const warnings = [];
    console.warn = (message) => warnings.push(message);
    try {
      const items = [
        { id: 1 },
        { id: 1 },
        {},
        { id: NaN },
        { id: NaN },
        null,
        'hole',
        { id: '1' },
      ].map(Object.freeze);
      delete items[6];
      const host = await mount(keyed('id'), { items: Object.freeze(items) });
      const nodes = [...host.querySelectorAll('p')];
      const expected = ['1', '1', '', 'NaN', 'NaN', '', '', '1'];
      expect(texts(host, 'p')).to.eql(expected);
      await assign(host, { items: items.toReversed() });
      expect(texts(host, 'p')).to.eql(expected.toReversed());
      expect(nodes.every((node) => node.isConnected)).to.equal(true);
      expect(warnings).to.have.length(1);
      expect(warnings[0]).to.include('duplicate');
    } finally {
      console.warn = warn;
    }
  });
});
