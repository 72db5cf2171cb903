// Bindings and handlers in rows must act like any others, whatever happens to their elements.
import { enhance, reactive, refresh, scopeOf } from 'be-kit';
import { assign, click, expect, mount, settled, takeErrors, texts } from '../support.js';

const items = (length) => Array.from({ length }, (_, id) => ({ id, name: `n${id}` }));
const list = (row) => `<template be-repeated="r of items, key: r.id">${row}</template>`;
const ROW = '<p><b be-observant="`${r.name}${mark}`" be-noticed="picked = r.id"></b></p>';

async function change(action) {
  action();
  await settled();
}

describe('a bound element in a row', () => {
  let host, element;
  beforeEach(async () => {
    host = await mount(`${list(ROW)}<div></div>`, { items: items(2), mark: '!' });
    element = host.querySelector('b');
  });

  it('takes a new attribute, and stops without one', async () => {
    await change(() => element.setAttribute('be-observant', 'r.id + 10'));
    expect(texts(host, 'b')).to.eql(['10', 'n1!']);
    await change(() => ['be-observant', 'be-noticed'].map((name) => element.removeAttribute(name)));
    await assign(host, { items: items(2).reverse(), mark: '?' });
    await click(element);
    expect([texts(host, 'b'), host.picked]).to.eql([['n1?', '10'], undefined]);
  });

  it('shows the item of the row that it is moved to', async () => {
    await change(() => host.querySelectorAll('p')[1].append(element));
    await assign(host, { mark: '?' });
    await click(element);
    expect([element.textContent, host.picked]).to.eql(['n1?', 1]);
  });

  it('stops when it is taken out', async () => {
    await change(() => element.remove());
    await assign(host, { mark: '?' });
    await click(element);
    expect([element.textContent, host.picked]).to.eql(['n0!', undefined]);
  });

  it('finds its names in a scope that comes between it and the list', async () => {
    await change(() => element.parentNode.setAttribute('be-scoped', '{mark: "#"}'));
    expect(texts(host, 'b')).to.eql(['n0#', 'n1!']);
    await assign(scopeOf(element), { r: { name: 'own' } });
    await assign(host, { mark: '?' });
    expect(texts(host, 'b')).to.eql(['own#', 'n1?']);
  });

  it('follows its list to another host', async () => {
    const inner = await mount(`<div>${list(ROW)}</div>`, { items: host.items, mark: '1' });
    const moved = inner.firstChild;
    await change(() => host.lastChild.append(moved));
    await assign(inner, { mark: '2' });
    expect(texts(moved, 'b')).to.eql(['n0!', 'n1!']);
    await assign(host, { items: items(3), mark: '?' });
    expect(texts(moved, 'b')).to.eql(['n0?', 'n1?', 'n2?']);
  });

  it('pauses under a condition that comes later', async () => {
    await change(() => enhance(element.parentNode, 'be-switched', 'isOpen'));
    await assign(host, { isOpen: false });
    await assign(host, { mark: '?' });
    expect(element.textContent).to.equal('n0!');
    await assign(host, { isOpen: true });
    expect(element.textContent).to.equal('n0?');
  });

  it('goes on when its list gets other options', async () => {
    await change(() => host.firstChild.setAttribute('be-repeated', 'r of items, key: r.name'));
    await assign(host, { mark: '?' });
    expect(texts(host, 'b')).to.eql(['n0?', 'n1?']);
    expect(host.querySelector('b')).to.equal(element);
  });

  it('is read again by refresh', async () => {
    host.items[0].name = 'changed';
    await change(() => refresh(element));
    expect(element.textContent).to.equal('changed!');
  });

  it('is written as editable text once it is editable', async () => {
    element.contentEditable = true;
    await assign(host, { mark: '\nmore' });
    expect(element.innerHTML).to.equal('n0<br>more');
  });
});

