import { refresh } from 'be-kit';
import { assign, expect, mount, takeErrors, texts, type } from '../support.js';
import { change, render, scoped } from './helpers.js';

const item = (value, html = '<b itemprop=a>-</b><b itemprop=long-name>-</b>') =>
  scoped(
    `<div itemscope be-scoped="{a: 1, longName: 2, list: [3]}" be-sharing="${value}">${html}</div>`,
  );

describe('be-sharing', () => {
  for (const [value, expected] of [
    ['', '12'],
    ['of *', '12'],
    ['of a', '1-'],
    ['Of long name, a.', '12'],
    ['of * from $0+beScoped', '12'],
    ['of longName from $0+beScoped.', '-2'],
    ['\n Share a from scope.\n', '1-'],
  ]) {
    it(`reads ${JSON.stringify(value)}`, async () =>
      expect((await item(value))[0].textContent).to.equal(expected));
  }

  it('writes natural values, and leaves nested items, ignored content and unknown names', async () => {
    const [element, state] = await item(
      '',
      `<meta itemprop=a><input itemprop=a><b itemprop=other>sent</b>
      <p itemscope itemprop=a><b itemprop=a>own</b></p><p be-ignore><b itemprop=a>ignored</b></p>`,
    );
    await assign(state, { a: 5 });
    expect([element.children[0].content, element.children[1].value]).to.eql(['5', '5']);
    expect(texts(element, 'b')).to.eql(['sent', 'own', 'ignored']);
  });

  it('follows members that come, change and go, in rows too', async () => {
    const [element, state] = await item(
      '',
      '<b itemprop=a></b><i be-repeated="n of list" itemprop=n></i>',
    );
    const first = element.firstChild;
    await change(() => state.list.push(4) && first.setAttribute('itemprop', 'longName'));
    expect(element.textContent).to.equal('234');
    await change(() => first.remove());
    await assign(state, { longName: 9 });
    await change(() => element.removeAttribute('be-sharing'));
    await assign(state, { list: [7, 8] });
    expect([first.textContent, element.textContent]).to.eql(['2', '34']);
  });

  it("shares a host's properties, and takes part in a refresh", async () => {
    const host = await mount(
      '<p itemscope be-sharing><b itemprop=list></b><b itemprop=title>!</b><input itemprop=q be-bound=q></p>',
      { list: [1], q: '' },
    );
    await type(host.querySelector('input'), 'a');
    await change(() => host.list.push(2) && refresh(host));
    expect([host.textContent, host.q]).to.eql(['1,2!', 'a']);
  });

  it('reports a missing itemscope and a sentence that it cannot read', async () => {
    await render(
      '<p be-sharing></p><p itemscope be-sharing="a, b"></p><p itemscope be-sharing="of a from #b"></p>',
    );
    expect(takeErrors().map(({ code }) => code)).to.eql([
      'wrong-element',
      'bad-option',
      'bad-option',
    ]);
  });
});
