import 'be-kit';
import { attribute, emit, expectErrors, notices, observes } from './bindings/helpers.js';
import {
  assign,
  attach,
  click,
  expect,
  mount,
  mountShadow,
  settled,
  type,
  until,
} from './support.js';

const button = (action, attributes = '') =>
  `<button ${attributes} ${notices({ click: action })}>go</button>`;

/** Mounts the markup and clicks its last button. */
async function press(html, properties) {
  const host = await mount(html, properties);
  await click([...host.querySelectorAll('button')].at(-1));
  return host;
}

/** Host properties with a method `log` that keeps the value of each call in `calls`. */
function logging() {
  const calls = [];
  return { calls, log: (_, value) => calls.push(value) };
}

describe('be-noticed recipients', () => {
  const cases = [
    [{}, ':scope'],
    [{ toSelf: true }, 'button'],
    [{ toClosest: 'p' }, '#around'],
    [{ toNearestUpMatch: 'i' }, '#before'],
    [{ tocoho: 'p' }, '#around'],
    [{ tocoho: 'nav' }, ':scope'],
    [{ toUpShadow: 'before' }, '#before'],
    [{ toUpShadow: './before' }, '#before'],
  ];
  for (const [recipient, selector] of cases) {
    it(`${JSON.stringify(recipient)} reaches ${selector}`, async () => {
      const host = await press(
        `<i></i><i id=before></i><p id=around>${button({ ...recipient, prop: 'hit', val: 1 })}</p>`,
      );
      const hit = [host, ...host.querySelectorAll('*')].filter((element) => element.hit);
      expect(hit).to.have.members([selector === ':scope' ? host : host.querySelector(selector)]);
    });
  }

  for (const [toUpShadow, level] of [
    ['t', 2],
    ['../t', 1],
    ['../../t', 0],
    ['/t', 0],
  ]) {
    it(`toUpShadow ${toUpShadow} reaches the root at level ${level}`, async () => {
      const page = await mount('<i id=t></i>');
      const outer = await mountShadow('<i id=t></i><p></p>');
      const inner = outer.lastChild.attachShadow({ mode: 'closed' });
      inner.innerHTML = `<i id=t></i><be-noticed></be-noticed>${button({ toUpShadow, prop: 'hit', val: 1 })}`;
      await settled();
      await click(inner.lastChild);
      expect([page, outer, inner].findIndex((root) => root.firstChild.hit)).to.equal(level);
    });
  }

  for (const recipient of [
    { toClosest: 'nav' },
    { toNearestUpMatch: 'nav' },
    { toUpShadow: '../nav' },
  ]) {
    it(`reports that ${JSON.stringify(recipient)} finds nothing`, async () => {
      await press(button({ ...recipient, prop: 'hit' }));
      expect(expectErrors('missing-target')[0].message).to.include('nav');
    });
  }

  it('reports a missing host', async () => {
    const page = attach(
      Object.assign(document.createElement('div'), { innerHTML: button('save') }),
    );
    await settled();
    await click(page.firstChild);
    expect(expectErrors('missing-target')[0].message).to.include('host');
  });
});

describe('be-noticed values', () => {
  const cases = [
    [{}, 'go'],
    [{ val: null }, null],
    [{ val: 'text' }, 'text'],
    [{ vfe: 'type' }, 'click'],
    [{ valFromEvent: 'target.dataset.d' }, '-1'],
    [{ vft: 'dataset.d', parseValAs: 'int', translate: 3 }, 2],
    [{ valFromTarget: 'disabled', trueVal: 'off', falseVal: 'on' }, 'on'],
  ];
  for (const [options, value] of cases) {
    it(`${JSON.stringify(options)} gives ${value}`, async () => {
      expect((await press(button({ prop: 'x', ...options }, 'data-d=-1'))).x).to.equal(value);
    });
  }

  it('gives a fresh copy of a literal each time', async () => {
    const host = await press(button({ prop: 'list', val: [] }));
    host.list.push(1);
    await click(host.firstChild);
    expect(host.list).to.eql([]);
  });

  it("reads the row's current item", async () => {
    const actions = ['.', 'name', '$index'].map((valFromItem) => ({ fn: 'log', valFromItem }));
    const html = `<template ${attribute('be-repeated', { list: 'items' })}>${button(actions)}</template>`;
    const host = await mount(html, { ...logging(), items: [{}, {}] });
    await assign(host, { items: [{}, { name: 'ink' }] });
    await click(host.querySelectorAll('button')[1]);
    expect(host.calls).to.eql([{ name: 'ink' }, 'ink', 1]);
  });

  it('passes on the watched property for onSet', async () => {
    const host = await mount(`<p ${notices({ 'data:onSet': 'log' })}></p>`, logging());
    await assign(host.firstChild, { data: 1 });
    await assign(host.firstChild, { data: 2 });
    expect(host.calls).to.eql([1, 2]);
  });
});