describe('the bindings in the rows of a list', () => {
  it('each read an outer name for themselves', async () => {
    let count = 0;
    const host = await mount('');
    Object.defineProperty(host, 'nextId', { get: () => ++count, configurable: true });
    host.innerHTML = list('<b be-observant="nextId"></b>');
    await assign(host, { items: items(3) });
    expect(texts(host, 'b')).to.eql(['1', '2', '3']);
  });

  it('each report what an outer name throws, and recover', async () => {
    const host = await mount(list('<b be-observant="user.name"></b>'), {
      items: items(2),
      user: {
        get name() {
          throw new Error('no name');
        },
      },
    });
    expect(takeErrors()).to.have.length(2);
    await assign(host, { user: { name: 'Ann' } });
    expect(texts(host, 'b')).to.eql(['Ann', 'Ann']);
  });

  it('hear of a write to their item that goes through another name', async () => {
    const rows = items(2);
    const host = await mount(`${list(ROW)}<i be-noticed="chosen.name = 'new'"></i>`, {
      items: rows,
      chosen: rows[1],
      mark: '',
    });
    await click(host.lastChild);
    expect(texts(host, 'b')).to.eql(['n0', 'new']);
  });

  it('undo what a script did, in a long list too, and write a field again', async () => {
    const row =
      '<p be-observant="class.on: r.name"><b be-observant="r.name"></b><input be-observant="r.name"></p>';
    const host = await mount(list(row), { items: items(100) });
    const [paragraph, field] = [host.querySelector('p'), host.querySelector('input')];
    field.value = 'typed';
    await assign(host, { items: items(100) });
    expect(field.value).to.equal('n0');
    paragraph.className = paragraph.firstChild.textContent = 'other';
    await assign(host, { items: items(100) });
    expect([paragraph.className, paragraph.textContent]).to.eql(['other on', 'n0']);
  });

  it('go on after their list has failed', async () => {
    const host = await mount(
      `<template be-repeated="r of items, key: r.name.trim()">${ROW}</template>`,
      { items: items(1), mark: '' },
    );
    await assign(host, { items: [{ name: 5 }], mark: '!' });
    expect(takeErrors()).to.have.length(1);
    await assign(host, { mark: '?' });
    expect(texts(host, 'b')).to.eql(['n0?']);
  });

  it('write again what a transform has written over, in a long list too', async () => {
    const host = await mount(
      `<template be-repeated='{list: "items", transform: {p: {className: "name"}}}'><p be-observant="class.on: $item.id > -1"></p></template>`,
      { items: items(100) },
    );
    await assign(host, { items: items(100).reverse() });
    expect(host.querySelector('p').className).to.equal('n99 on');
  });

  it('each get their own object from a getter that makes one', async () => {
    const host = await mount('');
    Object.defineProperty(host, 'blank', { get: () => ({}), configurable: true });
    host.innerHTML = list('<b be-observant="draft: blank"></b>');
    await assign(host, { items: items(2) });
    const [first, second] = host.querySelectorAll('b');
    expect(first.draft).to.eql({}).and.not.to.equal(second.draft);
  });

  it('keep a new placeholder while an outer name has no value', async () => {
    const host = await mount(list('<b be-observant="user">none</b>'), {
      items: items(1),
      user: 'a',
    });
    await assign(host, { user: undefined });
    await assign(host, { items: items(2) });
    expect(texts(host, 'b')).to.eql(['', 'none']);
  });

  it('clear a placeholder for what the item of an outer row lacks', async () => {
    const inner =
      '<input disabled be-observant="disabled: r.locked"><b be-observant="r.note">-</b>';
    const host = await mount(list(`<template be-repeated="n of 1">${inner}</template>`), {
      items: items(1),
    });
    expect([host.querySelector('input').disabled, texts(host, 'b')]).to.eql([false, ['']]);
  });

  it('each know whether they have seen a value of an outer name', async () => {
    const host = await mount('');
    const values = ['x'];
    Object.defineProperty(host, 'next', { get: () => values.pop(), configurable: true });
    host.innerHTML = list('<b be-observant="next">-</b>');
    await assign(host, { items: items(3) });
    expect(texts(host, 'b')).to.eql(['x', '-', '-']);
  });

  it('wait no more for an outer name that has once had a value', async () => {
    const host = await mount(list('<b be-observant="not a + c">-</b>'), { items: items(1), a: 1 });
    await assign(host, { a: undefined });
    await assign(host, { c: 2 });
    expect(texts(host, 'b')).to.eql(['true']);
  });

  it('read an element after the outer bindings have written to it', async () => {
    const row =
      '<p><b be-observant="#z.dataset.k"></b></p><u id=z be-observant="data-k: r.name"></u>';
    expect(texts(await mount(list(row), { items: items(1) }), 'b')).to.eql(['n0']);
  });

  it('are options in time for a bound select to offer the first', async () => {
    const host = await mount(
      `<select be-bound=choice>${list('<option be-observant="r.name"></option>')}</select>`,
      { items: items(2) },
    );
    expect(host.choice).to.equal('n0');
  });

  it('may form a chain of over 100 updates', async () => {
    const row = `<b be-observant='{".": {vft: "r.total", fire: "shown"}}' be-noticed="shown: items[r.id + 1].total = r.total + 1"></b>`;
    const rows = items(151);
    rows[0].total = 1;
    const host = await mount(`<template be-repeated="r of items, uBound: 149">${row}</template>`, {
      items: rows,
    });
    expect(host.lastChild.textContent).to.equal('150');
  });

  it('report a cycle on their element, and update again afterwards', async () => {
    const row = `<b be-observant='{".": {vft: "r.id", fire: "shown"}}' be-noticed="shown: isLooping && r.id++"></b>`;
    const host = await mount(list(row), { items: items(1), isLooping: true });
    expect(takeErrors().map(({ code, behavior }) => [code, behavior])).to.eql([
      ['limit', 'be-observant'],
    ]);
    await assign(host, { isLooping: false, items: [{ id: 0 }, { id: -1 }] });
    expect(texts(host, 'b')).to.eql(['0', '-1']);
  });
});

