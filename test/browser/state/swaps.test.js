import { scopeOf } from 'be-kit';
import { Idiomorph } from 'idiomorph';
import { servePage } from '../../support/pages.js';
import { press, realClick, realType } from '../input.js';
import { openFrame } from '../snapshots/frames.js';
import { click, expect, texts, type, until } from '../support.js';
import { change, scoped } from './helpers.js';

const view = ({
  n = 1,
  note = '',
  list = "['a']",
} = {}) => `<form id=view be-scoped="{n: ${n}, open: false, q: '', size: 1, ok: false, list: ${list}}" be-computed="twice: n * 2">
  <input id=q be-bound=q><input id=note name=note value="${note}" be-bound><input id=ok type=checkbox be-bound=ok>
  <select id=size be-bound=size><option>1<option>2</select>
  <button type=button be-noticed="open = true; list.push('b')" be-observant="class.on: open">Go</button>
  <p be-switched=open hidden>open</p><p be-observant="twice + ' ' + q"></p><div><p be-repeated="x of list" be-observant=x></p></div></form>`;

describe('a morph over a scope', () => {
  async function use() {
    const [form, state] = await scoped(view());
    await type(form.q, 'typed');
    await type(form.note, 'mine');
    await type(form.size, '2');
    await click(form.ok);
    await click(form.querySelector('button'));
    const morph = (options) => change(() => Idiomorph.morph(form, view(options)));
    const fields = () => [form.q.value, form.note.value, form.size.value, form.ok.checked];
    return { form, state, morph, fields };
  }

  it('keeps the state and what was entered, and shows them again', async () => {
    const { form, state, morph, fields } = await use();
    for (let turn = 0; turn < 2; turn++) {
      await morph();
      expect(scopeOf(form))
        .to.equal(state)
        .and.include({ q: 'typed', note: 'mine', size: 2, ok: true });
      expect(fields()).to.eql(['typed', 'mine', '2', true]);
      expect(texts(form, 'p, .on')).to.eql(['Go', 'open', '2 typed', 'a', 'b']);
    }
  });

  it('takes what the server has changed, in the attribute or in a field', async () => {
    const { form, state, morph, fields } = await use();
    await morph({ n: 5, note: 'theirs', list: "['z']" });
    expect([fields(), state.note]).to.eql([['typed', 'theirs', '2', true], 'theirs']);
    expect(texts(form, 'p')).to.eql(['open', '10 typed', 'z']);
    await type(form.q, 'more');
    expect(state.q).to.equal('more');
  });
});

describe('a morph', () => {
  const morph = (target, html, options) => change(() => Idiomorph.morph(target, html, options));
  const valuesIn = (element) => [...element.querySelectorAll('input')].map(({ value }) => value);

  it('of a part of a scope, or of its content, is answered too', async () => {
    const part =
      '<div id=part><input be-bound=q><p be-observant=n>0</p><i be-repeated="k of n" be-observant=k></i></div>';
    const [main, state] = await scoped(`<main be-scoped="{n: 0, q: ''}">${part}</main>`);
    await type(main.querySelector('input'), 'typed');
    await change(() => (state.n = 2));
    for (const [target, morphStyle] of [
      [main.firstChild, 'outerHTML'],
      [main, 'innerHTML'],
    ]) {
      await morph(target, part, { morphStyle });
      expect([state.q, valuesIn(main), texts(main, 'p, i')]).to.eql([
        'typed',
        ['typed'],
        ['2', '1', '2'],
      ]);
    }
  });

  it("gives no item the value of another's row", async () => {
    const html = `<ul be-scoped="{list: [{id: 1, n: 'a'}]}"><template be-repeated="t of list, key: t.id" data-cnt=1>
      <li><input be-bound=t.n></li></template><li><input value=a be-bound=t.n></li></ul>`;
    const [list, state] = await scoped(html);
    await change(() => state.list.unshift({ id: 2, n: 'draft' }));
    await morph(list, html);
    expect([state.list.map(({ n }) => n), valuesIn(list)]).to.eql([
      ['draft', 'a'],
      ['draft', 'a'],
    ]);
  });

  it('that makes bare fields into others leaves each name its value', async () => {
    const form = (...fields) =>
      `<form be-scoped>${fields.map(([name, value]) => `<input name=${name} value=${value} be-bound>`).join('')}</form>`;
    const [element, state] = await scoped(form('a1', 'b2'));
    await type(element.a, 'typed');
    await morph(element, form('z9', 'a1', 'b3'));
    expect([state, valuesIn(element)]).to.eql([
      { a: 'typed', b: '3', z: '9' },
      ['9', 'typed', '3'],
    ]);
    await type(element.z, '8');
    await change(
      () => (element.innerHTML = '<input name=a value=1 be-bound><input name=b value=4 be-bound>'),
    );
    expect(state).to.eql({ a: 'typed', b: '4', z: '8' });
  });

  for (const option of ['debounce: 5000', "on: 'change'"]) {
    it(`loses no edit that waits with ${option}`, async () => {
      const html = `<form be-scoped="{q: 'a'}"><input value=a be-bound="q, ${option}"></form>`;
      const [form, state] = await scoped(html);
      await type(form.firstChild, 'typed');
      await morph(form, html);
      expect([state.q, valuesIn(form)]).to.eql(['typed', ['typed']]);
    });
  }

  it('lets a newer assignment win over an edit that waits', async () => {
    const html = `<form be-scoped="{q: 'a'}"><input value=a be-bound="q, debounce: 5000"></form>`;
    const [form, state] = await scoped(html);
    await type(form.firstChild, 'typed');
    state.q = 'new';
    await morph(form, html);
    expect([state.q, valuesIn(form)]).to.eql(['new', ['new']]);
  });

  it('of one row keeps its edit', async () => {
    const row = '<li><input value=a be-bound=t.n></li>';
    const [list, state] = await scoped(
      `<ul be-scoped="{list: [{n: 'a'}]}"><template be-repeated="t of list" data-cnt=1>${row}</template>${row}</ul>`,
    );
    await type(list.querySelector('input'), 'typed');
    await morph(list.lastChild, row);
    expect([state.list[0].n, valuesIn(list)]).to.eql(['typed', ['typed']]);
  });

  for (const [kind, before, after, expected] of [
    ['text', ['b', 'Home', 'a'], 'c', 'acb'],
    ['number', ['1', '.', '0'], '5', '1.05'],
  ]) {
    it(`lets typing in a ${kind} field go on`, async () => {
      const html = `<form be-scoped><input type=${kind} name=v be-bound></form>`;
      const [form] = await scoped(html);
      await realClick(form.v);
      for (const key of before) await (key.length > 1 ? press(key) : realType(key));
      await morph(form, html);
      await realType(after);
      expect(form.v.value).to.equal(expected);
    });
  }

  it('out of the page does not keep later edits from counting', async () => {
    const html = `<form be-scoped="{q: 'a'}"><input be-bound=q></form>`;
    const [form, state] = await scoped(html);
    const box = form.parentNode;
    await change(() => box.remove());
    await morph(form, html);
    await change(() => document.body.append(box));
    await type(form.firstChild, 'typed');
    expect(state.q).to.equal('typed');
  });
});

