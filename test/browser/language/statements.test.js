import 'be-kit';
import { emit, expectErrors, notices } from '../bindings/helpers.js';
import { press, realClick, realType } from '../input.js';
import {
  assign,
  click,
  expect,
  mount,
  mountShadow,
  settled,
  texts,
  type,
  uniqueTag,
  until,
} from '../support.js';
import { act, pause, short } from './helpers.js';

describe('statements', () => {
  for (const [statements, before, after] of [
    ['open = !open', { open: false }, { open: true }],
    ['a += 2; b -= a; c++; --d;', { a: '1', b: 5, c: 0, d: 0 }, { a: 3, b: 2, c: 1, d: -1 }],
    ['a = n++; b = ++n', { n: 1 }, { a: 1, b: 3, n: 3 }],
    ['ok && (id = ++n); !ok && (id = 0)', { ok: true, n: 1 }, { id: '2', n: 2 }],
    ["n++; text += 'x'; total += absent", { total: 4 }, { n: 1, text: 'x', total: 4 }],
    ['a = b = 1', {}, { a: 1, b: 1 }],
    ['Number = Number(text)', { text: '4' }, { Number: 4 }],
    [
      'o[key].x = 1; list.forEach(item => sum += item)',
      { o: { k: {} }, key: 'k', list: [1, 2] },
      { o: { k: { x: 1 } }, sum: 3 },
    ],
    ['seen = [$event.type, $el.localName, $value]', {}, { seen: ['click', 'button', ''] }],
  ]) {
    it(statements, async () => {
      const host = await act(statements, before);
      expect(Object.fromEntries(Object.keys(after).map((name) => [name, host[name]]))).to.eql(
        after,
      );
    });
  }

  it('update what reads an object that they change', async () => {
    const shown = ['list.length', 'list.filter(t => t.done).length', "tags.has('x')"];
    const html = shown.map((text) => `<p ${short('observant', text)}></p>`).join('');
    const host = await act(
      "list.push({done: true}); tags.add('x')",
      { list: [{}], tags: new Set() },
      html,
    );
    expect(texts(host, 'p')).to.eql(['2', '1', 'true']);
    host.lastChild.setAttribute('be-noticed', 'list.forEach(t => t.done = true)');
    await settled();
    await click(host.lastChild);
    expect(texts(host, 'p')).to.eql(['2', '2', 'true']);
  });

  it('assign to fields, groups and elements, and call their methods', async () => {
    const host = await act(
      "@q = ''; @size = 'm'; #out = 5; #out.title = 'five'; #box.showModal(); $el.style.color = 'red'",
      {},
      `<input name=q value=x be-bound><input type=radio name=size value=s checked be-bound><input type=radio name=size value=m>
      <p id=out></p><dialog id=box></dialog>`,
    );
    const out = host.querySelector('p');
    expect([host.q, host.size, out.textContent, out.title]).to.eql(['', 'm', '5', 'five']);
    expect([host.querySelector('dialog').open, host.lastChild.style.color]).to.eql([true, 'red']);
  });

  it('fire an event, and cancel theirs', async () => {
    const host = await mount(`<div be-noticed="picked: got = $event.detail">
      <input type=checkbox be-noticed="click: $event.preventDefault(); $fire('picked', {id: 4})"></div>`);
    await click(host.querySelector('input'));
    expect([host.got, host.querySelector('input').checked]).to.eql([{ id: 4 }, false]);
  });

  it('are any string of a JSON action but a bare name, and the option do', async () => {
    const calls = [];
    const actions = ['save', 'save(1)', 'n--', { do: 'n += $value', val: 10 }];
    const host = await mount(`<b ${notices({ click: actions })}>text</b>`, {
      n: 0,
      save: (...values) => calls.push(values.length),
    });
    await click(host.firstChild);
    expect([calls, host.n]).to.eql([[3, 1], 9]);
  });

  it('update what a bare name changes, and take a name with a colon', async () => {
    const host = await mount(
      `<b ${notices({ click: ['list.pop', 'on:save'] })}></b><p be-observant="list.length"></p>`,
      {
        list: [1, 2],
        'on:save': (self) => (self.saved = true),
      },
    );
    await click(host.firstChild);
    expect([texts(host, 'p'), host.saved]).to.eql([['1'], true]);
  });

  it("still know their event's targets after a debounce, in a shadow root too", async () => {
    const root = await mountShadow(
      '<be-hive></be-hive><input be-noticed="input.debounce.1: seen = [$event.target.value, $event.currentTarget.value]">',
    );
    await type(root.lastChild, 'hi');
    expect(await until(() => root.host.seen)).to.eql(['hi', 'hi']);
  });

  it('report what is missing, what throws and what rejects', async () => {
    await act('absent()');
    await act('@absent = 1');
    await act('none.x = 1');
    await act('$item.x = 1');
    await act('fail(); n = 1', { fail: () => Promise.reject(new Error('late')) });
    await act('1 = 2');
    expectErrors('missing-method', ...Array(3).fill('missing-target'), 'exception', 'bad-binding');
  });

  it('let a real click submit the form whose button they disable', async () => {
    const host = await mount(`<form be-noticed="submit.prevent: sent++">
      <button be-noticed="$event.target.disabled = true">Send</button></form>`);
    await realClick(host.querySelector('button'));
    await settled();
    expect([host.sent, host.querySelector('button').disabled]).to.eql([1, true]);
  });
});

