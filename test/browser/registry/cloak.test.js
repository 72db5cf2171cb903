import { define } from 'be-kit';
import { expect, mount, mountShadow, settled, texts, until } from '../support.js';
import { SHOWN, openPage, openStream } from './helpers.js';

describe('be-cloak', () => {
  it('goes from any element, in either spelling, and each time it is set', async () => {
    const host = await mount('<p be-cloak></p><p data-be-cloak></p>');
    host.firstChild.setAttribute('be-cloak', 'true');
    await settled();
    expect(host.innerHTML).to.equal('<p></p><p></p>');
  });

  it('stays until nested content has had its update', async () => {
    const wasCloaked = [];
    define({
      name: 'be-peeking',
      connect: (context) =>
        context.onUpdate(() => wasCloaked.push(!!context.element.closest('[be-cloak]'))),
    });
    const host = await mount(`<div be-cloak><template be-repeated='{list: [1]}'>
      <template be-switched='{if: true}'><p be-peeking></p></template></template></div>`);
    expect(wasCloaked).to.eql([true]);
    expect(host.firstChild.hasAttribute('be-cloak')).to.equal(false);
  });

  it('goes from rows, and from any root that is active', async () => {
    const host = await mount(`<p be-cloak be-repeated='{list: [1, 2]}'></p>`);
    const root = await mountShadow(`<be-switched></be-switched><div be-cloak>${SHOWN}</div>`);
    expect(host.querySelectorAll('p:not([be-cloak])')).to.have.length(2);
    expect(root.querySelector('[be-cloak]')).to.equal(null);
  });

  it('waits for behaviors in later script tags', async () => {
    const page = await openPage(`<div be-cloak>${SHOWN}</div>
      <script type=module src=/lib/be-noticed.js></script>
      <script type=module>window.wasCloaked = !!document.querySelector('[be-cloak]')</script>
      <script type=module src=/lib/be-switched.js></script>`);
    expect(page.wasCloaked).to.equal(true);
    expect(texts(page.document, 'div:not([be-cloak]) p')).to.eql(['shown']);
  });

  it('waits for the end of an element that is still arriving', async () => {
    const { page, load, write, end } = await openStream();
    const library = await load('be-kit.js');
    await write('<div id=box be-cloak><b>first</b>', (document) => document.querySelector('b'));
    await library.settled();
    expect(page.box.hasAttribute('be-cloak')).to.equal(true);
    await write(`${SHOWN}</div><hr>`, (document) => document.querySelector('hr'));
    await until(() => !page.box.hasAttribute('be-cloak'));
    expect(texts(page.box, 'p')).to.eql(['shown']);
    await end();
  });
});
