import { define, enhance } from 'be-kit';
import { defineProbe } from '../registry/helpers.js';
import {
  assign,
  attach,
  expect,
  mount,
  mountShadow,
  settled,
  takeErrors,
  texts,
} from '../support.js';

describe('enhance', () => {
  const probe = defineProbe('be-probed');

  it('attaches a behavior with real objects, and writes no attribute', async () => {
    const element = attach(document.createElement('p'));
    const data = new Map();
    enhance(element, 'be-probed', { data });
    await settled();
    expect(probe.live.get(element).data).to.equal(data);
    expect(element.attributes).to.have.length(0);
  });

  it('lays options over the attribute and earlier calls, under any spelling of the name', async () => {
    const element = (await mount(`<p be-probed='{a: 1, b: 1}'></p>`)).firstChild;
    enhance(element, 'probed', { b: 2, c: 2 });
    enhance(element, 'beProbed', { c: 3 });
    await settled();
    expect(probe.live.get(element)).to.eql({ a: 1, b: 2, c: 3 });
    expect(probe.log).to.eql(['connect', 'release', 'connect']);
    element.setAttribute('be-probed', '{a: 4}');
    await settled();
    expect(probe.live.get(element)).to.eql({ a: 4, b: 2, c: 3 });
  });

  it('acts like an empty attribute when it has no options', async () => {
    const host = await mount(`<p id=team></p><p be-observant='of team'></p>`, { team: 'Ops' });
    for (const element of host.children) enhance(element, 'be-observant');
    await assign(host, { team: 'Web' });
    expect(texts(host, 'p')).to.eql(['Web', 'Web']);
  });

  it('takes a sentence', async () => {
    const host = await mount('<p></p>', { size: 1 });
    enhance(host.firstChild, 'be-observant', 'of size + 1');
    await settled();
    expect(host.textContent).to.equal('2');
  });

  it('runs only while the element is connected', async () => {
    const element = document.createElement('p');
    const sizes = [];
    for (const step of [
      () => enhance(element, 'be-probed'),
      () => attach(element),
      () => element.remove(),
      () => attach(element),
    ]) {
      step();
      await settled();
      sizes.push(probe.live.size);
    }
    expect(sizes).to.eql([0, 1, 0, 1]);
  });

  it('works in an inactive root, but not inside be-ignore', async () => {
    const root = await mountShadow('<p></p><div be-ignore><p></p></div>', {}, 'closed');
    for (const element of root.querySelectorAll('p')) enhance(element, 'be-probed');
    await settled();
    expect([...probe.live.keys()]).to.have.members([root.firstChild]);
    root.host.remove();
    await settled();
    expect(probe.live.size).to.equal(0);
  });

  it('waits for a behavior that is defined later', async () => {
    const element = attach(document.createElement('p'));
    enhance(element, 'be-awaited', { text: 'here' });
    await settled();
    define({ name: 'be-awaited', connect: (context, { text }) => context.element.append(text) });
    await settled();
    expect(element.textContent).to.equal('here');
  });

  for (const pattern of ['<p></p>', '<template><p></p></template>']) {
    it(`changes the list of ${pattern} and keeps its rows`, async () => {
      const host = await mount(pattern);
      const element = host.firstChild;
      enhance(element, 'be-repeated', { listVal: ['Ops'], transform: { p: '.' } });
      await settled();
      const row = host.querySelector('p');
      enhance(element, 'be-repeated', { listVal: ['Web', 'Data'] });
      await settled();
      expect(texts(host, 'p')).to.eql(['Web', 'Data']);
      expect(host.querySelector('p')).to.equal(row);
    });
  }

  it('reports bad options, and throws for what is not an element', async () => {
    enhance(attach(document.createElement('template')), 'be-switched', 5);
    await settled();
    expect(takeErrors().map(({ code }) => code)).to.eql(['bad-option']);
    expect(() => enhance(null, 'be-switched')).to.throw(TypeError);
  });
});
