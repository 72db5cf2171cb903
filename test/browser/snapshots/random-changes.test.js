import 'be-kit';
import fc from 'fast-check';
import { Idiomorph } from 'idiomorph';
import { assign, expect, mount, settled, takeErrors } from '../support.js';

const FLAGS = ['a', 'b'];
const flags = { a: fc.boolean(), b: fc.boolean() };

/** Lists of items, each with flags and a list of its own. */
const items = (depth) =>
  depth
    ? fc.uniqueArray(
        fc.record({ id: fc.constantFrom(1, 2, 3, 4), ...flags, items: items(depth - 1) }),
        { selector: ({ id }) => id, maxLength: 3 },
      )
    : fc.constant([]);
const data = fc.record({ ...flags, items: items(3) });

/** A tree of templates and plain content. */
function parts(depth, kinds = ['label', 'text', 'space', 'input']) {
  const leaves = kinds.map((kind) => fc.constant({ kind }));
  if (!depth) return fc.array(fc.oneof(...leaves), { minLength: 1, maxLength: 2 });
  const inner = parts(depth - 1, kinds);
  const list = fc.record({ kind: fc.constantFrom('list', 'list', 'pattern'), inner });
  const branch = fc.record({
    kind: fc.constant('branch'),
    inner,
    flag: fc.constantFrom(...FLAGS),
    minMem: fc.boolean(),
    otherwise: fc.option(inner, { freq: 2 }),
  });
  const box = fc.record({ kind: fc.constant('box'), inner });
  return fc.array(fc.oneof(fc.oneof(...leaves), list, list, branch, branch, box), {
    minLength: 1,
    maxLength: 3,
  });
}

function markup(tree, scope = '') {
  const options = `be-repeated='{list: "${scope}items", key: "id", transform: {b: "id"}}'`;
  const write = ({ kind, inner, flag, minMem, otherwise }) => {
    if (kind === 'list') return `<template ${options}>${markup(inner, '$item.')}</template>`;
    if (kind === 'pattern') return `<div ${options}>${markup(inner, '$item.')}</div>`;
    if (kind === 'box') return `<div>${markup(inner, scope)}</div>`;
    if (kind !== 'branch')
      return { label: '<b>0</b>', text: 't', space: ' ', input: '<input>' }[kind];
    const other = otherwise
      ? `<template be-switched='{else: true}'>${markup(otherwise, scope)}</template>`
      : '';
    return `<template be-switched='{if: "${scope}${flag}", minMem: ${minMem}}'>${markup(inner, scope)}</template>${other}`;
  };
  return tree.map(write).join('');
}

/** What should be displayed. A node's `place` is the same for as long as the node must be. */
function model(tree, item, path = '') {
  return tree.flatMap(({ kind, inner, flag, otherwise }, index) => {
    const place = `${path}/${index}`;
    const box = (content) => [{ text: '(' }, ...content, { text: ')' }];
    if (kind === 'box') return box(model(inner, item, place));
    if (kind === 'branch')
      return model((item[flag] ? inner : otherwise) ?? [], item, place + item[flag]);
    if (!inner)
      return kind === 'space'
        ? []
        : { place, text: { label: String(item.id ?? 0), text: 't', input: '_' }[kind] };
    return item.items.flatMap((row) => {
      const content = model(inner, row, `${place}#${row.id}`);
      return kind === 'pattern' ? box(content) : content;
    });
  });
}

function displayed(parent) {
  return [...parent.childNodes].flatMap((node) => {
    if (node instanceof Text) return [...node.data.replaceAll(' ', '')].map((text) => ({ text }));
    if (!node.checkVisibility?.()) return [];
    if (node.localName === 'div') return [{ text: '(' }, ...displayed(node), { text: ')' }];
    return { node, text: node.localName === 'b' ? node.textContent : node.disabled ? '!' : '_' };
  });
}

const textOf = (entries) => entries.map(({ text }) => text).join('');

const interruptions = {
  nothing() {},
  clone: (host) => host.replaceChildren(...host.cloneNode(true).childNodes),
  serialize: (host) => (host.innerHTML = host.getHTML()),
  morphToSource: (host, source) => Idiomorph.morph(host, source, { morphStyle: 'innerHTML' }),
  async morphToRendered(host, source, state) {
    const server = await mount(source, state);
    server.remove();
    Idiomorph.morph(host, server.innerHTML, { morphStyle: 'innerHTML' });
  },
};

async function check(tree, steps) {
  const source = markup(tree);
  const host = await mount(source);
  try {
    let known = new Map();
    for (const { state, sent, interruption, waits } of steps) {
      await interruptions[interruption](host, source, sent);
      if (interruption !== 'nothing') known.clear();
      if (waits) await settled();
      await assign(host, state);

      const [actual, expected] = [displayed(host), model(tree, state)];
      expect(
        takeErrors().map(({ message }) => message),
        source,
      ).to.eql([]);
      expect(textOf(actual), source).to.equal(textOf(expected));
      const now = new Map(expected.map(({ place }, index) => [place, actual[index].node]));
      const replaced = [...now].filter(
        ([place, node]) => known.has(place) && known.get(place) !== node,
      );
      expect(
        replaced.map(([place]) => place),
        source,
      ).to.eql([]);
      known = now;
    }
    const fresh = await mount(source, steps.at(-1).state);
    expect(textOf(displayed(host))).to.equal(textOf(displayed(fresh)));
    fresh.remove();
  } finally {
    host.remove();
  }
}

const steps = (...names) =>
  fc.array(
    fc.record({
      state: data,
      sent: data,
      interruption: fc.constantFrom(...names),
      waits: fc.boolean(),
    }),
    { minLength: 2, maxLength: 6 },
  );

describe('random changes to nested lists and branches', function () {
  this.timeout(120_000);
  for (const [trees, ...names] of [
    [parts(3), 'nothing'],
    [parts(3), 'nothing', 'clone', 'serialize'],
    [parts(2), 'nothing', 'morphToSource'],
    // A morph that only adds output with no element in it changes no count, and goes unseen.
    [parts(2, ['label', 'input']), 'nothing', 'morphToRendered'],
  ]) {
    it(`match a fresh render and keep keyed nodes, with ${names.join(', ')} in between`, () =>
      fc.assert(fc.asyncProperty(trees, steps(...names), check), { seed: 7, numRuns: 100 }));
  }
});
