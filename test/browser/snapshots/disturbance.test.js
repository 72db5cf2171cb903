import 'be-kit';
import { refresh } from 'be-kit';
import { Idiomorph } from 'idiomorph';
import { assign, expect, mount, settled, texts } from '../support.js';

const OPTIONS = `be-repeated='{list: "items", key: ".", transform: {p: "."}}'`;
const LIST = `<template ${OPTIONS}>\n<p></p>\n</template>`;
const BRANCH = `<template be-switched='{if: "open"}'>text<p>on</p></template>`;
const shown = (host) => texts(host, 'p').join(' ');

describe('removing only the template', () => {
  for (const [name, markup] of Object.entries({
    list: LIST,
    branch: BRANCH,
    nest: `<template be-switched='{if: true}'>${LIST}${BRANCH}</template>`,
  })) {
    it(`takes the output of a ${name} along, with an update pending, and brings it back`, async () => {
      const host = await mount(`${markup}<p>end</p>`, { items: ['a'], open: true });
      const [template, before] = [host.firstChild, shown(host)];
      host.items = ['a', 'b'];
      template.remove();
      await settled();
      expect(host.innerHTML).to.equal('<p>end</p>');
      host.prepend(template);
      await assign(host, { items: ['a'] });
      expect(shown(host)).to.equal(before);
    });
  }

  it('in order to move it takes the same nodes to the new place', async () => {
    const host = await mount(`${LIST}<div></div>`, { items: [...'ab'] });
    const first = host.querySelector('p');
    host.lastChild.append(host.firstChild);
    await assign(host, { items: [...'cab'] });
    expect([texts(host, 'div > p').join(''), first.parentNode.localName]).to.eql(['cab', 'div']);
  });
});

describe('rows that a script disturbed', () => {
  const edits = {
    removed: (rows) => rows[1].remove(),
    'all removed': (rows) => rows.forEach((row) => row.remove()),
    reordered: (rows) => rows[2].after(rows[0]),
    'moved away': (rows, host) => host.querySelector('div').append(rows[2]),
    'replaced by a copy': (rows) => rows[1].replaceWith(rows[1].cloneNode(true)),
    normalized: (rows, host) => host.normalize(),
  };
  for (const [name, edit] of Object.entries(edits)) {
    for (const when of ['in the same task', 'later', 'by refresh']) {
      it(`are right again when ${name}, and updated ${when}`, async () => {
        const host = await mount(`${LIST}<p>end</p><div></div>`, { items: [...'abc'] });
        edit([...host.querySelectorAll('p')].slice(0, 3), host);
        if (when !== 'in the same task') await settled();
        if (when === 'by refresh') refresh(host);
        else host.items = [...'axbcy'];
        await settled();
        expect(texts(host, ':scope > p')).to.eql([...host.items, 'end']);
        expect([host.querySelector('div').children.length, +host.firstChild.dataset.cnt]).to.eql([
          0,
          host.items.length,
        ]);
      });
    }
  }
});

describe('idiomorph', () => {
  const morph = (host, html) => Idiomorph.morph(host, html, { morphStyle: 'innerHTML' });
  const sent = (...rows) =>
    `<template data-cnt=${rows.length} ${OPTIONS}><p></p></template>${rows.map((row) => `<p id=${row}>${row}</p>`).join('\n')}`;
  const forms = {
    'a template': [LIST, LIST],
    'a pattern element': [`<p ${OPTIONS}>...</p>`, `<p ${OPTIONS}>...</p>`],
    'as many rows': [LIST, sent('x', 'y')],
    'more rows': [LIST, sent('x', 'y', 'z')],
    'fewer rows': [sent('a', 'b'), sent('b')],
    'the same rows in another order': [sent('a', 'b'), sent('b', 'a')],
  };
  for (const [name, [first, second]] of Object.entries(forms)) {
    for (const when of ['in the same task', 'later']) {
      it(`puts ${name} over a live list, updated ${when}`, async () => {
        const page = (list) => `<p>head</p>${list}<p>foot</p>`;
        const host = await mount(page(first), { items: [...'ab'] });
        morph(host, page(second));
        if (when === 'later') {
          await settled();
          refresh(host);
          await settled();
          expect(shown(host)).to.equal('head a b foot');
        }
        await assign(host, { items: [...'cba'] });
        expect(shown(host)).to.equal('head c b a foot');
      });
    }
  }

  it('puts a branch in any state over one in any state', async () => {
    const states = [[], [true], [true, false]];
    const reach = async (steps) => {
      const host = await mount(`${BRANCH}<p>end</p>`);
      for (const open of steps) await assign(host, { open });
      return host;
    };
    for (const from of states) {
      for (const to of states) {
        const host = await reach(from);
        morph(host, (await reach(to)).innerHTML);
        await settled();
        for (const open of [true, false, true]) {
          await assign(host, { open });
          expect(host.innerText.replace(/\s/g, ''), `${from} to ${to}`).to.equal(
            open ? 'textonend' : 'end',
          );
        }
      }
    }
  });

  it('puts any rendering of a chain and a list over any other', async () => {
    const source = `<template be-switched='{if: "open"}'><p>on</p>${LIST}</template><template be-switched='{else: true}'><p>off</p></template>${LIST}<p>end</p>`;
    const states = [true, false].flatMap((open) =>
      [[], ['a'], [...'bc']].map((items) => ({ open, items })),
    );
    for (const from of states) {
      for (const to of states) {
        const [host, server] = [await mount(source, from), await mount(source, to)];
        morph(host, server.innerHTML);
        await assign(host, to);
        expect(shown(host), JSON.stringify([from, to])).to.equal(shown(server));
        host.remove();
        server.remove();
      }
    }
  });
});
