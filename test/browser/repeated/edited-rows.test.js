// Assigning a list again undoes what a script or a morph has done to its rows.
import { refresh } from 'be-kit';
import { Idiomorph } from 'idiomorph';
import { assign, expect, mount, settled } from '../support.js';

const list = (transform, row) =>
  `<ul><template be-repeated='${JSON.stringify({ list: 'items', key: 'id', transform })}'>${row}</template></ul>`;
const makeItems = (more) =>
  Array.from({ length: 70 }, (_, id) => ({ id, name: `row ${id}`, on: true, ...more }));

/** Mounts a list and updates it once, so that the next update brings only equal values. */
async function mountUpdated(markup, more) {
  const host = await mount(markup, { items: makeItems(more) });
  await assign(host, { items: makeItems(more) });
  return host;
}

describe('a long list', () => {
  const NAMED = list(
    { li: [{}, {}, { title: 'name', '.on': 'on' }], b: 'name' },
    '<li><b></b></li>',
  );
  const stateOf = (row) => [row.textContent, row.title, row.className];
  const changes = {
    'text data': (row) => (row.firstChild.firstChild.data = 'other'),
    'text content': (row) => (row.firstChild.textContent = 'other'),
    'a class': (row) => row.classList.remove('on'),
    'an attribute': (row) => row.removeAttribute('title'),
    'an element': (row) => (row.innerHTML = '<b>other</b>'),
    'a morphed row': (row) => Idiomorph.morph(row, '<li title="other"><b>other</b></li>'),
    'a morphed list': ({ parentNode }) =>
      Idiomorph.morph(parentNode, parentNode.outerHTML.replaceAll('row 5', 'other')),
  };
  const updates = {
    'an update in the same task': (host) => (host.items = makeItems()),
    'a later update': (host) => settled().then(() => (host.items = makeItems())),
    refresh: (host) => settled().then(() => refresh(host)),
  };
  for (const [what, change] of Object.entries(changes)) {
    for (const [when, update] of Object.entries(updates)) {
      it(`puts ${what} right at ${when}`, async () => {
        const host = await mountUpdated(NAMED);
        change(host.querySelectorAll('li')[5]);
        await update(host);
        await settled();
        expect([...host.querySelectorAll('li')].map(stateOf)).to.eql(
          makeItems().map(({ name }) => [name, name, 'on']),
        );
      });
    }
  }

  it('keeps a toggled class when the whole attribute changes, and the reverse', async () => {
    const markup = list({ li: [{}, {}, { class: 'kind', '.on': 'on' }] }, '<li></li>');
    const host = await mountUpdated(markup, { kind: 'a' });
    for (const [kind, on, expected] of [
      ['b', true, 'b on'],
      ['b', false, 'b'],
      ['b on', false, 'b'],
      ['b', true, 'b on'],
    ]) {
      await assign(host, { items: makeItems({ kind, on }) });
      expect(host.querySelector('li').className).to.equal(expected);
    }
  });

  it('writes properties again, since they change unobserved', async () => {
    const host = await mountUpdated(list({ input: 'name' }, '<li><input></li>'));
    host.querySelector('input').value = 'typed';
    await assign(host, { items: makeItems() });
    expect(host.querySelector('input').value).to.equal('row 0');
  });

  it('shows an object again whose text has changed', async () => {
    const name = ['a'];
    const host = await mountUpdated(NAMED, { name });
    name.push('b');
    await assign(host, { items: host.items });
    expect(host.querySelector('b').textContent).to.equal('a,b');
  });

  it('updates the content of a branch and what follows it', async () => {
    const row = `<li><template be-switched='{if: "$item.on"}'><b></b></template><i></i></li>`;
    const host = await mountUpdated(list({ b: 'x', i: 'y' }, row), { x: 1, y: 2 });
    for (const [x, y] of [
      [1, 1],
      [2, 1],
      [2, 2],
      [1, 2],
    ]) {
      await assign(host, { items: makeItems({ x, y }) });
      expect(host.querySelector('li').textContent).to.equal(`${x}${y}`);
    }
  });
});