describe('the default event', () => {
  const TYPES = ['click', 'input', 'change', 'submit', 'toggle'];
  for (const [html, expected] of Object.entries({
    '<form method=dialog>': 'submit',
    '<input>': 'input',
    '<input type=number>': 'input',
    '<textarea>': 'input',
    '<p contenteditable>': 'input',
    '<input type=checkbox>': 'change',
    '<input type=file>': 'change',
    '<select>': 'change',
    '<details>': 'toggle',
    '<input type=button>': 'click',
    '<a>': 'click',
    '<x-button>': 'click',
    '<x-input>': 'input',
    '<x-select>': 'change',
  })) {
    it(`of ${html} is ${expected}`, async () => {
      const host = await mount(html.replace('>', ' be-noticed="log.push($event.type)">'), {
        log: [],
      });
      for (const name of TYPES) emit(host.firstChild, name);
      expect(host.log).to.eql([expected]);
    });
  }

  it("of a custom box is its library's, once its class tells", async () => {
    const tag = uniqueTag();
    const host = await mount(`<${tag} be-noticed="log.push($event.type)"></${tag}>`, { log: [] });
    customElements.define(
      tag,
      class extends HTMLElement {
        checked = false;
      },
    );
    await pause(0);
    for (const name of ['click', 'test-change']) emit(host.firstChild, name);
    expect(host.log).to.eql(['test-change']);
  });
});

describe('modifiers', () => {
  it('leave dots and colons in a name alone', async () => {
    const host = await mount(
      '<p be-noticed="shown.bs.modal.once: a++, turbo:load: b++, stop: c++, x.enter: d++"></p>',
    );
    for (const name of ['shown.bs.modal', 'shown.bs.modal', 'turbo:load', 'stop', 'x.enter'])
      emit(host.firstChild, name);
    expect([host.a, host.b, host.c, host.d]).to.eql([1, 1, 1, 1]);
  });

  it('prevent, stop, self, capture and passive', async () => {
    const host = await mount(
      `<div be-noticed="click: log.push('outer')"><p be-noticed="click.self: log.push('self'), click.capture: log.push('first'), click.stop:">
        <input type=checkbox be-noticed="click.prevent: log.push('box')"><b be-noticed="x.passive: $event.preventDefault()"></b></p></div>`,
      { log: [] },
    );
    await realClick(host.querySelector('input'));
    await click(host.querySelector('p'));
    expect(host.log).to.eql(['first', 'box', 'first', 'self']);
    expect(host.querySelector('input').checked).to.equal(false);
    expect(emit(host.querySelector('b'), 'x', 0, { cancelable: true })).to.equal(true);
  });

  it('go with the default event after a lone dot', async () => {
    const host = await mount('<form method=dialog be-noticed=".prevent: sent = true"></form>');
    expect([emit(host.firstChild, 'submit', 0, { cancelable: true }), host.sent]).to.eql([
      false,
      true,
    ]);
  });

  it('pick real keys', async () => {
    const keys = [
      'enter',
      'escape',
      'space',
      'up',
      'down',
      'left',
      'right',
      'shift.k',
      'ctrl.j.prevent',
      'tab',
    ];
    const host = await mount(
      `<input be-noticed="${keys.map((key) => `keydown.${key}: log.push('${key}')`).join(', ')}">`,
      { log: [] },
    );
    await realClick(host.firstChild);
    for (const key of [
      'k',
      'j',
      'Enter',
      'Escape',
      'Space',
      'ArrowUp',
      'ArrowDown',
      'ArrowLeft',
      'ArrowRight',
    ])
      await (key === 'Space' ? realType(' ') : press(key));
    const down = (init) => host.firstChild.dispatchEvent(new KeyboardEvent('keydown', init));
    down({ key: 'Enter', isComposing: true });
    down({ key: 'K', shiftKey: true });
    down({ key: 'j', ctrlKey: true });
    await press('Tab');
    expect(host.log).to.eql(keys);
  });

  it('close a menu from outside and from the window, and open it while it is hidden', async () => {
    const host = await mount(
      `<button be-noticed="open = !open">Menu</button><p>elsewhere</p>
      <nav be-switched="open" be-noticed="click.outside: open = false, keydown.escape.window: open = false, keydown.m.document: open = true">Links</nav>`,
      { open: false },
    );
    const seen = [];
    for (const step of [
      () => realClick(host.firstChild),
      () => press('Escape'),
      () => press('m'),
      () => realClick(host.querySelector('p')),
    ]) {
      await step();
      await settled();
      seen.push(texts(host, 'nav').length);
    }
    expect(seen).to.eql([1, 0, 1, 0]);
  });

  it('debounce with the last value, and throttle from the first', async () => {
    const host = await mount(
      '<input be-noticed="input.debounce.40: late.push($value), input.throttle.40: soon.push($value), input.debounce: usual = $value">',
      { late: [], soon: [] },
    );
    for (const text of ['a', 'b', 'c']) await type(host.firstChild, text);
    expect([host.late, host.soon]).to.eql([[], ['a']]);
    await until(() => host.late.length);
    expect([host.late, host.usual]).to.eql([['c'], undefined]);
    await until(() => host.usual);
    await type(host.firstChild, 'd');
    expect(host.soon).to.eql(['a', 'd']);
  });
});

it('adds an item from a field, with real keys', async () => {
  const host = await mount(
    `<input be-noticed="keydown.enter: todos.push($value.trim()); $el.value = ''"><p be-repeated="t of todos" be-observant="t"></p>`,
  );
  await assign(host, { todos: [] });
  await realClick(host.firstChild);
  await realType(' milk');
  await press('Enter');
  await settled();
  expect([texts(host, 'p'), host.firstChild.value]).to.eql([['milk'], '']);
});
