import 'be-kit';
import { resetMouse, sendKeys, sendMouse } from '@web/test-runner-commands';
import { defineElement, notices, observes, recorder } from '../bindings/helpers.js';
import { asShortPress, centerOf, press, realClick, realType } from '../input.js';
import { click, expect, mount, mountShadow, texts, until } from '../support.js';

const setsBusy = (type) => notices({ [type]: { prop: 'busy', val: true } });
const FIELD = '<input name=q value=hello>';

/** Each takes its content away, in its own manner, once the host is `busy`. */
const LOSSES = {
  'a branch': (content) => `<template be-switched='{if: "not busy"}'>${content}</template>`,
  'a minMem branch': (content) =>
    `<template be-switched='{if: "not busy", minMem: true}'>${content}</template>`,
  'a row': (content) =>
    `<template be-repeated='{list: {vft: "busy", trueVal: [], falseVal: [1]}}'>${content}</template>`,
  'a keyed row': (content) =>
    `<template be-repeated='{list: {vft: "busy", trueVal: [2], falseVal: [1]}, key: "."}'>${content}</template>`,
  'a disabled fieldset': (content) =>
    `<fieldset ${observes({ disabled: 'busy' })}>${content}</fieldset>`,
};
const HIDINGS = {
  ...LOSSES,
  'a hidden element': (content) => `<div ${observes({ hidden: 'busy' })}>${content}</div>`,
  'an inert element': (content) => `<div ${observes({ inert: 'busy' })}>${content}</div>`,
  'a class': (content) =>
    `<style>.gone { display: none }</style><div ${observes({ gone: { vft: 'busy', as: 'class' } })}>${content}</div>`,
  'a style': (content) =>
    `<div ${observes({ 'style.display': { vft: 'busy', trueVal: 'none', falseVal: '' } })}>${content}</div>`,
};

const isLost = (element) => !element.checkVisibility() || element.matches(':disabled, [inert] *');

/** What the browser collects for a request, after every listener has run. The request goes to a frame. */
function recordRequests(form) {
  const requests = [];
  const frame = Object.assign(document.createElement('iframe'), {
    name: `out-${Math.random()}`,
    hidden: true,
  });
  form.after(frame);
  Object.assign(form, { target: frame.name, action: 'about:blank' });
  form.addEventListener('formdata', ({ formData }) =>
    requests.push([...formData].map((entry) => entry.join('=')).join('&')),
  );
  return requests;
}