describe('be-noticed effects', () => {
  const cases = [
    [{ plusEq: true, val: 2 }, 1, 3],
    [{ plusEq: true, val: 2 }, undefined, 2],
    [{ plusEq: true, val: '2' }, 1, 3],
    [{ plusEq: true, val: 'b' }, 'a', 'ab'],
    [{ toggleProp: true }, undefined, true],
    [{ toggleProp: true }, true, false],
  ];
  for (const [options, x, after] of cases) {
    it(`${JSON.stringify(options)} turns ${x} into ${after}`, async () => {
      expect((await press(button({ prop: 'x', ...options }), { x })).x).to.equal(after);
    });
  }

  it('assigns to a path, and tells the bindings of that object', async () => {
    const html = `<p be-observant="of user.name"></p>${button({ prop: 'user.name', val: 'ops' })}`;
    expect((await press(html, { user: {} })).firstChild.textContent).to.equal('ops');
  });

  it("assigns to the row's item", async () => {
    const row = `<p be-observant="of $item.done"></p>${button({ prop: '$item.done', toggleProp: true })}`;
    const host = await press(`<template be-repeated='{"list":"items"}'>${row}</template>`, {
      items: [{}],
    });
    expect([host.items, host.querySelector('p').textContent]).to.eql([[{ done: true }], 'true']);
  });

  it('sets attributes with as', async () => {
    const host = await press(
      button([
        { prop: 'aria-expanded', as: 'str-attr', toggleProp: true },
        { prop: 'data-open', as: 'bool-attr', toggleProp: true },
        { prop: 'data-json', as: 'obj-attr', val: [1] },
        { prop: 'on', as: 'class', toggleProp: true },
      ]),
    );
    const values = () =>
      ['aria-expanded', 'data-open', 'data-json', 'class'].map((name) => host.getAttribute(name));
    expect(values()).to.eql(['true', '', '[1]', 'on']);
    await click(host.firstChild);
    expect(values()).to.eql(['false', null, '[1]', '']);
  });

  it('calls a method with the recipient, value and event, or with those in withArgs', async () => {
    const calls = [];
    function save(...values) {
      calls.push([this, ...values.map((value) => value.type ?? value)]);
    }
    const host = await press(
      button([
        'save',
        { fn: 'save', withArgs: ['event', 'val', 'self'] },
        { fn: 'save', withArgs: [] },
      ]),
      { save },
    );
    expect(calls).to.eql([[host, host, 'go', 'click'], [host, 'click', 'go', host], [host]]);
  });

  it('fires an event that leaves the shadow root', async () => {
    const root = await mountShadow(`<be-hive></be-hive>${button({ fire: 'picked', val: 7 })}`);
    const heard = [];
    document.addEventListener('picked', ({ detail }) => heard.push(detail), { once: true });
    await click(root.lastChild);
    expect(heard).to.eql([7]);
  });

  it('reports a missing, throwing or rejecting method, and runs the next action', async () => {
    const methods = {
      throws: () => JSON.parse(''),
      rejects: () => Promise.reject(new Error('late')),
    };
    const host = await press(button(['absent', 'throws', 'rejects', 'log']), {
      ...methods,
      ...logging(),
    });
    const [missing, , rejected] = expectErrors('missing-method', 'exception', 'exception');
    expect(missing.message).to.include('absent');
    expect(rejected.message).to.include('late');
    expect(host.calls).to.eql(['go']);
  });

  it('reports an action with no effect', async () => {
    await mount(button({ val: 1 }));
    expectErrors('bad-option');
  });

  it('lets two elements pass a value to each other, and ends a cycle that never rests', async () => {
    const pass = (id, to, more) =>
      `<p id=${id} ${notices({ 'n:onSet': { toUpShadow: to, prop: 'n', ...more } })}></p>`;
    const host = await mount(pass('a', 'b') + pass('b', 'a') + pass('c', 'c', { translate: 1 }));
    await assign(host.children[0], { n: 1 });
    expect(host.children[1].n).to.equal(1);
    expectErrors();
    await assign(host.children[2], { n: 1 });
    expectErrors('limit');
  });

  it('ends a cycle of events, also one that doubles at each turn', async () => {
    const again = { toSelf: true, fire: 'ping' };
    for (const ping of [[again], [again, again]]) {
      const host = await mount(`<p ${notices({ ping })}></p>`);
      host.firstChild.dispatchEvent(new Event('ping'));
      expectErrors(...ping.map(() => 'limit'));
    }
  });
});