describe('scopes under', () => {
  const TURBO = '@hotwired/turbo/dist/turbo.es2017-umd.js';
  const wholePage = (
    script,
    body,
  ) => `<!doctype html><html><head><script src="/node_modules/${script}"></script>
    <meta name=turbo-refresh-method content=morph>
    <script type=module>import * as api from '/lib/be-kit.js'; window.api = api; window.log = []; const store = {n: 0};
      api.defineScope('store', () => store);
      api.defineScope('logged', () => ({init(element) { log.push('+' + element.id); return () => log.push('-' + element.id); }}));
    </script></head><body>${body}</body></html>`;
  const part = (
    id,
  ) => `<div id=${id} be-scoped=logged><b be-scoped=store be-noticed="n++" be-observant=n></b>
    <p be-scoped="{list: ['${id}']}" be-noticed="list.push('x')"><i be-repeated="x of list" be-observant=x></i></p></div>`;

  async function open(html) {
    const page = await openFrame(await servePage(html));
    await until(() => page.api && page.document.readyState === 'complete');
    await page.api.settled();
    const activate = (selector) => (
      page.document.querySelector(selector).click(),
      page.api.settled()
    );
    const shows = (text) => until(() => texts(page.document, 'b, i').join(' ') === text);
    return { page, activate, shows };
  }

  async function leaveAndReturn(html) {
    const { page, activate, shows } = await open(html);
    await activate('b');
    await activate('p');
    await shows('1 first x');
    const { pathname } = page.location;
    await activate('a');
    await shows('1 second');
    await until(
      () =>
        page.location.pathname !== pathname &&
        !page.document.documentElement.hasAttribute('aria-busy'),
    );
    await activate('b');
    page.history.back();
    // A copy is a new element, and starts from its attribute. The shared state has gone on.
    await shows('2 first');
    await activate('p');
    await shows('2 first x');
    expect([[...page.log], [...page.errors]]).to.eql([
      ['+first', '-first', '+second', '-second', '+first'],
      [],
    ]);
  }

  it('htmx end and start with each swap and each return', async () => {
    const next = await servePage(part('second'));
    await leaveAndReturn(
      wholePage(
        'htmx.org/dist/htmx.js',
        `<main><a href="${next}" hx-get="${next}" hx-target=main hx-push-url=true>next</a>${part('first')}</main>`,
      ),
    );
  });

  it('htmx give their names to what is swapped into them', async () => {
    const next = await servePage('<i be-observant="n + 1"></i><input name=q value=sent be-bound>');
    const { page, activate, shows } = await open(
      wholePage(
        'htmx.org/dist/htmx.js',
        `<main be-scoped="{n: 1}"><b be-observant=q></b><a hx-get="${next}" be-noticed="n = 5">go</a></main>`,
      ),
    );
    await activate('a');
    await shows('sent 6');
    expect([...page.errors]).to.eql([]);
  });

  it('Turbo end and start with each visit and each return', async () => {
    const next = await servePage(wholePage(TURBO, part('second')));
    await leaveAndReturn(wholePage(TURBO, `<a href="${next}">next</a>${part('first')}`));
  });

  it("Turbo's morphing refresh go on as they were", async () => {
    const { page, activate, shows } = await open(wholePage(TURBO, part('first')));
    await activate('b');
    await activate('p');
    const morphed = new Promise((resolve) => page.addEventListener('turbo:morph', resolve));
    page.Turbo.visit(page.location.href, { action: 'replace' });
    await morphed;
    await shows('1 first x');
    expect([[...page.log], [...page.errors]]).to.eql([['+first'], []]);
  });
});
