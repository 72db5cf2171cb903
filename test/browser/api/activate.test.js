import { activate } from 'be-kit';
import { SHOWN, createHost, openPage } from '../registry/helpers.js';
import { assign, attach, click, expect, mount, mountShadow, settled, texts } from '../support.js';

describe('activate', () => {
  for (const mode of ['open', 'closed']) {
    it(`activates a root that is ${mode} until every call is undone`, async () => {
      const root = await mountShadow(SHOWN, {}, mode);
      const [first, second] = [activate(root), activate(root)];
      await settled();
      first();
      first();
      await settled();
      expect(texts(root, 'p')).to.eql(['shown']);
      second();
      await settled();
      expect(texts(root, 'p')).to.eql([]);
    });
  }

  it('does nothing when it is undone at once', async () => {
    const root = await mountShadow(SHOWN);
    activate(root)();
    await settled();
    expect(texts(root, 'p')).to.eql([]);
  });

  it('leaves the document and a root with a hive active when it is undone', async () => {
    const roots = [await mount(SHOWN), await mountShadow(`<be-hive></be-hive>${SHOWN}`)];
    const undos = [activate(document), activate(roots[1])];
    await settled();
    for (const undo of undos) undo();
    await settled();
    expect(roots.flatMap((root) => texts(root, 'p'))).to.eql(['shown', 'shown']);
  });

  it('can come before the content and the connection', async () => {
    const { host, root } = createHost('');
    activate(root);
    await settled();
    root.innerHTML = SHOWN;
    await settled();
    attach(host);
    await settled();
    expect(texts(root, 'p')).to.eql(['shown']);
  });

  it('follows a host that moves into an inactive root, leaves it and comes back', async () => {
    const inactive = await mountShadow('');
    const root = await mountShadow(`<p be-observant='of size'></p>`, { size: 1 });
    activate(root);
    await settled();
    inactive.append(root.host);
    await settled();
    root.host.remove();
    await settled();
    await assign(root.host, { size: 2 });
    expect(root.textContent).to.equal('1');
    inactive.append(root.host);
    await settled();
    expect(root.textContent).to.equal('2');
  });

  it('activates the document of a frame', async () => {
    const page = await openPage(`<div id=app data-is-hostish>
      <p be-repeated='{list: "teams", transform: {p: "."}}'></p>
      <button be-noticed='{click: {prop: "teams", val: ["Data"]}}'></button></div>`);
    page.app.teams = ['Ops', 'Web'];
    const undo = activate(page.document);
    await settled();
    expect(texts(page.app, 'p')).to.eql(['Ops', 'Web']);
    await click(page.app.querySelector('button'));
    expect(texts(page.app, 'p')).to.eql(['Data']);
    undo();
    await settled();
    expect(texts(page.app, 'p')).to.eql([]);
  });

  it('refuses anything else', () => {
    for (const value of [
      null,
      undefined,
      'body',
      document.body,
      document.createElement('a'),
      new DocumentFragment(),
    ])
      expect(() => activate(value)).to.throw(TypeError, 'shadow root');
  });
});
