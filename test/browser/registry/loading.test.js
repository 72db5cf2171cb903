import { click, expect, texts } from '../support.js';
import { SHOWN, openPage, openStream } from './helpers.js';

const API = [
  'activate',
  'configure',
  'define',
  'enhance',
  'itemOf',
  'refresh',
  'settled',
  'defineScope',
  'scopeOf',
  'reactive',
  'effect',
];
const BEHAVIORS = [
  'switched',
  'observant',
  'noticed',
  'repeated',
  'consensual',
  'definitive',
  'searching',
  'bound',
  'scoped',
  'computed',
  'persistent',
  'sharing',
].map((name) => `be-${name}`);
const scripts = (...urls) => urls.map((url) => `<script type=module src=${url}></script>`).join('');
const registeredIn = (page) => BEHAVIORS.filter((name) => page.customElements.get(name));

describe('entries', () => {
  for (const name of BEHAVIORS) {
    it(`${name}.js registers that behavior alone, and exports its definition`, async () => {
      const page = await openPage('');
      const entry = await page.eval(`import('/lib/${name}.js')`);
      expect(entry.default.name).to.equal(name);
      expect(registeredIn(page)).to.eql([name]);
    });
  }

  for (const [entry, names, behaviors] of [
    ['core.js', API, []],
    ['prsOf.js', ['prsOf'], []],
    ['be-kit.js', [...API, 'default'], BEHAVIORS],
    ['be-kit.min.js', [...API, 'default'], BEHAVIORS],
  ]) {
    it(`${entry} gives its exports and ${behaviors.length} behaviors`, async () => {
      const page = await openPage('');
      expect(Object.keys(await page.eval(`import('/lib/${entry}')`))).to.have.members(names);
      expect(registeredIn(page)).to.eql(behaviors);
    });
  }
});

// The source of this entry is a module. Only the build makes a classic script of it.
(testRun.build === 'dist' ? describe : describe.skip)('the classic script', () => {
  const APP = `<p be-scoped="counter"><button be-noticed="n++" be-observant="n"></button></p>`;
  const DEFINE = `beKit.defineScope('counter', () => ({ n: 1 }))`;
  for (const [ours, theirs] of [
    ['', ''],
    ['defer', 'type=module'],
  ]) {
    it(`runs a page, and sets beKit for later scripts, ${ours ? 'with' : 'without'} defer`, async () => {
      const page = await openPage(
        `<script ${ours} src=/lib/be-kit.global.js></script>${APP}<script ${theirs}>${DEFINE}</script>`,
      );
      await click(page.document.querySelector('button'));
      await page.beKit.settled();
      expect(texts(page.document, 'button')).to.eql(['2']);
      expect(Object.keys(page.beKit)).to.have.members([...API, 'default']);
      expect([...page.errors]).to.eql([]);
    });
  }
});

describe('a page that the parser has only half read', () => {
  it('has its scopes at once, and holds back only an init that asks for the element', async () => {
    const { page, load, write, end } = await openStream();
    const { defineScope, scopeOf, settled } = await load('be-kit.js');
    defineScope('counted', () => ({
      counts: [],
      init(element) {
        this.counts.push(element.querySelectorAll('li').length);
      },
    }));
    defineScope('plain', () => ({
      count: 0,
      init() {
        this.count = 7;
      },
    }));
    await write(
      `<div be-scoped=plain><b be-observant=count>sent</b>
      <ul id=list be-scoped=counted><li be-observant="counts.join() || 'none'">sent</li><li>b</li>`,
      (document) => document.querySelectorAll('li').length === 2,
    );
    await settled();
    expect(texts(page.document, 'b, li')).to.eql(['7', 'none', 'b']);
    expect(scopeOf(page.list).counts).to.have.length(0);
    await end('<li>c</li></ul></div>');
    await settled();
    expect(texts(page.document, 'li')).to.eql(['3', 'b', 'c']);
    expect([...page.errors]).to.eql([]);
  });

  it('replaces the whole of a placeholder that has an element in it', async () => {
    const { page, load, write, end } = await openStream();
    const { settled } = await load('be-kit.js');
    await write(`<p id=out be-observant="'Done'"><i></i>`, (document) =>
      document.querySelector('i'),
    );
    await settled();
    await end(' Loading</p>');
    await settled();
    expect(page.out.textContent).to.equal('Done');
  });
});

