// Browsers put back what the fields of a page held, after Back and in Firefox after a reload. These
// tests let them do it for real, in a tab.
import assert from 'node:assert/strict';
import { after, afterEach, before, describe, it } from 'node:test';
import { startServer } from '../../scripts/lib/static-server.mjs';
import { eventually } from './demo/support.js';
import { startEngine } from './support/engines.js';

const todoRow = (text = '', isDone = false) =>
  `<li><input type=checkbox be-bound=t.done ${isDone ? 'checked' : ''}><input be-bound=t.text value="${text}"><button be-noticed="todos.splice(todos.indexOf(t), 1)">Remove</button></li>`;
const mailRow = (id = '') =>
  `<li><input type=checkbox be-bound=m.ticked><b be-observant=m.id>${id}</b></li>`;
const TODOS = ['milk', 'eggs', 'tea'];
const MAILS = ['a', 'b', 'cx', 'dx'];

const PAGES = {
  stored: `<main be-scoped='${JSON.stringify({ todos: TODOS.map((text) => ({ text, done: false })), draft: '', note: '' })}' be-persistent="todos, draft">
    <input name=draft be-bound=draft>
    <ul><template be-repeated="t of todos" data-cnt=3>${todoRow()}</template>${TODOS.map((text) => todoRow(text)).join('')}</ul>
    <input type=checkbox name=all be-observant="todos.some(t => t.done)"><input id=note be-bound=note></main>`,
  filtered: `<main be-scoped='${JSON.stringify({ q: '', mails: MAILS.map((id) => ({ id })) })}'><input id=q be-bound=q>
    <ul><template be-repeated="m of mails.filter(m => m.id.includes(q)), key: m.id" data-cnt=4>${mailRow()}</template>${MAILS.map(mailRow).join('')}</ul></main>`,
  branch: `<main be-scoped="{name: '', way: 'pickup', street: '', speed: 'slow', code: '', floor: '1'}"><form>
    <input name=name be-bound><input type=radio name=way value=pickup be-bound><input id=post type=radio name=way value=post be-bound>
    <p be-switched="way == 'post'" hidden><input name=street be-bound><input name=unbound><input be-bound=floor>
      <input type=radio name=speed value=slow be-bound><input id=fast type=radio name=speed value=fast be-bound></p>
    <p be-switched=else><input name=code be-bound autocomplete=off></p></form></main>`,
  template: `<main be-scoped="{message: ''}"><form><input name=email><input type=checkbox name=gift>
    <template be-switched="@gift"><input name=message be-bound><input type=checkbox name=signed>
      <template be-switched="@signed"><input name=signature></template></template>
    <template be-switched=else><input name=coupon></template><input name=last></form></main>`,
  records: `<main be-scoped="{users: [{nick: ''}, {nick: ''}], at: 0}"><button be-noticed="at++">Next</button><input name=nick be-bound="users[at].nick"></main>`,
  chosen: `<main be-scoped="{all: [{}, {nick: ''}], chosen: null, shown: {id: 1, nick: 'one'}}"><input name=shown be-bound=shown.nick>
    <button id=first be-noticed="chosen = all[0]">First</button><button id=second be-noticed="chosen = all[1]; shown = {id: 2, nick: 'two'}">Second</button>
    <p be-switched=chosen hidden><input name=nick be-bound=chosen.nick></p></main>`,
  editor: `<main be-scoped="{db: {users: [{id: 1, note: ''}, {id: 2, note: 'owes'}]}, current: null}" be-noticed="{'load': {do: 'current = db.users[0]', doInit: true}}">
    <button be-noticed="current = db.users[1]">Second</button><input name=note be-bound=current.note></main>`,
  namesakes: `<main be-scoped="{firm: '', person: ''}"><input type=checkbox name=isFirm be-bound>
    <template be-switched=isFirm><input id=firm name=who be-bound=firm></template>
    <template be-switched=else><input name=who be-bound=person></template></main>`,
  locked: `<main be-scoped="{on: false, a: '', b: '', c: ''}"><input type=checkbox name=on be-bound>
    <input name=a be-bound be-observant="disabled: !on"><input name=b be-bound be-observant="readOnly: !on">
    <fieldset be-observant="disabled: !on"><input name=c be-bound></fieldset><input name=d disabled=2 be-observant="title: a"></main>`,
  unused: `<main be-scoped="{pays: false}"><input name=first be-bound>
    <template be-switched=pays><input name=card><script>errors.push('the branch has run')</script></template></main>`,
  tabs: `<main be-scoped="{a: 0, b: 0}" be-persistent="a, b, key: 'both'"></main>`,
};