describe('an update in the middle of a gesture', () => {
  afterEach(() => resetMouse());

  for (const [name, lose] of Object.entries(LOSSES)) {
    describe(`that takes away ${name}`, () => {
      const forms = {
        submit: `<form ${setsBusy('submit')}>${lose(`${FIELD}<button>Go</button>`)}</form>`,
        "the button's click": `<form>${lose(`${FIELD}<button ${setsBusy('click')}><b>Go</b></button>`)}</form>`,
        'the click of a button that stays': `<form>${lose(FIELD)}<button ${setsBusy('click')}>Go</button></form>`,
        'a press on the button': `<form>${lose(FIELD)}<button ${setsBusy('pointerdown')}>Go</button></form>`,
        'submit, with the field outside': `<form id=far ${setsBusy('submit')}><button>Go</button></form>${lose('<input name=q value=hello form=far>')}`,
      };
      for (const [cause, html] of Object.entries(forms)) {
        it(`leaves a form its fields, at ${cause}`, async () => {
          const host = await mount(html, { busy: false });
          const [requests, field] = [recordRequests(host.firstChild), host.querySelector('input')];
          await realClick(host.querySelector('button'));
          expect([requests, isLost(field)]).to.eql([['q=hello'], true]);
        });
      }

      it('leaves Enter its submission', async () => {
        const host = await mount(
          `<form ${setsBusy('keydown')}>${lose(`${FIELD}<button>Go</button>`)}</form>`,
          { busy: false },
        );
        const [requests, field] = [recordRequests(host.firstChild), host.querySelector('input')];
        field.focus();
        await press('Enter');
        expect([requests, isLost(field)]).to.eql([['q=hello'], true]);
      });

      it('leaves a box its change, and the elements around it their listeners', async () => {
        const box = `<input type=checkbox be-bound=busy ${notices({ change: { prop: 'changed' } })}>`;
        const host = await mount(
          lose(`<p ${notices({ change: { prop: 'heard', val: true } })}>${box}</p>`),
          { busy: false },
        );
        await realClick(host.querySelector('input'));
        expect([host.busy, host.changed, host.heard]).to.eql([true, true, true]);
      });

      it('leaves a label its control', async () => {
        const host = await mount(
          `<label for=box ${setsBusy('click')}>Agree</label>${lose('<input type=checkbox id=box be-bound=ok>')}`,
          { busy: false, ok: false },
        );
        await realClick(host.firstChild);
        expect(host.ok).to.equal(true);
      });

      it('leaves a reset button its reset', async () => {
        const host = await mount(
          `<form><input name=q value=start be-bound>${lose(`<button type=reset ${setsBusy('click')}>Reset</button>`)}</form>`,
          { busy: false, q: 'typed' },
        );
        await realClick(host.querySelector('button'));
        await until(() => host.q === 'start');
      });
    });
  }

  for (const [name, hide] of Object.entries(HIDINGS)) {
    it(`leaves a click to an option in ${name} that closes at blur`, async () => {
      const host = await mount(
        `<input ${setsBusy('blur')}>${hide(`<button type=button ${notices({ click: { prop: 'picked', val: true } })}>Pick</button>`)}`,
        { busy: false },
      );
      const option = host.querySelector('button');
      host.firstChild.focus();
      await sendMouse({ type: 'move', position: centerOf(option) });
      await asShortPress(async () => {
        await sendMouse({ type: 'down' });
        await sendMouse({ type: 'up' });
      });
      await until(() => isLost(option));
      expect(host.picked).to.equal(true);
    });

    it(`leaves a click to a button in ${name} that closes at the press`, async () => {
      const actions = notices({
        pointerdown: { prop: 'busy', val: true },
        click: { prop: 'picked', val: true },
      });
      const host = await mount(hide(`<button type=button ${actions}>Pick</button>`), {
        busy: false,
      });
      const button = host.querySelector('button');
      await realClick(button);
      expect([host.picked, isLost(button)]).to.eql([true, true]);
    });

    it(`leaves its letter to a key whose field is in ${name}`, async () => {
      const host = await mount(hide(`<input be-bound=q ${setsBusy('keydown')}>`), {
        busy: false,
        q: '',
      });
      const field = host.querySelector('input');
      field.focus();
      await realType('a');
      expect([host.q, isLost(field)]).to.eql(['a', true]);
    });
  }

  const disables = notices({ click: { toSelf: true, prop: 'disabled', val: true } });
  const buttons = {
    'an action': `<button name=go ${disables}>Go</button>`,
    'a binding to the attribute': `<button name=go ${setsBusy('click')} ${observes({ disabled: { vft: 'busy', as: 'bool-attr' } })}>Go</button>`,
  };
  for (const [by, button] of Object.entries(buttons)) {
    for (const [how, activate] of Object.entries({ 'a real click': realClick, 'click()': click })) {
      it(`lets a button that is disabled by ${by} submit at ${how}`, async () => {
        const host = await mount(`<form>${button}</form>`, { busy: false });
        const requests = recordRequests(host.firstChild);
        await activate(host.querySelector('button'));
        expect([requests, host.querySelector('button').disabled]).to.eql([['go='], true]);
      });
    }
  }

  it('waits inside a closed shadow root', async () => {
    const root = await mountShadow(
      `<form>${LOSSES['a branch'](FIELD)}<button>Go</button></form><be-hive></be-hive>`,
      { busy: false },
      'closed',
    );
    const requests = recordRequests(root.firstChild);
    root.firstChild.addEventListener('submit', () => (root.host.busy = true));
    await realClick(root.querySelector('button'));
    expect(requests).to.eql(['q=hello']);
  });

  it('does not show the data that closes a branch to the fields inside it', async () => {
    const host = await mount(
      `<form ${notices({ submit: { prop: 'user', val: null } })}><template be-switched='{if: "user"}'><input name=q be-observant="of user.name"></template><button>Go</button></form>`,
      { user: { name: 'ops' } },
    );
    const requests = recordRequests(host.firstChild);
    await realClick(host.querySelector('button'));
    expect(requests).to.eql(['q=ops']);
  });

  it("gives a change action its own row's item when the tick sorts the list", async () => {
    const items = [{ id: 'a' }, { id: 'b' }];
    const actions = notices({ input: 'sort', change: { prop: 'saved', valFromItem: 'id' } });
    const host = await mount(
      `<template be-repeated='{list: "items"}'><input type=checkbox be-bound=$item.done ${actions}></template>`,
      {
        items,
        sort: (self) => (self.items = items.toReversed()),
      },
    );
    await realClick(host.querySelector('input'));
    expect([host.saved, [...host.querySelectorAll('input')].map((box) => box.checked)]).to.eql([
      'a',
      [false, true],
    ]);
  });

  it('keeps a tick when the click has its one-way binding read again', async () => {
    const actions = notices({ click: 'touch', change: { prop: 'user.on' } });
    const host = await mount(
      `<input type=checkbox ${observes({ checked: 'user.on' })} ${actions}>`,
      {
        user: { on: false },
        touch: (self) => (self.user = { ...self.user }),
      },
    );
    await realClick(host.firstChild);
    expect([host.user.on, host.firstChild.checked]).to.eql([true, true]);
  });

  it('shows the data after a canceled click on a bound box', async () => {
    const host = await mount(
      `<input type=checkbox be-bound=on ${notices({ click: { prop: 'on', val: true, preventDefault: true } })}>`,
      { on: false },
    );
    await realClick(host.firstChild);
    expect([host.on, host.firstChild.checked]).to.eql([true, true]);
  });

  describe('that takes nothing from it', () => {
    it('lands before the submission', async () => {
      const host = await mount(
        `<form><input type=hidden name=mode be-observant="of busy"><template be-switched='{if: "busy"}'>${FIELD}</template>
        <input name=late ${observes({ disabled: 'not busy' })}><button ${setsBusy('click')}>Go</button></form>`,
        { busy: false },
      );
      const requests = recordRequests(host.firstChild);
      await realClick(host.querySelector('button'));
      expect(requests).to.eql(['mode=true&q=hello&late=']);
    });

    it('lands before the change listener that submits', async () => {
      const host = await mount(
        `<form ${notices({ change: { toSelf: true, fn: 'requestSubmit' } })}><input type=checkbox name=busy be-bound>${LOSSES['a branch'](FIELD)}</form>`,
        { busy: false },
      );
      const requests = recordRequests(host.firstChild);
      await realClick(host.querySelector('input'));
      expect(requests).to.eql(['busy=on']);
    });
  });

  it('lands while the button is still down, once the press is a long one', async () => {
    const host = await mount(
      `<p ${setsBusy('pointerdown')}>${LOSSES['a branch']('<b>Hold</b>')}</p>`,
      { busy: false },
    );
    await sendMouse({ type: 'move', position: centerOf(host.querySelector('b')) });
    await sendMouse({ type: 'down' });
    await until(() => !texts(host, 'b').length);
  });
});

