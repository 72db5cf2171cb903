// Runs under Vitest, once in each simulated DOM.
import { activate, enhance, itemOf, refresh, settled } from 'be-kit';
import { afterEach, expect, test } from 'vitest';

const errors = [];
addEventListener('be-error', (event) => {
  errors.push(event.detail.message);
  event.preventDefault();
});
afterEach(async () => {
  document.body.replaceChildren();
  await settled();
  expect(errors.splice(0)).toEqual([]);
});

async function mount(html, state) {
  document.body.innerHTML = `<div data-is-hostish>${html}</div>`;
  return assign(document.body.firstChild, state);
}

async function assign(object, values) {
  Object.assign(object, values);
  await settled();
  return object;
}

async function act(action) {
  action();
  await settled();
}

const all = (selector) => [...document.querySelectorAll(selector)];
const one = (selector) => document.querySelector(selector);
const texts = (selector) =>
  all(selector)
    .filter((element) => getComputedStyle(element).display !== 'none')
    .map((element) => element.textContent);
const type = (field, text) =>
  act(() => ((field.value = text), field.dispatchEvent(new Event('input', { bubbles: true }))));

for (const more of ['', 'minMem: true']) {
  test(`be-switched shows and hides a chain ${more}`, async () => {
    const host = await mount(
      `<template be-switched='{if: "on", ${more}}'>word<p style="color: red">A</p></template><template be-switched='{else: true}'><p>B</p></template>`,
      { on: true },
    );
    for (const [on, shown] of [
      [false, 'B'],
      [true, 'A'],
      [false, 'B'],
    ]) {
      await assign(host, { on });
      expect([texts('p'), host.textContent.includes('word')]).toEqual([[shown], on]);
    }
  });
}

test('be-switched takes hidden controls out of their form', async () => {
  const host = await mount(
    `<form><template be-switched='{if: "on"}'><label>Q <input name=q value=x></label><input type=radio name=r value=1 checked><button></button><dialog open></dialog></template></form>`,
    { on: true },
  );
  const sent = () => [...new FormData(one('form'))].join(' ');
  await assign(host, { on: false });
  expect(sent()).toBe('');
  await assign(host, { on: true });
  expect(sent()).toBe('q,x r,1');
});

test('be-switched adopts what a server sent, and waits out a delay', async () => {
  const host = await mount(
    `<template be-switched='{if: "on", displayDelay: 5}' data-cnt=1></template><p>A</p>`,
  );
  await assign(host, { on: false });
  expect(texts('p')).toEqual(['A']);
  await expect.poll(() => texts('p')).toEqual([]);
});

test('be-observant writes text, properties, attributes, classes and styles', async () => {
  const host = await mount(
    `<input name=q value=x><p be-observant="of @q"></p><a be-observant='{title: "t", hidden: "not t", "style.fontSize": "size", "dataset.rowId": "t",
      "a b": {vft: "t", as: "class"}, "aria-label": {vft: "t", as: "str-attr"}}'></a>`,
    { t: 'T', size: '2px' },
  );
  await type(one('input'), 'y');
  const a = one('a');
  const state = () => [
    a.getAttribute('title'),
    a.hidden,
    a.style.fontSize,
    a.dataset.rowId,
    a.className,
    a.getAttribute('aria-label'),
  ];
  expect([texts('p'), state()]).toEqual([['y'], ['T', false, '2px', 'T', 'a b', 'T']]);
  await assign(host, { t: null, size: null });
  expect(state()).toEqual([null, true, '', undefined, '', null]);
});

test('be-bound binds each kind of control', async () => {
  const host = await mount(
    `<form><input name=q be-bound><input type=number name=n be-bound><textarea name=note be-bound></textarea>
    <input type=checkbox name=tags value=a be-bound><input type=checkbox name=tags value=b checked be-bound>
    <input type=radio name=size value=s be-bound><input type=radio name=size value=m>
    <select name=pick be-bound><option>a</option><option>b</option></select></form><p contenteditable be-bound=q></p>`,
    { q: 'x', n: 1, note: 'y', size: 's', pick: 'b' },
  );
  expect([...new FormData(one('form'))].join(' ')).toBe('q,x n,1 note,y tags,b size,s pick,b');
  await type(one('[name=q]'), 'z');
  await type(one('[name=n]'), '2');
  await type(one('select'), 'a');
  await act(() => one('[type=checkbox]').click());
  await act(() => one('[value=m]').click());
  expect([host.q, host.n, host.tags, host.size, host.pick, texts('p')]).toEqual([
    'z',
    2,
    ['b', 'a'],
    'm',
    'a',
    ['z'],
  ]);
});