/** `?uncached` keeps a page out of the back/forward cache, and `?late` leaves the library out. */
const wholePage = (body) => `<!doctype html><meta charset=utf-8><body><script>
  var errors = [], visit = Math.random(), shows = 0;
  addEventListener('be-error', ({ detail }) => errors.push(detail.message));
  addEventListener('pageshow', () => setTimeout(() => shows++, 50));
  if (location.search === '?uncached') addEventListener('unload', () => {});
  if (location.search !== '?late') document.write('<script defer src=/dist/be-kit.global.js><\\/script>');
</script>${body}<a href=/away>Away</a>`;

const routes = { '/away': '<!doctype html><script>var isAway = true</script><p>Away' };
for (const [name, body] of Object.entries(PAGES)) {
  routes[`/${name}`] = wholePage(body);
  routes[`/framed/${name}`] = `<!doctype html><iframe src=/${name} width=600 height=400></iframe>`;
}

// These run in the page.
const data = () => JSON.stringify(globalThis.beKit.scopeOf(document.querySelector('main')));
const fields = () =>
  [...document.querySelectorAll('input')]
    .map(({ type, value, checked }) => (type === 'text' ? value : checked ? 'x' : '.'))
    .join('|');
const storedTexts = () =>
  JSON.parse(localStorage['be-kit:todos']).values.todos.map(
    ({ text, done }) => text + (done ? ' done' : ''),
  );