describe('be-noticed listening', () => {
  it('doInit acts at the start too', async () => {
    const host = await mount(`<input value=a ${notices({ input: { prop: 'x', doInit: true } })}>`);
    expect(host.x).to.equal('a');
  });

  it('nudge enables the element', async () => {
    expect((await press(button({ fn: 'log', nudge: true }, 'disabled'), logging())).calls).to.eql([
      'go',
    ]);
  });

  it('passes eventListenerOptions on', async () => {
    const host = await mount(
      `<p ${notices({ ping: { fn: 'log', val: 1, eventListenerOptions: { once: true, capture: true } } })}><i></i></p>`,
      logging(),
    );
    for (let count = 0; count < 2; count++)
      emit(host.querySelector('i'), 'ping', 0, { bubbles: false });
    expect(host.calls).to.eql([1]);
  });

  it('prevents and stops only the events that pass eventFilter', async () => {
    const action = {
      fn: 'log',
      vfe: 'key',
      eventFilter: { key: 'Enter' },
      preventDefault: true,
      stopPropagation: true,
    };
    const host = await mount(`<input ${notices({ keydown: action })}>`, logging());
    const heard = [];
    host.addEventListener('keydown', ({ key }) => heard.push(key));
    const allowed = ['a', 'Enter'].map((key) =>
      host.firstChild.dispatchEvent(
        new KeyboardEvent('keydown', { key, bubbles: true, cancelable: true }),
      ),
    );
    expect([host.calls, heard, allowed]).to.eql([['Enter'], ['a'], [true, false]]);
  });

  it('hears an event that an ancestor stops, or that does not bubble', async () => {
    const host = await mount(
      `<p><b ${notices({ click: 'log', focus: 'log' })}>x</b></p>`,
      logging(),
    );
    host.firstChild.addEventListener('click', (event) => event.stopPropagation());
    host.querySelector('b').click();
    host.querySelector('b').dispatchEvent(new Event('focus'));
    expect(host.calls).to.eql(['x', 'x']);
  });

  it("debounce acts once, with the last event's value, also in a shadow root", async () => {
    const action = { fn: 'log', vfe: 'target.value', debounce: 20 };
    const root = await mountShadow(
      `<be-hive></be-hive><input ${notices({ input: action })}>`,
      logging(),
    );
    for (const text of ['a', 'ab']) await type(root.lastChild, text);
    expect(root.host.calls).to.eql([]);
    await until(() => root.host.calls.length);
    expect(root.host.calls).to.eql(['ab']);
  });

  it('drops a debounced action when the element leaves', async () => {
    const host = await mount(
      button({ fn: 'log', val: 1, debounce: 1 }) + button({ fn: 'log', val: 2, debounce: 20 }),
      logging(),
    );
    for (const one of host.children) one.click();
    host.firstChild.remove();
    await until(() => host.calls.length);
    expect(host.calls).to.eql([2]);
  });

  for (const [listenTo, target] of [
    ['window', window],
    ['document', document],
  ]) {
    it(`listens to the ${listenTo} until the element leaves`, async () => {
      const host = await mount(
        `<p ${notices({ ping: { fn: 'log', vfe: 'detail', listenTo } })}></p>`,
        logging(),
      );
      emit(target, 'ping', 1);
      host.firstChild.remove();
      await settled();
      emit(target, 'ping', 2);
      expect(host.calls).to.eql([1]);
    });
  }

  it('listens outside, also from a closed root and for a stopped event', async () => {
    const action = { fn: 'log', val: 1, listenTo: 'outside' };
    const root = await mountShadow(
      `<be-hive></be-hive><p ${notices({ click: action })}><i></i></p><b></b>`,
      logging(),
      'closed',
    );
    await click(root.querySelector('i'));
    expect(root.host.calls).to.eql([]);
    await click(document.body);
    root.lastChild.addEventListener('click', (event) => event.stopPropagation());
    await click(root.lastChild);
    expect(root.host.calls).to.eql([1, 1]);
  });

  const close = notices({ click: { prop: 'open', val: false, listenTo: 'outside' } });
  const menus = {
    branch: `<template be-switched='{"if":"open"}'><p ${close}></p></template>`,
    'hidden element': `<p ${observes({ hidden: 'not open' })} ${close}></p>`,
  };
  for (const [kind, menu] of Object.entries(menus)) {
    it(`lets a toggle outside open and close a ${kind}`, async () => {
      const host = await mount(button({ prop: 'open', toggleProp: true }) + menu, { open: false });
      for (const open of [true, false, true]) {
        await click(host.firstChild);
        expect(host.open).to.equal(open);
      }
      await click(document.body);
      expect(host.open).to.equal(false);
    });
  }
});