test('be-noticed assigns, calls, fires and hears of the outside', async () => {
  const host = await mount(
    `<button be-noticed='{click: [{prop: "n", plusEq: true, val: 1}, "save", {fire: "saved"}]}'></button>
    <nav be-noticed='{click: {listenTo: "outside", prop: "closed", val: true}, keyup: {listenTo: "window", prop: "key", vfe: "key"}}'></nav>
    <b be-noticed='{click: {toNearestUpMatch: "button", fn: "focus"}}'></b>`,
    { n: 0, save: (self) => (self.saved = self.n) },
  );
  await act(() => one('button').click());
  await act(() => one('b').click());
  await act(() => one('b').dispatchEvent(new KeyboardEvent('keyup', { key: 'a', bubbles: true })));
  expect([host.n, host.saved, host.closed, host.key, document.activeElement]).toEqual([
    1,
    1,
    true,
    'a',
    one('button'),
  ]);
});

test('be-repeated renders, moves and removes keyed and nested rows', async () => {
  const row = (id, parts = []) => ({ id, parts });
  const host = await mount(
    `<ul><li be-repeated='{list: "rows", key: "id", transform: {b: "id"}}'><b></b><template be-repeated='{list: "$item.parts"}'><i be-observant="of $item"></i></template></li></ul>`,
    { rows: [row(1, ['x']), row(2)] },
  );
  const [first] = all('li');
  await assign(host, { rows: [row(3), row(1, ['y', 'z'])] });
  expect([texts('li'), all('li')[1] === first, itemOf(first).id]).toEqual([['3', '1yz'], true, 1]);
  host.rows.length = 0;
  await act(refresh);
  expect(texts('li')).toEqual([]);
});

test('be-repeated repeats the row of a table', async () => {
  await mount(
    `<table><tbody><tr be-repeated='{list: [1, 2], transform: {td: "."}}'><td></td></tr></tbody></table>`,
  );
  expect(texts('td')).toEqual(['1', '2']);
});

test('be-consensual selects all', async () => {
  await mount(
    `<input type=checkbox be-consensual>${'<input type=checkbox be-consensual-member>'.repeat(2)}`,
  );
  await act(() => one('input').click());
  await act(() => all('input')[1].click());
  expect([all('input').map(({ checked }) => checked), one('input').indeterminate]).toEqual([
    [false, false, true],
    true,
  ]);
});

for (const noshadow of [false, true]) {
  test(`be-definitive defines an element, with noshadow ${noshadow}`, async () => {
    const tag = `x-card-${noshadow}`;
    await mount(`<template be-definitive='{config: {tagName: "${tag}", noshadow: ${noshadow}, propDefaults: {label: "", on: true}, transform: {b: "label"}}}'>
      <b></b><template be-switched='{if: "on"}'><i be-observant="of label"></i></template></template><${tag} label=a></${tag}>`);
    const text = () => (one(tag).shadowRoot ?? one(tag)).textContent.trim();
    expect(text()).toBe('aa');
    await assign(one(tag), { label: 'b' });
    expect(text()).toBe('bb');
  });
}

test('be-searching marks and unmarks', async () => {
  await mount('<p>Banana</p>');
  await act(() => enhance(one('p'), 'be-searching', { forText: 'an' }));
  expect(texts('mark')).toEqual(['an', 'an']);
  await act(() => enhance(one('p'), 'be-searching', { forText: '' }));
  expect(one('p').innerHTML).toBe('Banana');
});

test('a shadow root is activated by a hive or by a call, and be-cloak goes', async () => {
  await mount('<p></p><p></p><b be-cloak></b>');
  const roots = all('p').map((element) =>
    Object.assign(element, { x: 'a' }).attachShadow({ mode: 'open' }),
  );
  roots[0].innerHTML = '<be-hive></be-hive><i be-observant="of x"></i>';
  roots[1].innerHTML = '<i be-observant="of x"></i>';
  await act(() => activate(roots[1]));
  expect([roots.map((root) => root.querySelector('i').textContent), one('[be-cloak]')]).toEqual([
    ['a', 'a'],
    null,
  ]);
});

test('a control that is defined late gets its value', async () => {
  const host = await mount('<x-late be-bound=x></x-late>', { x: 'a' });
  customElements.define(
    'x-late',
    class extends HTMLElement {
      value = '';
    },
  );
  await expect.poll(() => [one('x-late').value, host.x]).toEqual(['a', 'a']);
});

test('refusals hold', async () => {
  await mount(`<p be-observant='{innerHTML: "x", onclick: "x"}'></p>`, { x: '<b></b>' });
  expect([errors.splice(0).length, one('p')?.innerHTML]).toEqual([2, '']);
});