for (const engine of Object.keys(startEngine)) {
  describe(engine, () => {
    const tabs = [];
    let server;
    let browser;

    before(async () => {
      server = await startServer({ routes });
      browser = await startEngine[engine]();
    });
    afterEach(async () => {
      const errors = [];
      for (const tab of tabs.splice(0)) {
        errors.push(...(await tab.run(() => (localStorage.clear(), globalThis.errors ?? []))));
        await tab.close();
      }
      assert.deepEqual(errors, []);
    });
    after(async () => {
      await browser?.close();
      await server?.close();
    });

    /** A read may fail while the tab is between two pages. */
    const expect = (tab, read, expected) => eventually(() => tab.run(read).catch(String), expected);
    const stateOf = async (tab) => JSON.parse(await tab.run(data));

    async function open(path) {
      const tab = await browser.newTab();
      tabs.push(tab);
      // WebKit caches even a page with an unload listener, but never what a frame has left behind.
      const isFramed = engine === 'webkit' && path.endsWith('?uncached');
      await tab.open(server.origin + (isFramed ? '/framed' : '') + path);
      if (isFramed) tab.enterFrame();
      await expect(tab, () => globalThis.shows, 1);
      return tab;
    }

    async function leaveAndReturn(tab, meanwhile, isCached) {
      const visit = await tab.run(() => globalThis.visit);
      await tab.click('a');
      await expect(tab, () => document.readyState === 'complete' && globalThis.isAway, true);
      await meanwhile();
      await tab.click('p');
      await tab.run(() => void setTimeout(() => history.back()));
      await expect(tab, () => globalThis.shows, isCached ? 2 : 1);
      assert.equal(
        (await tab.run(() => globalThis.visit)) === visit,
        isCached,
        'came from the cache',
      );
    }

    async function reload(tab, meanwhile) {
      await meanwhile();
      await tab.run(() => void ((globalThis.shows = 0), setTimeout(() => location.reload())));
      await expect(tab, () => globalThis.shows, 1);
    }

    async function loadLibrary(tab) {
      await tab.run(
        () =>
          void document.head.append(
            Object.assign(document.createElement('script'), { src: '/dist/be-kit.global.js' }),
          ),
      );
      await expect(tab, () => !!globalThis.beKit, true);
    }

    async function removeFirstTodoElsewhere() {
      const other = await open('/stored');
      await other.click('button');
      await other.run(() => localStorage.removeItem('be-kit:draft'));
    }

    const nothing = () => undefined;
    const RETURNS = {
      'Back from the cache': (tab, meanwhile) => leaveAndReturn(tab, meanwhile, true),
      'Back without the cache': (tab, meanwhile) => leaveAndReturn(tab, meanwhile, false),
      // The other engines restore nothing at a reload.
      ...(engine === 'firefox' && { 'a reload': reload }),
    };

    for (const [way, comeBack] of Object.entries(RETURNS)) {
      describe(`after ${way}`, () => {
        const isCached = way.includes('from the cache');
        const visit = (name) => open(`/${name}${isCached ? '' : '?uncached'}`);

        it('a stored list is as another tab has left it', async () => {
          const tab = await visit('stored');
          await tab.type('[name=draft]', 'old');
          await tab.click('li input');
          await tab.type('li:nth-of-type(2) input + input', '!');
          const [, eggs] = await tab.run(storedTexts);
          await comeBack(tab, removeFirstTodoElsewhere);
          await expect(tab, fields, `|.|${eggs}|.|tea|.|`);
          assert.deepEqual(await tab.run(storedTexts), [eggs, 'tea']);
          assert.equal((await stateOf(tab)).note, '');
        });

        it("a field after a shortened list gets no row's text", async () => {
          const tab = await visit('stored');
          await tab.type('li:last-of-type input + input', '!');
          const texts = await tab.run(storedTexts);
          await comeBack(tab, removeFirstTodoElsewhere);
          await expect(tab, fields, `|.|eggs|.|${texts[2]}|.|`);
          assert.equal((await stateOf(tab)).note, '');
        });

        it('the ticks of filtered rows are on the same items, or on none', async () => {
          const tab = await visit('filtered');
          await tab.type('#q', 'x');
          await tab.click('li input');
          await comeBack(tab, nothing);
          await expect(tab, fields, isCached ? 'x|x|.' : 'x|.|.');
          const ticked = (await stateOf(tab)).mails.filter(({ ticked }) => ticked);
          assert.deepEqual(
            ticked.map(({ id }) => id),
            isCached ? ['cx'] : [],
          );
        });

        it('a branch that starts hidden has what was entered, and the other is not submitted', async () => {
          const tab = await visit('branch');
          await tab.type('[name=name]', 'Ops');
          await tab.click('#post');
          await tab.type('[name=street]', 'Quay');
          await tab.type('[name=unbound]', '7');
          await tab.click('#fast');
          await comeBack(tab, nothing);
          await expect(
            tab,
            () => String(new URLSearchParams(new FormData(document.forms[0]))),
            'name=Ops&way=post&street=Quay&unbound=7&speed=fast',
          );
          assert.deepEqual(await stateOf(tab), {
            name: 'Ops',
            way: 'post',
            street: 'Quay',
            speed: 'fast',
            code: '',
            floor: '1',
          });
        });

        it('a branch that stays hidden is not submitted, and a field without autocomplete shows its data', async () => {
          const tab = await visit('branch');
          await tab.type('[name=code]', '12');
          await comeBack(tab, nothing);
          const code = isCached ? '12' : '';
          await expect(
            tab,
            () => String(new URLSearchParams(new FormData(document.forms[0]))),
            `name=&way=pickup&code=${code}`,
          );
          await tab.click('#post');
          await expect(
            tab,
            data,
            JSON.stringify({ name: '', way: 'post', street: '', speed: 'slow', code, floor: '1' }),
          );
        });

        it("a template's fields return where the browser restores what a script has made", async () => {
          const tab = await visit('template');
          await tab.click('[name=gift]');
          await tab.type('[name=message]', 'Hi');
          await tab.click('[name=signed]');
          await tab.type('[name=signature]', 'Ops');
          await tab.type('[name=last]', 'z');
          await comeBack(tab, nothing);
          const isWhole = isCached || engine === 'chromium';
          await expect(
            tab,
            () => String(new URLSearchParams(new FormData(document.forms[0]))),
            `email=&gift=on&message=${isWhole ? 'Hi&signed=on&signature=Ops' : ''}&last=z`,
          );
          assert.equal((await stateOf(tab)).message, isWhole ? 'Hi' : '');
        });

        it('a record that is chosen next gets no text of the one chosen before', async () => {
          const tab = await visit('chosen');
          await tab.click('#second');
          await tab.type('[name=nick]', 'typed');
          await comeBack(tab, nothing);
          await tab.click('#first');
          await expect(tab, fields, isCached ? 'two|' : 'one|');
          assert.ok(!(await stateOf(tab)).all[0].nick);
        });

        it("the record that a list starts with gets no other's text", async () => {
          const tab = await visit('editor');
          await tab.click('button');
          await tab.type('input', '!');
          await comeBack(tab, nothing);
          await expect(tab, () => document.querySelector('input').value.length, isCached ? 5 : 0);
          assert.equal((await stateOf(tab)).db.users[0].note, '');
        });

        it("a field gets no text of another branch's field with its name", async () => {
          const tab = await visit('namesakes');
          await tab.click('[name=isFirm]');
          await tab.type('#firm', 'Acme');
          await comeBack(tab, nothing);
          await expect(tab, () => !!document.querySelector('#firm:enabled'), true);
          assert.equal((await stateOf(tab)).person, '');
        });

        it('fields that a restored choice enables have what was entered', async () => {
          const tab = await visit('locked');
          await tab.click('[name=on]');
          for (const name of 'abc') await tab.type(`[name=${name}]`, name);
          await comeBack(tab, nothing);
          await expect(tab, data, JSON.stringify({ on: true, a: 'a', b: 'b', c: 'c' }));
          const locked = () =>
            [...document.querySelectorAll('[disabled], [readonly]')].map(({ name }) => name);
          await expect(tab, locked, ['d']);
          await expect(tab, () => document.querySelector('[name=d]').getAttribute('disabled'), '2');
        });

        it('a branch that was never shown runs no script', async () => {
          const tab = await visit('unused');
          await tab.type('[name=first]', 'a');
          await comeBack(tab, nothing);
          await expect(tab, fields, 'a');
        });

        it("one record does not get another's text", async () => {
          const tab = await visit('records');
          await tab.click('button');
          await tab.type('input', 'two');
          await comeBack(tab, nothing);
          await expect(tab, fields, isCached ? 'two' : '');
          assert.equal((await stateOf(tab)).users[0].nick, '');
        });
      });
    }

    describe('what is entered before the script arrives', () => {
      it('stays with its row, although a filter was typed', async () => {
        const tab = await open('/filtered?late');
        await tab.click('li:nth-of-type(3) input');
        await tab.type('#q', 'x');
        await loadLibrary(tab);
        await expect(tab, fields, 'x|x|.');
        assert.deepEqual(
          (await stateOf(tab)).mails.map(({ ticked }) => ticked),
          [false, false, true, false],
        );
      });

      it('is stored, if nothing else is', async () => {
        const tab = await open('/stored?late');
        await tab.click('li input');
        await loadLibrary(tab);
        await expect(tab, storedTexts, ['milk done', 'eggs', 'tea']);
      });

      it('gives way to a list that another tab has stored', async () => {
        const tab = await open('/stored?late');
        await tab.click('li input');
        await tab.type('#note', 'mine');
        await removeFirstTodoElsewhere();
        await expect(tab, storedTexts, ['eggs', 'tea']);
        await loadLibrary(tab);
        await expect(tab, fields, '|.|eggs|.|tea|.|mine');
        assert.deepEqual(await tab.run(storedTexts), ['eggs', 'tea']);
      });

      if (engine !== 'firefox') {
        it('counts after a reload too, which restores nothing', async () => {
          const tab = await open('/stored?late');
          await reload(tab, nothing);
          await tab.type('[name=draft]', 'new');
          await loadLibrary(tab);
          await expect(tab, fields, 'new|.|milk|.|eggs|.|tea|.|');
        });
      }

      it('shows its branch', async () => {
        const tab = await open('/branch?late');
        await tab.type('[name=name]', 'Ops');
        await tab.click('#post');
        await loadLibrary(tab);
        await expect(
          tab,
          () => String(new URLSearchParams(new FormData(document.forms[0]))),
          'name=Ops&way=post&street=&unbound=&speed=slow',
        );
      });
    });

    it('two tabs that change different names of one key lose no change', async () => {
      const both = [await open('/tabs'), await open('/tabs')];
      const start = Date.now() + 500;
      const countUp = (name, start) => {
        const state = globalThis.beKit.scopeOf(document.querySelector('main'));
        // Messages keep their pace in a tab that is in the background, unlike timers.
        const { port1, port2 } = new MessageChannel();
        let count = 0;
        port1.onmessage = () => {
          if (Date.now() >= start + count * 3) (state[name]++, count++);
          if (count < 200) port2.postMessage(0);
        };
        port2.postMessage(0);
      };
      await both[0].run(countUp, 'a', start);
      await both[1].run(countUp, 'b', start);
      for (const tab of both) {
        await expect(tab, data, '{"a":200,"b":200}');
        await expect(tab, () => JSON.parse(localStorage.both).values, { a: 200, b: 200 });
      }
    });
  });
}
