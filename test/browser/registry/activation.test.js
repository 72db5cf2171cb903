import 'be-kit';
import { activate } from 'be-kit';
import { attach, expect, mount, mountShadow, settled, takeErrors, texts } from '../support.js';
import { SHOWN, createHost, defineProbe } from './helpers.js';

const BOTH = `${SHOWN}<p be-observant='{textContent: {val: "bound"}}'>plain</p>`;
const renamed = (attribute) => `<template ${attribute}='{if: true}'><p>${attribute}</p></template>`;
const ALL_NAMES = ['be-switched', 'be-shown', 'data-be-shown'].map(renamed).join('');
const hive = (overrides) => `<be-hive overrides='${JSON.stringify(overrides)}'></be-hive>`;
const RENAMING = hive({ 'be-switched': { ifWantsToBe: 'shown' } });

async function nest(outer, html) {
  const { host, root } = createHost(html);
  outer.append(host);
  await settled();
  return root;
}

describe('activators', () => {
  for (const mode of ['open', 'closed']) {
    it(`decide which behaviors run in a root that is ${mode}`, async () => {
      const shown = async (activator) => texts(await mountShadow(BOTH + activator, {}, mode), 'p');
      expect(await shown('')).to.eql(['plain']);
      expect(await shown('<be-switched></be-switched>')).to.eql(['shown', 'plain']);
      expect(await shown('<div><be-observant></be-observant></div>')).to.eql(['bound']);
      expect(await shown('<be-hive></be-hive>')).to.eql(['shown', 'bound']);
    });
  }

  it('do not reach into a nested root', async () => {
    expect(texts(await nest(await mountShadow('<be-hive></be-hive>'), SHOWN), 'p')).to.eql([]);
  });

  it('count from their arrival until the last one leaves', async () => {
    const root = await mountShadow(SHOWN);
    const activators = ['be-switched', 'be-hive'].map((tag) => document.createElement(tag));
    root.prepend(...activators);
    await settled();
    const [paragraph] = root.querySelectorAll('p');
    activators[0].remove();
    await settled();
    expect([...root.querySelectorAll('p')]).to.have.ordered.members([paragraph]);
    activators[1].remove();
    await settled();
    expect(texts(root, 'p')).to.eql([]);
  });

  it('take no space, not even a gap', async () => {
    const host = await mount(`<div style="display: flex; gap: 20px">
      <be-hive></be-hive><be-switched></be-switched><b>first</b></div>`);
    expect(host.querySelector('b').offsetLeft).to.equal(host.firstChild.offsetLeft);
  });

  it('leave visible what an unclosed tag swallows', async () => {
    expect(texts(await mountShadow(`<be-switched/>${SHOWN}`), 'p')).to.eql(['shown']);
  });

  it('serve a behavior that is defined later', async () => {
    await mountShadow('<be-hive></be-hive><p be-late></p>');
    await mountShadow('<be-late></be-late><p be-late></p>', {}, 'closed');
    await mount('<p be-late></p>');
    const { define } = await import('be-kit');
    let connected = 0;
    define({ name: 'be-late', connect: () => connected++ });
    await settled();
    expect(connected).to.equal(3);
  });

  it('rename the attribute in their own root only', async () => {
    const root = await mountShadow(`<be-switched if-wants-to-be=shown></be-switched>${ALL_NAMES}`);
    expect(texts(root, 'p')).to.eql(['be-shown', 'data-be-shown']);
    expect(texts(await mount(ALL_NAMES), 'p')).to.eql(['be-switched']);
  });

  it('rename it in the document too, and follow a change of name', async () => {
    const host = await mount(`<be-switched if-wants-to-be=shown></be-switched>${ALL_NAMES}`);
    expect(texts(host, 'p')).to.eql(['be-shown', 'data-be-shown']);
    host.firstChild.removeAttribute('if-wants-to-be');
    await settled();
    expect(texts(host, 'p')).to.eql(['be-switched']);
  });

  it('notice a renamed attribute that is set later', async () => {
    const root = await mountShadow(`${RENAMING}<template><p>late</p></template>`);
    root.lastChild.setAttribute('be-shown', '{if: true}');
    await settled();
    expect(texts(root, 'p')).to.eql(['late']);
  });

  it('limit a behavior to the elements that match upgrade, in rows too', async () => {
    const pair = `<p class=yes be-observant='of team'>-</p><p be-observant='of team'>-</p>`;
    const root = await mountShadow(
      `<be-hive></be-hive><be-observant upgrade='.yes, .other'></be-observant>${pair}
      <template be-repeated='{list: [1]}'>${pair}</template>`,
      { team: 'Ops' },
    );
    expect(texts(root, 'p')).to.eql(['Ops', '-', 'Ops', '-']);
  });

  for (const [markup, code] of [
    [`<be-switched upgrade='p['></be-switched>`, 'bad-selector'],
    [`<be-hive overrides='{oops'></be-hive>`, 'bad-json'],
    [`<be-hive overrides='{"be-switched": 1}'></be-hive>`, 'bad-option'],
  ]) {
    it(`report ${code} and fall back on the defaults`, async () => {
      const root = await mountShadow(markup + SHOWN);
      expect(takeErrors().map((error) => [error.code, error.element])).to.eql([
        [code, root.firstChild],
      ]);
      expect(texts(root, 'p')).to.eql(['shown']);
    });
  }
});

