import 'be-kit';
import { assign, expect, mount, settled, takeErrors, texts, uniqueTag } from '../support.js';
import { definition } from './helpers.js';

const propDefaults = { maxSize: 3, label: 'none', isOpen: false, tags: ['new'] };
const valuesOf = (element) => Object.keys(propDefaults).map((name) => element[name]);

describe('the properties of a defined element', () => {
  let tag;
  beforeEach(() => (tag = uniqueTag()));
  const define = (config) =>
    mount(definition(tag, { propDefaults, transform: { p: 'label' }, ...config }, '<p></p>'));
  const create = async (attributes = '') =>
    (await mount(`<${tag} ${attributes}></${tag}>`)).firstChild;

  it('begin as copies of the defaults', async () => {
    await define();
    (await create()).tags.push('changed');
    expect(valuesOf(await create())).to.eql([3, 'none', false, ['new']]);
  });

  it('follow attributes of their type, and go back when those are removed', async () => {
    const early = await create(`max-size=1.5 label=7 is-open tags="['a',]"`);
    await define();
    expect(valuesOf(early)).to.eql([1.5, '7', true, ['a']]);
    for (const name of early.getAttributeNames()) early.removeAttribute(name);
    expect(valuesOf(early)).to.eql([3, 'none', false, ['new']]);
    early.setAttribute('is-open', 'false');
    early.setAttribute('label', '<b>text</b>');
    await settled();
    expect(early.isOpen).to.equal(false);
    expect(texts(early.shadowRoot, 'p')).to.eql(['<b>text</b>']);
  });

  it('keep their value when an attribute holds bad JSON5', async () => {
    await define();
    const element = await create('tags="[1"');
    expect(takeErrors().map(({ code }) => code)).to.eql(['bad-json']);
    expect(element.tags).to.eql(['new']);
  });

  it('keep what was set before the definition, over an attribute too', async () => {
    const element = await create('label=attribute');
    const tags = [];
    Object.assign(element, { label: 'early', maxSize: 0, tags });
    await define();
    expect(valuesOf(element)).to.eql([0, 'early', false, []]);
    expect(element.tags).to.equal(tags);
    element.setAttribute('label', 'later');
    await settled();
    expect(texts(element.shadowRoot, 'p')).to.eql(['later']);
  });

  it('serve as targets and sources of bindings made before the definition', async () => {
    const host = await mount(
      `<${tag} be-observant='{label: "team"}'></${tag}><b be-observant='{textContent: {o: "${tag}", vft: "maxSize"}}'></b>`,
      { team: 'Ops' },
    );
    const shown = () => [...texts(host.firstChild.shadowRoot, 'p'), ...texts(host, 'b')];
    await define();
    expect(shown()).to.eql(['Ops', '3']);
    host.firstChild.setAttribute('max-size', '4');
    await assign(host, { team: 'Web' });
    expect(shown()).to.eql(['Web', '4']);
  });

  it('are written by the transform of a list', async () => {
    await define();
    const host = await mount(
      `<${tag} be-repeated='{list: ["Ops", "Web"], transform: {"${tag}": {label: "."}}}'></${tag}>`,
    );
    expect(
      [...host.querySelectorAll(tag)].flatMap(({ shadowRoot }) => texts(shadowRoot, 'p')),
    ).to.eql(['Ops', 'Web']);
  });

  it('include those that only the transform names', async () => {
    await define({ transform: { p: 'extra' } });
    const element = await create();
    await assign(element, { extra: 'set' });
    expect(texts(element.shadowRoot, 'p')).to.eql(['set']);
  });

  for (const noshadow of [false, true]) {
    it(`may have names that the DOM uses${noshadow ? ', with no shadow root' : ''}`, async () => {
      const names = ['host', 'mode', 'title', 'children', 'content', 'name'];
      await mount(
        definition(
          tag,
          { noshadow, propDefaults: Object.fromEntries(names.map((name) => [name, name])) },
          names.map((name) => `<p be-observant='of ${name}'></p>`).join(''),
        ),
      );
      const element = await create();
      expect(texts(element.shadowRoot ?? element, 'p')).to.eql(names);
    });
  }
});
