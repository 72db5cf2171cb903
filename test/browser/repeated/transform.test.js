import 'be-kit';
import { assign, click, expect, mount, takeErrors, texts, type } from '../support.js';

const render = (transform, content, items, properties) =>
  mount(`<template be-repeated='{list: "items", transform: ${transform}}'>${content}</template>`, {
    items,
    ...properties,
  });

describe('a transform', () => {
  const item = { name: 'ops', zero: 0, size: { max: 5 }, markup: '<b>x</b>' };
  for (const [value, text] of [
    ['"name"', 'ops'],
    ['".size.max"', '5'],
    ['"size.max"', '5'],
    ['"$index"', '0'],
    ['"no.such"', ''],
    ['"markup"', '<b>x</b>'],
    ['".no ?? not set"', 'not set'],
    ['".no ?? .name"', 'ops'],
    ['".zero ?? none"', '0'],
    ['".no ?? .nor ?? ..."', '...'],
    ['["Team ", "name", " of ", ".size.max", "", "no", "!"]', 'Team ops of 5!'],
    ['7', '7'],
  ]) {
    it(`writes ${value} as text`, async () => {
      expect(texts(await render(`{p: ${value}}`, '<p>...</p>', [item]), 'p')).to.eql([text]);
    });
  }

  it('applies to every match, at the top level and inside', async () => {
    expect(texts(await render('{i: "."}', '<i></i><p><i></i></p>', ['a', 'b']), 'i')).to.eql([
      ...'aabb',
    ]);
  });

  it("writes a control's natural value, or the property that the selector marks", async () => {
    const host = await render(
      '{".text": "name", "[type=checkbox]": "on", "a[-tab-index]": "n"}',
      `<input class=text><textarea class=text></textarea><select class=text><option be-repeated='{list: ["web", "ops"], transform: {option: "."}}'></select><input type=checkbox><a -tab-index>link</a>`,
      [{ name: 'ops', on: true, n: 3 }],
    );
    expect([...host.querySelectorAll('.text')].map(({ value }) => value)).to.eql([
      'ops',
      'ops',
      'ops',
    ]);
    expect([
      host.querySelector('[type]').checked,
      host.querySelector('a').tabIndex,
      texts(host, 'a'),
    ]).to.eql([true, 3, ['link']]);
  });

  it('sets props, and merges style and dataset', async () => {
    const host = await render(
      '{p: {title: ["#", "n"], tabIndex: 2, extra: {a: "b"}, style: {color: "color", "--n": "n"}, dataset: {n: "n"}}}',
      '<p style="margin-top: 1px" data-own=x></p>',
      [{ n: 1, color: 'red' }],
    );
    const { title, tabIndex, extra, style, dataset } = host.querySelector('p');
    expect([title, tabIndex, extra, { ...dataset }]).to.eql([
      '#1',
      2,
      { a: 'b' },
      { own: 'x', n: '1' },
    ]);
    expect([style.color, style.marginTop, style.getPropertyValue('--n')]).to.eql([
      'red',
      '1px',
      '1',
    ]);
  });

  it('sets, toggles and removes attrs, classes and parts', async () => {
    const host = await render(
      '{p: [{}, {}, {title: "title", inert: "on", "aria-busy": "on", ".lit": "on", "::lit": "on", lang: null}]}',
      '<p class=own lang=en></p>',
      [{ title: 't', on: true }],
    );
    const read = () =>
      ['title', 'inert', 'aria-busy', 'class', 'lang'].map((name) =>
        host.querySelector('p').getAttribute(name),
      );
    expect([read(), host.querySelector('p').part.value]).to.eql([
      ['t', '', 'true', 'own lit', null],
      'lit',
    ]);
    await assign(host, { items: [{ title: null, on: false }] });
    expect([read(), host.querySelector('p').part.value]).to.eql([
      [null, null, 'false', 'own', null],
      '',
    ]);
  });

  it("calls the item's function, else the host's, once per event, and takes actions", async () => {
    const calls = [];
    const host = await render(
      '{button: [{}, {click: "pick"}], a: [{}, {click: {prop: "picked", valFromItem: "id"}}]}',
      '<button></button><a></a>',
      [{}, {}],
      { pick: () => calls.push('host') },
    );
    await assign(host, {
      items: [
        {
          id: 1,
          pick() {
            calls.push(this.id);
          },
        },
        { id: 2 },
      ],
    });
    for (const element of host.querySelectorAll('button, a')) await click(element);
    expect([calls, host.picked]).to.eql([[1, 'host'], 2]);
  });

  it('reaches what a nested branch shows later, but not a nested list', async () => {
    const host = await render(
      '{p: "."}',
      `<template be-switched='{if: "open"}'><p></p><p be-repeated='{list: [1]}'>inner</p></template>`,
      ['a'],
    );
    await assign(host, { open: true });
    expect(texts(host, 'p')).to.eql(['a', 'inner']);
    for (const change of [{ open: false }, { items: ['b'] }, { open: true }])
      await assign(host, change);
    expect(texts(host, 'p')).to.eql(['b', 'inner']);
  });

  it("does not undo the user's edits when a branch in the row changes", async () => {
    const host = await render(
      '{"[name=on]": "on", textarea: "note"}',
      `<input type=checkbox name=on><template be-switched='{if: "@on"}'><textarea></textarea></template>`,
      [{ on: false, note: 'first' }],
    );
    const box = host.querySelector('input');
    await click(box);
    const note = host.querySelector('textarea');
    expect([box.checked, note.value]).to.eql([true, 'first']);
    await type(note, 'edited');
    await click(box);
    await click(box);
    expect([note.checkVisibility(), note.value]).to.eql([true, 'edited']);
  });

  it('reports a failing look-up and writes the rest', async () => {
    const host = await render('{b: "bad", i: "good"}', '<b></b><i></i>', [
      {
        get bad() {
          throw new Error('broken');
        },
        good: 'a',
      },
      { good: 'b' },
    ]);
    expect(
      takeErrors()
        .map(({ message }) => message)
        .join(),
    ).to.include('broken');
    expect(texts(host, 'i')).to.eql(['a', 'b']);
  });
});