describe("what a field's change takes away just before a submission", () => {
  afterEach(() => resetMouse());
  const CODE = `<input name=code ${setsBusy('change')}>`;

  const clickButton = (host) => realClick(host.querySelector('button'));

  async function typeAndSubmit(content, submit, attributes = '') {
    const host = await mount(`<form ${attributes}>${content}</form>`, { busy: false });
    const requests = recordRequests(host.firstChild);
    host.querySelector('[name=code]').focus();
    await realType('x');
    await submit(host);
    return requests;
  }

  for (const type of ['pointerup', 'mouseup']) {
    it(`does not include what ${type} takes away`, async () => {
      const content = `<input name=code>${LOSSES['a branch'](FIELD)}<button ${setsBusy(type)}>Go</button>`;
      expect(await typeAndSubmit(content, clickButton)).to.eql(['code=x&q=hello']);
    });
  }

  it('does not include what a listener takes away before it blurs the field', async () => {
    const submit = (host) => {
      host.addEventListener('mousedown', () => {
        host.busy = true;
        document.activeElement.blur();
      });
      return clickButton(host);
    };
    const content = `<input name=code>${LOSSES['a branch'](FIELD)}<button>Go</button>`;
    expect(await typeAndSubmit(content, submit)).to.eql(['code=x&q=hello']);
  });

  it('may move the button without costing it the click', async () => {
    const tall = LOSSES['a branch']('<p style="height: 80px"><input name=card required></p>');
    const content = `${CODE}${tall}<div><button>Go</button></div>`;
    expect(await typeAndSubmit(content, clickButton)).to.eql(['code=x']);
  });

  it('is gone too when the field is a component that passes its change on', async () => {
    const tag = defineElement(
      class extends HTMLElement {
        static formAssociated = true;
        constructor() {
          super();
          const internals = this.attachInternals();
          const root = this.attachShadow({ mode: 'open', delegatesFocus: true });
          root.append(document.createElement('input'));
          root.addEventListener('change', ({ target }) => {
            internals.setFormValue(target.value);
            this.dispatchEvent(new Event('change', { bubbles: true }));
          });
        }
      },
    );
    const content = `<${tag} name=code ${setsBusy('change')}></${tag}>
      ${LOSSES['a branch']('<input name=card required>')}<button>Go</button>`;
    expect(await typeAndSubmit(content, clickButton)).to.eql(['code=x']);
  });

  for (const [how, submit] of Object.entries({
    'a click': clickButton,
    Enter: () => press('Enter'),
  })) {
    const requestsOf = (content, attributes) => typeAndSubmit(content, submit, attributes);

    for (const name of ['a branch', 'a minMem branch', 'a row', 'a disabled fieldset']) {
      const lose = LOSSES[name];
      it(`neither blocks ${how} nor is sent, in ${name}`, async () => {
        const content = `${CODE}${lose(`${FIELD}<input name=card required>`)}<button>Go</button>`;
        expect(await requestsOf(content)).to.eql(['code=x']);
      });

      it(`stays for ${how} if it is that field or the button, in ${name}`, async () => {
        const content = lose(CODE) + lose('<button name=go>Go</button>');
        expect(await requestsOf(content)).to.eql(['code=x&go=']);
      });
    }

    it(`does not stay for ${how} on account of other buttons`, async () => {
      const card =
        '<input name=card required><button type=reset>Clear</button><button>Check</button>';
      const content = `${CODE}<button>Go</button>${LOSSES['a branch'](card)}`;
      expect(await requestsOf(content)).to.eql(['code=x']);
    });

    it(`is not left to ${how} to send again when the change submits`, async () => {
      const content = `<input name=code ${notices({ change: { toClosest: 'form', fn: 'requestSubmit' } })}>
        ${LOSSES['a branch'](FIELD)}<button ${observes({ disabled: 'busy' })}>Go</button>`;
      expect(await requestsOf(content, setsBusy('submit'))).to.eql(['code=x&q=hello']);
    });

    it(`does not include what ${how} itself takes away`, async () => {
      const content = `<div ${notices({ pointerdown: { prop: 'busy', val: true }, keydown: { prop: 'busy', val: true, eventFilter: { key: 'Enter' } } })}>
        <input name=code>${LOSSES['a branch'](FIELD)}<button>Go</button></div>`;
      expect(await requestsOf(content)).to.eql(['code=x&q=hello']);
    });

    it(`does not include what the click of ${how} takes away`, async () => {
      const content = `<input name=code>${LOSSES['a branch'](FIELD)}<button ${setsBusy('click')}>Go</button>`;
      expect(await requestsOf(content)).to.eql(['code=x&q=hello']);
    });
  }
});

