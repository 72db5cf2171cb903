import 'be-kit';
import {
  assign,
  attach,
  click,
  expect,
  mount,
  mountShadow,
  settled,
  takeErrors,
  texts,
  type,
} from '../support.js';
import { SHOWN, defineProbe } from './helpers.js';

describe('the life of a behavior', () => {
  const probe = defineProbe('be-probed');

  for (const attribute of ['be-probed', 'data-be-probed']) {
    it(`follows ${attribute} as it is added, changed and removed`, async () => {
      const element = (await mount('<p></p>')).firstChild;
      element.setAttribute(attribute, '');
      await settled();
      expect(probe.live.get(element)).to.eql({});
      element.setAttribute(attribute, '{size: 2}');
      await settled();
      expect(probe.live.get(element)).to.eql({ size: 2 });
      expect(element.getAttributeNames()).to.eql([attribute]);
      element.removeAttribute(attribute);
      await settled();
      expect(probe.log).to.eql(['connect', 'release', 'connect', 'release']);
    });
  }

  it('knows be-observant by its long name', async () => {
    const host = await mount(`<p enh-by-be-observant='of team'></p>`, { team: 'Ops' });
    expect(host.textContent).to.equal('Ops');
  });

  it('connects once for both spellings, and for the same text set again', async () => {
    const host = await mount('<p be-probed data-be-probed></p>');
    host.firstChild.setAttribute('be-probed', '');
    await settled();
    host.firstChild.removeAttribute('be-probed');
    await settled();
    expect(probe.log).to.eql(['connect']);
  });

  it('connects once when parent and child are added in one task', async () => {
    const parent = attach(document.createElement('div'));
    parent.appendChild(document.createElement('div')).innerHTML = '<p be-probed></p>';
    await settled();
    expect(probe.log).to.eql(['connect']);
  });

  it('connects once after add, remove, add, and never after add, remove', async () => {
    const host = await mount('');
    host.innerHTML = '<p be-probed></p><p be-probed></p>';
    const [stays, goes] = host.children;
    stays.remove();
    goes.remove();
    host.append(stays);
    await settled();
    expect([...probe.live.keys()]).to.eql([stays]);
    expect(probe.log).to.eql(['connect']);
  });

  it('leaves the content of an inert template alone', async () => {
    await mount('<template><p be-probed></p></template>');
    expect(probe.log).to.eql([]);
  });

  it('releases a child that leaves its removed parent a microtask later', async () => {
    const host = await mount(`<div><p be-probed></p></div>${'<i be-probed></i>'.repeat(50)}`);
    const child = host.querySelector('p');
    host.firstChild.remove();
    await null;
    child.remove();
    await settled();
    expect(probe.live.has(child)).to.equal(false);
  });

  for (const bystanders of [0, 50]) {
    it(`releases what moves to an inactive root, among ${bystanders} others`, async () => {
      const inactive = await mountShadow('');
      const host = await mount(
        `<div><p be-probed></p></div>${'<i be-probed></i>'.repeat(bystanders)}`,
      );
      const moved = host.firstChild;
      inactive.append(moved);
      await settled();
      expect(probe.live.size).to.equal(bystanders);
      host.append(moved);
      await settled();
      expect(probe.live.size).to.equal(bystanders + 1);
    });
  }

  it('keeps the last good options while the attribute is broken', async () => {
    const host = await mount(SHOWN);
    host.firstChild.setAttribute('be-switched', '{if:');
    await settled();
    expect(takeErrors().map(({ code }) => code)).to.eql(['bad-json']);
    expect(texts(host, 'p')).to.eql(['shown']);
    host.firstChild.setAttribute('be-switched', '{if: false}');
    await settled();
    expect(texts(host, 'p')).to.eql([]);
  });

  describe('a subtree that moves', () => {
    const PANEL = `<section>
      <template be-switched='{if: "open"}'>
        <input><button be-noticed='{click: "save"}'></button>
        <b be-observant='of team'></b><i be-observant='of #code'></i>
      </template>
    </section>`;
    const state = (team, calls) => ({ open: true, team, save: () => calls.push(team) });
    const places = {
      'another parent': (html, properties) => mount(html, properties),
      'an open root': (html, properties) => mountShadow(`<be-hive></be-hive>${html}`, properties),
      'a closed root': (html, properties) =>
        mountShadow(`<be-hive></be-hive>${html}`, properties, 'closed'),
    };

    for (const [name, createPlace] of Object.entries(places)) {
      it(`to ${name} keeps its nodes, and takes the host and sources of the new place`, async () => {
        const calls = [];
        const from = await mountShadow(
          `<be-hive></be-hive><input id=code value=A>${PANEL}`,
          state('Ops', calls),
        );
        const to = await createPlace('<input id=code value=B>', state('Web', calls));
        const panel = from.querySelector('section');
        const input = panel.querySelector('input');
        await type(input, 'draft');
        to.append(panel);
        await settled();
        await assign(from.host, { team: 'Gone', open: false });
        await click(panel.querySelector('button'));
        expect([...panel.querySelectorAll('input')]).to.have.ordered.members([input]);
        expect(input.value).to.equal('draft');
        expect(texts(panel, 'b, i')).to.eql(['Web', 'B']);
        expect(calls).to.eql(['Web']);
      });
    }

    it('with its host and shadow root is not connected again', async () => {
      const root = await mountShadow('<be-hive></be-hive><p be-probed></p>');
      (await mount('')).append(root.host);
      await settled();
      expect(probe.log).to.eql(['connect']);
    });
  });

  for (const inShadow of [false, true]) {
    it(`shows current data once when a host comes back${inShadow ? ' with its root' : ''}`, async () => {
      const html = `<be-hive></be-hive><p be-repeated='{list: "teams", transform: {p: "."}}'></p>
        <template be-switched='{if: true}'><b be-observant='of size'></b></template>`;
      const container = await (inShadow ? mountShadow : mount)(html, { teams: ['Ops'], size: 1 });
      const host = container.host ?? container;
      host.remove();
      await settled();
      await assign(host, { teams: ['Web', 'Data'], size: 2 });
      expect(container.querySelector('b').textContent).to.equal('1');
      attach(host);
      await settled();
      expect(texts(container, 'p, b')).to.eql(['Web', 'Data', '2']);
    });
  }

  it('takes the output away with its template or its attribute', async () => {
    const host = await mount(SHOWN + SHOWN);
    const [first, second] = host.querySelectorAll('template');
    first.remove();
    second.removeAttribute('be-switched');
    await settled();
    expect([...host.children]).to.have.ordered.members([second]);
  });

  it('drops the update that was waiting for a removed element', async () => {
    const host = await mount(`<p be-observant='of size'></p>`, { size: 1 });
    const paragraph = host.firstChild;
    host.size = 2;
    paragraph.remove();
    await settled();
    expect(paragraph.textContent).to.equal('1');
  });

  it('works on and inside a form whose fields hide its members', async () => {
    const names = [
      'id',
      'matches',
      'parentNode',
      'getAttribute',
      'isConnected',
      'closest',
      'getRootNode',
      'nodeType',
      'querySelectorAll',
    ];
    const fields = names.map((name) => `<input name=${name}>`).join('');
    const host = await mount(`<form be-probed>${fields}<p be-probed></p></form>`);
    expect(probe.live.size).to.equal(2);
    host.replaceChildren();
    await settled();
    expect(probe.live.size).to.equal(0);
  });
});
