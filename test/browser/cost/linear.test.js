import { define, scopeOf } from 'be-kit';
import { assign, click, expect, mount, settled, until } from '../support.js';
import { countOperations } from './operations.js';

const range = (length) => Array.from({ length }, (_, index) => index);
const repeat = (length, markup) => range(length).map(markup).join('');
const items = (length) => range(length).map((id) => ({ id, x: 0 }));
const all = (host, selector) => [...host.querySelectorAll(selector)];

/** `prepare` sets a page of that size up, and gives the action to count and a check of its result. */
function isLinear(name, prepare, few = 60) {
  it(name, async () => {
    const costAt = async (size) => {
      const { host, action, check } = await prepare(size);
      const cost = await countOperations(action);
      check();
      host.remove();
      await settled();
      return cost;
    };
    const small = await costAt(few);
    expect((await costAt(few * 10)) / small).to.be.below(13);
  });
}

customElements.define(
  'updating-host',
  class extends HTMLElement {
    controllers = new Set();
    addController = (controller) => this.controllers.add(controller);
    removeController = (controller) => this.controllers.delete(controller);
    update = () => this.controllers.forEach((controller) => controller.hostUpdated());
  },
);

describe('ten times the size takes about ten times the operations', function () {
  this.timeout(120_000);

  it('but not for a loop in a loop, which shows that the count can tell', async () => {
    const cost = (size) => countOperations(() => range(size).map(() => range(size).indexOf(-1)));
    expect((await cost(300)) / (await cost(30))).to.be.above(50);
  });

  const MASTER = '<input type=checkbox be-consensual>';
  const box = (n) => `<input type=checkbox be-consensual-member value=${n} be-bound=picked>`;
  const places = {
    'on a host': async (markup, picked) => {
      const host = await mount(markup, { picked });
      return [host, host];
    },
    'in a scope': async (markup, picked) => {
      const host = await mount(`<div be-scoped='${JSON.stringify({ picked })}'>${markup}</div>`);
      return [host, scopeOf(host.firstChild)];
    },
    'on a host that updates itself': async (markup, picked) => {
      const host = await mount(`<updating-host data-is-hostish>${markup}</updating-host>`);
      await assign(host.firstChild, { picked });
      return [host, host.firstChild];
    },
  };
  for (const [where, set] of Object.entries(places)) {
    isLinear(`one click among checkboxes that share an array ${where}`, async (size) => {
      const [host, state] = await set(repeat(size, box), range(size));
      const last = all(host, 'input').at(-1);
      const action = async () => {
        await click(last);
        state.update?.();
        await settled();
      };
      return { host, action, check: () => expect([...state.picked]).to.eql(range(size - 1)) };
    });

    isLinear(`select-all over them, on and off, ${where}`, async (size) => {
      const [host, state] = await set(MASTER + repeat(size, box), [0]);
      const master = host.querySelector('input');
      const lengths = [];
      const action = async () => {
        while (lengths.length < 2) {
          await click(master);
          lengths.push(state.picked.length);
        }
      };
      return { host, action, check: () => expect(lengths).to.eql([size, 0]) };
    });
  }

  const scopedRows = async (size, state, before, row) => {
    const data = JSON.stringify({ items: items(size), ...state });
    const host = await mount(
      `<div be-scoped='${data}'>${before}<template be-repeated="r of items"><p>${row}</p></template></div>`,
    );
    return [host, scopeOf(host.firstChild)];
  };

  isLinear('select-all over rows in a scope', async (size) => {
    const row =
      '<input type=checkbox be-consensual-member be-observant="value: r.id" be-bound=picked>';
    const [host, state] = await scopedRows(size, { picked: [] }, MASTER, row);
    const action = () => click(host.querySelector('input'));
    return { host, action, check: () => expect([...state.picked]).to.eql(range(size)) };
  });

  isLinear('a click among radios that stand for numbers, in a scope', async (size) => {
    const row = '<input type=radio name=pick be-observant="value: r.id" be-bound=pick>';
    const [host, state] = await scopedRows(size, { pick: 0 }, '', row);
    const last = all(host, 'input').at(-1);
    return { host, action: () => click(last), check: () => expect(state.pick).to.equal(size - 1) };
  });

  isLinear('rows with displayDelay', async (size) => {
    const host = await mount(
      `<template be-repeated="r of items"><template be-switched="on, displayDelay: 5"><i></i></template></template>`,
      { items: items(size), on: false },
    );
    const shown = host.getElementsByTagName('i');
    const action = async () => {
      host.on = true;
      await until(() => shown.length === size);
    };
    return {
      host,
      action,
      check: () => expect(host.firstChild.dataset.cnt).to.equal(`${size * 2}`),
    };
  });

  const hiders = {
    template: (content) => `<template be-switched=on><div>${content}</div></template>`,
    element: (content) => `<div be-switched=on>${content}</div>`,
  };
  for (const [kind, hide] of Object.entries(hiders)) {
    for (const pace of ['at once', 'one by one']) {
      isLinear(`changes inside a hidden ${kind}, ${pace}`, async (size) => {
        const host = await mount(hide('<p></p>'.repeat(size)), { on: true });
        await assign(host, { on: false });
        const parents = all(host, 'p');
        const action = async () => {
          for (const parent of parents) {
            parent.append(document.createElement('input'));
            if (pace === 'one by one') await settled();
          }
          await settled();
        };
        return { host, action, check: () => expect(all(host, ':disabled')).to.have.length(size) };
      });
    }
  }

  isLinear(
    'long lists that share a parent',
    async (size) => {
      const list = `<template be-repeated='{list: "items", transform: {i: "x"}}'><i></i></template>`;
      const host = await mount(list.repeat(size));
      const action = async () => {
        await assign(host, { items: items(64) });
        await assign(host, { items: [] });
        await assign(host, { items: items(64) });
        await assign(host, { items: items(65).map(() => ({ x: 1 })) });
      };
      return {
        host,
        action,
        check: () => expect(host.textContent).to.equal('1'.repeat(size * 65)),
      };
    },
    6,
  );

  isLinear('a click among radios, one in each row', async (size) => {
    const host = await mount(
      `<template be-repeated="r of items"><p><input type=radio name=pick be-observant="value: r.id" be-bound=pick></p></template>`,
      { items: items(size), pick: '0' },
    );
    const last = all(host, 'input').at(-1);
    return {
      host,
      action: () => click(last),
      check: () => expect(host.pick).to.equal(`${size - 1}`),
    };
  });

  const groupInEachRow = (size) => {
    const radio = (value) =>
      `<input type=radio value=${value} be-observant="name: 'pick' + r.id" be-bound=r.x>`;
    return mount(`<template be-repeated="r of items"><p>${radio(0)}${radio(1)}</p></template>`, {
      items: items(size),
    });
  };
  isLinear('a click in the radio group of each row', async (size) => {
    const host = await groupInEachRow(size);
    const radios = all(host, '[value="1"]');
    const action = async () => {
      for (const radio of radios) await click(radio);
    };
    return { host, action, check: () => expect(host.items.every(({ x }) => x === '1')).to.be.true };
  });

  const rows = {
    bindings: `be-repeated='{list: "items"}'><p><b be-observant="$item.x"></b>`,
    'a transform': `be-repeated='{list: "items", transform: {b: "x"}}'><p><b></b>`,
  };
  for (const [name, row] of Object.entries(rows)) {
    isLinear(`edits of $item.x, one by one, under ${name}`, async (size) => {
      const host = await mount(`<template ${row}<input be-bound="$item.x"></p></template>`, {
        items: items(size),
      });
      const fields = all(host, 'input');
      const action = async () => {
        for (const field of fields) {
          field.value = '1';
          field.dispatchEvent(new Event('input', { bubbles: true }));
          await settled();
        }
      };
      return { host, action, check: () => expect(host.textContent).to.equal('1'.repeat(size)) };
    });
  }

  for (const selector of ['.gN', '[name=gN]', '#gN .member', '.partN input', '.gN:not(.x)']) {
    isLinear(`masters that each have a selector such as ${selector}`, async (size) => {
      const host = await mount('');
      const group = (n) =>
        `<input type=checkbox be-consensual='{elementSelector: "${selector.replace('N', n)}"}'>
        <p id=g${n} class=part${n}><input type=checkbox class="member g${n}" name=g${n}></p>`;
      const action = async () => {
        host.innerHTML = repeat(size, group);
        await settled();
        await click(host.firstChild);
      };
      return { host, action, check: () => expect(all(host, ':checked')).to.have.length(2) };
    });
  }

  define({
    name: 'be-busy',
    connect(context, { size }) {
      for (let count = 0; count < size; count++) {
        context.bind('step', (step) => (context.host.total += step));
        context.onRelease(() => undefined);
      }
    },
  });
  isLinear('one behavior with many bindings and clean-ups', async (size) => {
    const host = await mount('', { step: 1, total: 0 });
    const action = () => assign(host, { innerHTML: `<i be-busy='{size: ${size}}'></i>` });
    return { host, action, check: () => expect(host.total).to.equal(size) };
  });

  isLinear('many readers of one field, which come and go', async (size) => {
    const host = await mount('<input name=q value=a><p></p>');
    let text;
    const action = async () => {
      await assign(host.lastChild, { innerHTML: '<i be-observant=@q></i>'.repeat(size) });
      text = host.textContent;
      await assign(host.lastChild, { innerHTML: '' });
    };
    return { host, action, check: () => expect(text).to.equal('a'.repeat(size)) };
  });

  isLinear('a search in one long text, changed and ended', async (size) => {
    const text = 'one two '.repeat(size);
    const host = await mount(`<p>${text}</p>`);
    const paragraph = host.firstChild;
    const marks = [];
    const action = async () => {
      for (const forText of ['one', 'two', '']) {
        paragraph.setAttribute('be-searching', JSON.stringify({ forText }));
        await settled();
        marks.push(paragraph.children.length);
      }
    };
    const check = () => expect([marks, paragraph.textContent]).to.eql([[size, size, 0], text]);
    return { host, action, check };
  });
});
