import { enhance, refresh } from 'be-kit';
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
  uniqueTag,
} from '../support.js';
import { definition } from './helpers.js';

describe('be-definitive', () => {
  let tag;
  beforeEach(() => (tag = uniqueTag()));
  const COUNTER = { propDefaults: { count: 30 }, transform: { p: 'count' } };
  const BUTTON = `<button be-noticed='{click: {prop: "count", plusEq: true, val: 1}}'></button>`;

  it('gives each instance an active shadow root and its own state', async () => {
    const host = await mount(`<${tag}></${tag}>${definition(tag, COUNTER, `<p></p>${BUTTON}`)}`);
    const instances = [host.firstChild, attach(document.createElement(tag))];
    await settled();
    await click(instances[0].shadowRoot.querySelector('button'));
    expect(instances.flatMap(({ shadowRoot }) => texts(shadowRoot, 'p'))).to.eql(['31', '30']);
  });

  for (const [place, config] of Object.entries({
    config: { ...COUNTER, noshadow: true },
    propDefaults: { propDefaults: { count: 30, transform: COUNTER.transform, noshadow: true } },
  })) {
    it(`takes transform and noshadow from ${place}`, async () => {
      const instance = (
        await mount(`${definition(tag, config, `<p></p>${BUTTON}`)}<${tag}></${tag}>`)
      ).lastChild;
      await click(instance.querySelector('button'));
      expect(texts(instance, 'p')).to.eql(['31']);
      expect([instance.shadowRoot, instance.transform, instance.noshadow]).to.eql([
        null,
        undefined,
        undefined,
      ]);
    });
  }

  for (const source of ['template', 'div']) {
    it(`takes a bare tag name on a ${source}, for instances with no shadow root`, async () => {
      const host = await mount(
        `<${source} be-definitive=${tag}><p be-observant='of id'></p></${source}><${tag} id=own></${tag}>`,
      );
      expect(texts(host.lastChild, 'p')).to.eql(['own']);
    });
  }

  it('makes an element with an empty value the first instance of its tag', async () => {
    const host = await mount(`<${tag} id=first be-definitive><p be-observant='of id'></p>
      <b be-repeated='{list: [1, 2], transform: {b: "."}}'></b></${tag}><${tag} id=second></${tag}>`);
    expect(host.firstChild).to.be.instanceOf(customElements.get(tag));
    expect(texts(host, 'p, b')).to.eql(['first', '1', '2', 'second', '1', '2']);
  });

  it('accepts the same definition again, and outlives its template', async () => {
    const markup = `${definition(tag, COUNTER, '<p></p>')}<${tag}></${tag}>`;
    (await mount(markup + markup)).remove();
    const host = await mount(`<${tag}></${tag}>`);
    expect(texts(host.firstChild.shadowRoot, 'p')).to.eql(['30']);
  });

  it('adopts the content of a copied instance that has no shadow root', async () => {
    const content = `<p></p><b be-repeated='{list: [1, 2], transform: {b: "."}}'></b>`;
    const host = await mount(
      `${definition(tag, { ...COUNTER, noshadow: true }, content)}<${tag}></${tag}>`,
    );
    const copy = await mount(host.innerHTML);
    await assign(copy.lastChild, { count: 1 });
    expect(texts(copy, 'p, b')).to.eql(['1', '1', '2']);
  });

  it('applies the transform to what a branch shows later, and to no nested instance or row', async () => {
    const inner = uniqueTag();
    const content = `<template be-switched='{if: "open"}'><p></p></template><${inner}></${inner}><p be-repeated='{list: [1]}'>row</p>`;
    const host = await mount(
      `<template be-definitive=${inner}><p>inner</p></template>${definition(tag, COUNTER, content)}<${tag}></${tag}>`,
    );
    await assign(host.lastChild, { open: true });
    expect(texts(host.lastChild.shadowRoot, 'p')).to.eql(['30', 'inner', 'row']);
  });

  it('paints an instance whose branch was hidden while it moved', async () => {
    const host = await mount(
      `${definition(tag, { ...COUNTER, noshadow: true }, '<p></p>')}<div><template be-switched='{if: "open"}'><${tag}></${tag}></template></div>`,
      { open: true },
    );
    await assign(host, { open: false });
    host.append(host.lastChild);
    await assign(host.querySelector(tag), { count: 1 });
    await assign(host, { open: true });
    expect(texts(host, 'p')).to.eql(['1']);
  });

  it('keeps its nodes and shows current data when an instance comes back', async () => {
    const instance = (
      await mount(`${definition(tag, COUNTER, `<p></p>${BUTTON}`)}<${tag}></${tag}>`)
    ).lastChild;
    const nodes = [...instance.shadowRoot.children];
    instance.remove();
    await assign(instance, { count: 1 });
    attach(instance);
    await settled();
    await click(nodes[1]);
    expect([...instance.shadowRoot.children]).to.have.ordered.members(nodes);
    expect(nodes[0].textContent).to.equal('2');
  });

  it('reruns the transform on refresh, and when a control writes inside a property', async () => {
    const config = {
      propDefaults: { team: { name: 'Ops', isBusy: false } },
      transform: { p: ['', 'team.name', ' ', 'team.isBusy'] },
    };
    const host = await mount(
      `${definition(tag, config, '<p></p><input type=checkbox be-bound=team.isBusy>')}<${tag}></${tag}>`,
    );
    const { shadowRoot, team } = host.lastChild;
    await click(shadowRoot.querySelector('input'));
    expect(texts(shadowRoot, 'p')).to.eql(['Ops true']);
    team.name = 'Web';
    refresh();
    await settled();
    expect(texts(shadowRoot, 'p')).to.eql(['Web true']);
  });

  it('passes the overrides of a hive to the roots of instances', async () => {
    const root =
      await mountShadow(`<be-hive overrides='{"be-observant": {ifWantsToBe: "told"}}'></be-hive>
      ${definition(tag, COUNTER, `<b be-told='of count'></b>`)}<${tag}></${tag}>`);
    expect(texts(root.lastChild.shadowRoot, 'b')).to.eql(['30']);
  });

  it('takes methods among the defaults from script', async () => {
    const host = await mount(
      `<template><button be-noticed='{click: "add"}'></button></template><${tag}></${tag}>`,
    );
    const propDefaults = { count: 0, add: (self) => self.count++ };
    enhance(host.firstChild, 'be-definitive', { config: { tagName: tag, propDefaults } });
    await settled();
    await click(host.lastChild.shadowRoot.firstChild);
    expect(host.lastChild.count).to.equal(1);
  });

  for (const [value, code] of [
    ['', 'bad-option'],
    ['nodash', 'bad-option'],
    ['be-hive', 'bad-option'],
    ['{config: {tagName: "x-y", propDefaults: {constructor: 1}}}', 'refused'],
    ['{config: {tagName: "x-y", transform: {"p[": "a"}}}', 'bad-selector'],
  ]) {
    it(`reports ${code} for "${value}"`, async () => {
      await mount(`<template be-definitive='${value}'></template>`);
      expect(takeErrors().map((error) => error.code)).to.eql([code]);
    });
  }

  it('reports an instance whose root is taken, and renders the others', async () => {
    const host = await mount(`<${tag}></${tag}>`.repeat(2));
    host.firstChild.attachShadow({ mode: 'closed' });
    await mount(definition(tag, COUNTER, '<p></p>'));
    expect(takeErrors().map(({ element }) => element)).to.have.members([host.firstChild]);
    expect(texts(host.lastChild.shadowRoot, 'p')).to.eql(['30']);
  });
});