describe('hives', () => {
  const BLOCKING = hive({ 'be-observant': { block: true } });

  it('rename and block', async () => {
    expect(texts(await mountShadow(RENAMING + ALL_NAMES), 'p')).to.eql([
      'be-shown',
      'data-be-shown',
    ]);
    expect(texts(await mountShadow(BLOCKING + BOTH), 'p')).to.eql(['shown', 'plain']);
  });

  it('inherit from every hive around them, across a root that has none', async () => {
    const middle = await nest(await nest(await mount(BLOCKING), RENAMING), '');
    const inner = await nest(middle, `<be-hive></be-hive>${renamed('be-shown')}${BOTH}`);
    expect(texts(inner, 'p')).to.eql(['be-shown', 'plain']);
  });

  it('can undo what they inherit', async () => {
    const inner = await nest(
      await mountShadow(BLOCKING),
      hive({ 'be-observant': { block: false } }) + BOTH,
    );
    expect(texts(inner, 'p')).to.eql(['shown', 'bound']);
  });

  it('follow an outer hive that changes or leaves', async () => {
    const outer = await mountShadow('<be-hive></be-hive>');
    const inner = await nest(outer, `<be-hive></be-hive>${SHOWN}`);
    outer.firstChild.setAttribute('overrides', '{"be-switched": {block: true}}');
    await settled();
    expect(texts(inner, 'p')).to.eql([]);
    outer.firstChild.remove();
    await settled();
    expect(texts(inner, 'p')).to.eql(['shown']);
  });

  it('pass nothing to a root with only the activator of a behavior', async () => {
    const inner = await nest(
      await mountShadow(RENAMING),
      `<be-switched></be-switched>${ALL_NAMES}`,
    );
    expect(texts(inner, 'p')).to.eql(['be-switched']);
  });
});

describe('be-ignore', () => {
  const probe = defineProbe('be-probed');

  for (const attribute of ['be-ignore', 'data-be-ignore']) {
    it(`as ${attribute} covers the contents, present and future, but not its own element`, async () => {
      const host = await mount(`<div ${attribute} be-probed><p be-probed></p><b></b></div>`);
      host.querySelector('b').setAttribute('be-probed', '');
      host.querySelector('p').innerHTML = '<i be-probed></i>';
      await settled();
      expect([...probe.live.keys()]).to.have.members([host.firstChild]);
    });
  }

  it('acts when it is set or removed, and when content moves across it', async () => {
    const host = await mount('<div><p be-probed></p></div>');
    const sizes = [];
    const box = host.firstChild;
    const paragraph = box.firstChild;
    for (const step of [
      () => box.setAttribute('be-ignore', ''),
      () => host.append(paragraph),
      () => box.append(paragraph),
      () => box.removeAttribute('be-ignore'),
    ]) {
      step();
      await settled();
      sizes.push(probe.live.size);
    }
    expect(sizes).to.eql([0, 1, 0, 1]);
  });

  it('disarms the activators inside it', async () => {
    expect(
      texts(await mountShadow(`<div be-ignore><be-hive></be-hive></div>${SHOWN}`), 'p'),
    ).to.eql([]);
    expect(texts(await mount(`<div be-ignore>${RENAMING}</div>${SHOWN}`), 'p')).to.eql(['shown']);
  });

  it('covers shadow roots inside it, and that of its own element', async () => {
    const root = '<template shadowrootmode=open><be-hive></be-hive><p be-probed></p></template>';
    const host = await mount('');
    host.setHTMLUnsafe(
      `<div be-ignore>${root}</div><div be-ignore><div>${root}</div></div><div>${root}</div>`,
    );
    await settled();
    expect([...probe.live.keys()]).to.have.members([host.lastChild.shadowRoot.lastChild]);
  });

  it('covers a root given to activate while its host is inside', async () => {
    const box = (await mount('<div be-ignore></div>')).firstChild;
    const { host, root } = createHost('<p be-probed></p>');
    activate(root);
    attach(host);
    await settled();
    box.append(host);
    await settled();
    box.after(host);
    await settled();
    expect(probe.log).to.eql(['connect', 'release', 'connect']);
  });

  it('holds inside rows and branches, and around them', async () => {
    const content = '<div be-ignore><p be-probed></p></div><b be-probed></b>';
    await mount(`<template be-repeated='{list: [1, 2]}'>${content}</template>
      <template be-switched='{if: true}'>${content}</template>`);
    expect([...probe.live.keys()].map((element) => element.localName)).to.eql(['b', 'b', 'b']);
  });
});