describe('two copies of the library', () => {
  const APP = `<div id=app data-is-hostish>
    <p be-repeated='{list: "teams", transform: {p: "."}}'></p>
    <button be-noticed='{click: {prop: "clicks", plusEq: true, val: 1}}'></button>
    <template be-definitive='{config: {tagName: "x-card"}}'>${SHOWN}</template><x-card></x-card>
    <div id=nested><template shadowrootmode=open>${SHOWN}</template></div>
  </div><script>app.teams = ['Ops', 'Web']; app.clicks = 0</script>`;

  for (const urls of [
    ['/lib/be-kit.js', '/lib-copy/be-kit.js', '/lib/auto-shadow.js', '/lib-copy/auto-shadow.js'],
    [
      '/lib-copy/be-repeated.js',
      '/lib/be-kit.min.js',
      '/lib-copy/be-noticed.js',
      '/lib-copy/auto-shadow.js',
    ],
  ]) {
    it(`act as one, from ${urls.join(' ')}`, async () => {
      const page = await openPage(APP + scripts(...urls));
      const { document, app } = page;
      await click(document.querySelector('button'));
      expect(app.clicks).to.equal(1);
      expect(texts(app, 'p')).to.eql(['Ops', 'Web']);
      expect(texts(document.querySelector('x-card').shadowRoot, 'p')).to.eql(['shown']);
      expect(texts(page.nested.shadowRoot, 'p')).to.eql(['shown']);
      expect([...page.errors]).to.eql([]);
    });
  }

  it('serve one page through the API of either', async () => {
    const page = await openPage(APP + scripts('/lib/be-kit.js'));
    const copy = await page.eval(`import('/lib-copy/be-kit.js')`);
    page.app.teams.push('Data');
    copy.refresh();
    await copy.settled();
    expect([...page.app.querySelectorAll('p')].map(copy.itemOf)).to.eql(['Ops', 'Web', 'Data']);
  });
});

describe('a copy of another version', () => {
  /** All that a version can know of an earlier one: its store's name, and its activators. */
  const earlier = (name) => `<script>
    warnings = [];
    console.warn = (message) => warnings.push(message);
    window[Symbol.for('${name}')] = Object.freeze({});
    customElements.define('be-noticed', class extends HTMLElement {});
  </script>`;

  for (const name of ['be-kit', 'be-kit 0.0.1+0000000']) {
    it(`shares nothing with "${name}", warns once, and leaves it the behaviors that it has`, async () => {
      const markup = `<div id=app data-is-hostish>${SHOWN}<button be-noticed="n++"></button></div>`;
      const page = await openPage(
        earlier(name) + markup + scripts('/lib/be-kit.js', '/lib-copy/be-kit.js'),
      );
      await click(page.document.querySelector('button'));
      expect([texts(page.app, 'p'), page.app.n, ...page.errors]).to.eql([['shown'], undefined]);
      expect(page.warnings).to.have.length(1);
      expect(page.warnings[0]).to.include(`another version (${name})`);
    });
  }
});

describe('configure', () => {
  const MARKUP = `${SHOWN}<template data-be-switched='{if: true}'><p>data</p><stamp-probe></stamp-probe></template>
    <script>customElements.define('stamp-probe', class extends HTMLElement {
      connectedCallback() { window.wasStamped = true }
    })</script>`;

  it('turns the data- spelling off before anything is enhanced', async () => {
    const page = await openPage(`${MARKUP}<script type=module>
      import { configure } from '/lib/be-kit.js';
      configure({ dataAttributes: false });
    </script>`);
    expect(texts(page.document, 'p')).to.eql(['shown']);
    expect(page.wasStamped).to.equal(undefined);
  });

  it('does so for behaviors that are imported afterwards', async () => {
    const page = await openPage(MARKUP);
    const core = await page.eval(`import('/lib/core.js')`);
    core.configure({ dataAttributes: false });
    await page.eval(`import('/lib-copy/be-switched.js')`);
    await core.settled();
    expect(texts(page.document, 'p')).to.eql(['shown']);
    expect(page.wasStamped).to.equal(undefined);
  });

  it('releases and restores elements when it is called later', async () => {
    const page = await openPage(MARKUP);
    const { configure, settled } = await page.eval(`import('/lib/be-kit.js')`);
    for (const [options, expected] of [
      [{}, ['shown', 'data']],
      [{ dataAttributes: false }, ['shown']],
      [{ dataAttributes: true }, ['shown', 'data']],
    ]) {
      configure(options);
      await settled();
      expect(texts(page.document, 'p')).to.eql(expected);
    }
  });
});
