import 'be-kit';
import {
  assign,
  attach,
  expect,
  mount,
  mountShadow,
  settled,
  texts,
  uniqueTag,
} from '../support.js';

const READER = `<p be-observant='of id'>none</p>`;

async function hostIn(html) {
  const box = attach(document.createElement('div'));
  box.setHTMLUnsafe(html);
  await settled();
  const root = box.querySelector('#shadow')?.shadowRoot;
  return (root?.querySelector('p') ?? box.querySelector('p')).textContent;
}

const shadow = (html, light = '') =>
  `<div id=shadow><template shadowrootmode=open><be-hive></be-hive>${html}</template>${light}</div>`;

describe('the host', () => {
  for (const [name, html, expected] of [
    [
      'the nearest marked ancestor',
      `<div id=far data-is-hostish><div id=near data-is-hostish>${READER}`,
      'near',
    ],
    [
      'a marked ancestor before a nearer custom one',
      `<div id=marked data-is-hostish><x-y id=custom>${READER}`,
      'marked',
    ],
    [
      'a marked ancestor before the shadow host',
      shadow(`<div id=marked data-is-hostish>${READER}</div>`),
      'marked',
    ],
    [
      'the shadow host before a custom ancestor',
      shadow(`<x-y id=custom>${READER}</x-y>`),
      'shadow',
    ],
    ['never outside the root', `<div id=marked data-is-hostish>${shadow(READER)}`, 'shadow'],
    [
      'the nearest custom ancestor in the document',
      `<x-y id=far><x-z id=near><div>${READER}`,
      'near',
    ],
    ['not found through a slot', `<x-y id=custom>${shadow('<slot></slot>', READER)}`, 'custom'],
    [
      'never the element itself',
      `<x-y id=custom><p id=self data-is-hostish be-observant='of id'>`,
      'custom',
    ],
    ['absent when nothing qualifies', `<div id=plain>${READER}`, 'none'],
  ]) {
    it(`is ${name}`, async () => expect(await hostIn(html)).to.equal(expected));
  }

  it('is a defined element that has no shadow root, even inside one', async () => {
    const tag = uniqueTag();
    const root = await mountShadow(
      `<be-hive></be-hive><template be-definitive=${tag}>${READER}</template><${tag} id=defined></${tag}>`,
      { id: 'shadow' },
    );
    expect(texts(root, 'p')).to.eql(['defined']);
  });

  it('changes when an ancestor gains or loses the mark', async () => {
    const host = await mount(`<div id=inner>${READER}</div>`, { id: 'outer' });
    host.firstChild.toggleAttribute('data-is-hostish');
    await settled();
    expect(host.textContent).to.equal('inner');
    host.firstChild.toggleAttribute('data-is-hostish');
    await settled();
    expect(host.textContent).to.equal('outer');
  });

  it('holds state that is first set later', async () => {
    const host = await mount(`<p be-observant='of count'></p>`);
    await assign(host, { count: 1 });
    expect(host.textContent).to.equal('1');
  });
});