it('the fields of many removed rows no longer reach their items', async () => {
  const rows = items(200);
  const host = await mount(list('<input be-bound="r.name">'), { items: rows });
  const last = [...host.querySelectorAll('input')].at(-1);
  await assign(host, { items: [] });
  last.value = 'changed';
  last.dispatchEvent(new Event('input'));
  await settled();
  expect(rows.at(-1).name).to.equal('n199');
});

describe('a crowd of handlers that has left', () => {
  it('does nothing, and answers once each when it is back', async () => {
    const host = await mount(`<p>${'<i be-noticed="clicks++"></i>'.repeat(300)}</p>`, {
      clicks: 0,
    });
    const crowd = host.firstChild;
    const clickAll = () => change(() => [...crowd.children].forEach((one) => one.click()));
    await change(() => crowd.remove());
    const elsewhere = await mount('<div be-ignore></div>', { clicks: 0 });
    await change(() => elsewhere.firstChild.append(crowd));
    await clickAll();
    expect([host.clicks, elsewhere.clicks]).to.eql([0, 0]);
    crowd.lastChild.setAttribute('be-noticed', 'clicks += 1000');
    await change(() => host.append(crowd));
    await clickAll();
    expect(host.clicks).to.equal(1299);
  });
});

describe('a row that has been given another item', () => {
  const MARKUP = `<template be-repeated="r of items, key: false"><input be-observant="value: r.name"></template>
    <button be-noticed="first.name += '!'"></button>`;

  it('keeps what was typed when an action changes the earlier item', async () => {
    const first = { name: 'a' };
    const host = await mount(MARKUP, { items: [first], first });
    await click(host.querySelector('button'));
    expect(host.querySelector('input').value).to.equal('a!');
    await assign(host, { items: [reactive({ name: 'b' })] });
    host.querySelector('input').value = 'typed';
    await click(host.querySelector('button'));
    expect([first.name, host.querySelector('input').value]).to.eql(['a!!', 'typed']);
  });

  it('shows what an action changes in the new item', async () => {
    const host = await mount(MARKUP, { items: [{ name: 'a' }], first: { name: 'b' } });
    await click(host.querySelector('button'));
    await assign(host, { items: [host.first] });
    await click(host.querySelector('button'));
    expect(host.querySelector('input').value).to.equal('b!!');
  });
});