describe('a held update', () => {
  afterEach(() => resetMouse());

  it('outlasts keys that go down and up during the press', async () => {
    const pick = `<button ${notices({ click: { prop: 'picked', val: true } })}>Pick</button>`;
    const host = await mount(`<input ${setsBusy('blur')}>${LOSSES['a branch'](pick)}`, {
      busy: false,
    });
    const button = host.querySelector('button');
    host.firstChild.focus();
    await sendMouse({ type: 'move', position: centerOf(button) });
    await asShortPress(async () => {
      await sendMouse({ type: 'down' });
      await sendKeys({ press: 'Shift' });
      await sendMouse({ type: 'up' });
    });
    expect([host.picked, isLost(button)]).to.eql([true, true]);
  });

  it('does not yield to a class of the same name', async () => {
    const actions = notices({
      click: [
        { toSelf: true, prop: 'disabled', val: true },
        { prop: 'busy', val: true },
      ],
    });
    const host = await mount(
      `<button ${actions} ${observes({ disabled: { vft: 'busy', as: 'class' } })}>Go</button>`,
      { busy: false },
    );
    await realClick(host.firstChild);
    expect([host.firstChild.disabled, host.firstChild.className]).to.eql([true, 'disabled']);
  });

  for (const name of ['a branch', 'a row', 'a disabled fieldset']) {
    const lose = LOSSES[name];
    it(`takes away ${name} before a second click, however busy the page`, async () => {
      const host = await mount(`<form>${lose('<button>Go</button>')}</form>`, { busy: false });
      let submits = 0;
      host.addEventListener('submit', (event) => {
        event.preventDefault();
        submits++;
        host.busy = true;
      });
      const position = centerOf(host.querySelector('button'));
      // With the timers and frames of a busy page, the second click comes first.
      const { setTimeout, requestAnimationFrame } = window;
      const late = [];
      window.setTimeout = window.requestAnimationFrame = (callback) => -late.push(callback);
      try {
        for (let count = 0; count < 2; count++) await sendMouse({ type: 'click', position });
      } finally {
        Object.assign(window, { setTimeout, requestAnimationFrame });
        for (const callback of late) callback();
      }
      expect(submits).to.equal(1);
    });
  }

  const disables = notices({
    click: [
      { toSelf: true, prop: 'disabled', val: true },
      { prop: 'n', plusEq: true, val: 1 },
    ],
  });

  it('is not needed when a script clicks a plain button twice', async () => {
    const host = await mount(`<button ${disables}></button>`);
    host.firstChild.click();
    await click(host.firstChild);
    expect(host.n).to.equal(1);
  });

  it('yields to a later write by script', async () => {
    const host = await mount(`<button ${disables}>Go</button>`);
    host.addEventListener('click', ({ target }) => (target.disabled = false));
    await realClick(host.firstChild);
    expect([host.n, host.firstChild.disabled]).to.eql([1, false]);
  });

  it("is never tried out on a component's own property", async () => {
    const tag = defineElement(recorder('open'));
    const host = await mount(
      `<${tag} ${observes({ open: 'not busy' })}><b ${setsBusy('mousedown')}>x</b></${tag}>`,
      { busy: false },
    );
    await realClick(host.querySelector('b'));
    expect(host.firstChild.received).to.eql([true, false]);
  });

  const tall = '<p style="height: 80px">Hint</p>';
  const messages = {
    'a branch that goes': LOSSES['a branch'](tall),
    'a branch that comes': `<template be-switched='{if: "busy"}'>${tall}</template>`,
    'a row that goes': LOSSES['a row'](tall),
    'an element that hides': HIDINGS['a hidden element'](tall),
  };
  for (const [name, message] of Object.entries(messages)) {
    it(`keeps a button from being moved away by ${name} at blur`, async () => {
      const host = await mount(
        `<form><input name=q value=x ${setsBusy('blur')}>${message}<div><button>Go</button></div></form>`,
        { busy: false },
      );
      const [requests, button] = [recordRequests(host.firstChild), host.querySelector('button')];
      const before = centerOf(button);
      host.querySelector('input').focus();
      await realClick(button);
      expect(requests).to.eql(['q=x']);
      expect(centerOf(button)).not.to.eql(before);
    });
  }

  it('lets a button submit that its click makes a plain one', async () => {
    const type = observes({ type: { vft: 'busy', trueVal: 'button', falseVal: 'submit' } });
    const host = await mount(
      `<form>${FIELD}<button ${type} ${setsBusy('click')}>Go</button></form>`,
      { busy: false },
    );
    const requests = recordRequests(host.firstChild);
    await realClick(host.querySelector('button'));
    expect([requests, host.querySelector('button').type]).to.eql([['q=hello'], 'button']);
  });
});

describe('a menu that closes at a click outside', () => {
  after(() => resetMouse());
  const menu = `<p>Elsewhere</p><template be-switched='{if: "busy"}'><nav ${notices({ click: { listenTo: 'outside', prop: 'busy', val: false } })}>Menu</nav></template>`;
  for (const opener of [
    `<input ${setsBusy('focus')}>`,
    `<b ${setsBusy('mousedown')}>Open</b>`,
    `<label for=far ${setsBusy('click')}>Open</label><input id=far>`,
  ]) {
    it(`stays open after the click on ${opener}`, async () => {
      const host = await mount(opener + menu, { busy: false });
      for (let round = 0; round < 2; round++) {
        await realClick(host.firstChild);
        expect(host.busy).to.equal(true);
        await realClick(host.querySelector('p'));
        expect(host.busy).to.equal(false);
      }
    });
  }
});
