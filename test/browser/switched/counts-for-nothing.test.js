import 'be-kit';
import { resetMouse } from '@web/test-runner-commands';
import { defineElement, got, nextTask, probe } from '../bindings/helpers.js';
import { press, realClick } from '../input.js';
import {
  assign,
  click,
  expect,
  mount,
  mountShadow,
  settled,
  takeErrors,
  texts,
  type,
  uniqueTag,
  until,
} from '../support.js';

const branch = (content, options = '') =>
  `<template be-switched='{if: "on", ${options}}'>${content}</template>`;
const chain = (first, second) =>
  `${branch(first)}<template be-switched='{else: true}'>${second}</template>`;
const submitted = (host) =>
  [...new FormData(host.querySelector('form'))].map((entry) => entry.join('=')).join('&');

/** Turns the branch off, on and off, in the page and in a snapshot of it, and reads the result each time. */
async function expectEachWay(html, read, whenOn, whenOff) {
  let host = await mount(html, { on: true });
  for (const isSnapshot of [false, true]) {
    for (const on of [false, true, false]) {
      await assign(host, { on });
      expect(read(host), `on: ${on}, snapshot: ${isSnapshot}`).to.eql(on ? whenOn : whenOff);
    }
    host.remove();
    host = await mount(host.innerHTML);
  }
}

describe('hidden content', () => {
  after(() => resetMouse());

  for (const [name, slot] of [
    ['', ''],
    ['name=top', 'slot=top'],
  ]) {
    it(`is no slot ${name}`, async () => {
      const root = await mountShadow(
        `<be-hive></be-hive>${chain(`<a><slot ${name}></slot></a>`, `<slot ${name}></slot>`)}`,
        { on: true },
      );
      root.host.innerHTML = `<b ${slot}>Go</b>`;
      for (const on of [false, true, false]) {
        await assign(root.host, { on });
        expect([texts(root.host, 'b'), !!root.host.firstChild.assignedSlot.closest('a')]).to.eql([
          ['Go'],
          on,
        ]);
      }
    });
  }

  it('fills no slot', async () => {
    const host = await mount(`<p>${branch('<b slot=top></b>')}</p>`, { on: true });
    const root = host.firstChild.attachShadow({ mode: 'open' });
    root.innerHTML = '<slot name=top><i>fallback</i></slot>';
    for (const on of [false, true]) {
      await assign(host, { on });
      expect(texts(root, 'i')).to.eql(on ? [] : ['fallback']);
    }
  });

  for (const button of [
    '<button value=save></button>',
    '<p><input type=submit value=save></p>',
    '<input type=image value=save>',
  ]) {
    it(`is no default button: ${button}`, async () => {
      const host = await mount(
        `<form><input id=field>${chain(button, '<button value=add></button>')}</form>`,
        { on: true },
      );
      const submitters = [];
      host.addEventListener(
        'submit',
        (event) => (event.preventDefault(), submitters.push(event.submitter?.value)),
      );
      for (const on of [false, true]) {
        await assign(host, { on });
        host.querySelector('#field').focus();
        await press('Enter');
      }
      expect(submitters).to.eql(['add', 'save']);
    });
  }

  const radio = (value, more = '') => `<input type=radio name=p value=${value} ${more}>`;

  it('keeps its radios to itself, checks and all', () =>
    expectEachWay(
      `<form>${chain(radio(1) + radio(2, 'checked'), radio(3, 'checked') + radio(4))}${probe('@p')}</form>`,
      (host) => [submitted(host), got(host)],
      ['p=2', '2'],
      ['p=3', '3'],
    ));

  it('keeps its property when a radio of the same name is clicked', async () => {
    const bound = (path, ...values) =>
      values.map((value) => radio(value, `be-bound=${path}`)).join('');
    const host = await mount(`<form>${chain(bound('a', 1, 2), bound('b', 3, 4))}</form>`, {
      on: true,
      a: '1',
      b: '3',
    });
    await assign(host, { on: false });
    await realClick(host.querySelector('[value="4"]'));
    await assign(host, { on: true });
    expect([submitted(host), host.a, host.b]).to.eql(['p=1', '1', '4']);
  });

  it('does not take the check back from a radio that was picked meanwhile', async () => {
    const host = await mount(`<form>${radio(1)}${branch(radio(2, 'checked'))}</form>`, {
      on: true,
    });
    await assign(host, { on: false });
    await click(host.querySelector('input'));
    await assign(host, { on: true });
    expect(submitted(host)).to.equal('p=1');
  });

  it("still gives its radios' choice to a later step, when no shown control has the name", async () => {
    const host = await mount(chain(radio(1) + radio(2), probe('@p')), { on: true });
    await click(host.querySelector('[value="2"]'));
    await assign(host, { on: false });
    expect(got(host)).to.equal('2');
  });

  const selects = {
    'the first option': [
      `<option>a</option>${branch('<option>x</option>')}<option>b</option>`,
      'a',
    ],
    'the first that is shown': [
      `${branch('<optgroup><option>x</option></optgroup>')}<option>b</option>`,
      'b',
    ],
    'the default option': [
      `<option>a</option>${branch('<option>x</option>')}<option selected>b</option>`,
      'b',
    ],
    'a shown option of the same value': [
      `<option>a</option>${chain('<option>x</option>', '<option>b</option><option>x</option>')}`,
      'x',
    ],
  };
  for (const [heir, [options, value]] of Object.entries(selects)) {
    for (const binding of ['', 'be-bound']) {
      it(`leaves a select ${binding} to ${heir}`, async () => {
        const host = await mount(
          `<form><select name=s ${binding}>${options}</select>${probe('@s')}</form>`,
          { on: true },
        );
        await type(host.querySelector('select'), 'x');
        await assign(host, { on: false });
        expect([submitted(host), got(host), host.s]).to.eql([
          `s=${value}`,
          value,
          binding ? value : undefined,
        ]);
      });
    }
  }

  it('is not selected by a reset, by data, or in a multiple select', async () => {
    const options = `<option>a</option>${branch('<option selected>x</option>')}`;
    const host = await mount(
      `<form><select name=s be-bound>${options}</select><select name=m multiple be-bound>${options}</select></form>`,
      { on: true, m: ['a', 'x'] },
    );
    await assign(host, { on: false });
    expect([submitted(host), host.m]).to.eql(['s=a&m=a', ['a']]);
    host.firstChild.reset();
    await settled();
    expect([submitted(host), host.s, host.m]).to.eql(['s=a', 'a', []]);
    await assign(host, { s: 'x' });
    expect(host.querySelector('select').selectedIndex).to.equal(-1);
    await assign(host, { on: true });
    expect(submitted(host)).to.equal('s=x');
  });

  it('keeps the choice of a select that is hidden as a whole', async () => {
    const host = await mount(
      `<form>${branch('<select name=s><option>a<option>b</select>')}</form>`,
      { on: true },
    );
    await type(host.querySelector('select'), 'b');
    for (const on of [false, true]) await assign(host, { on });
    expect(submitted(host)).to.equal('s=b');
  });

  const controlOf = (host) => host.querySelector('label').control?.localName;
  it('is not what a label names by id', () =>
    expectEachWay(
      `<label for=x></label>${chain('<input id=x>', '<select id=x></select>')}`,
      controlOf,
      'input',
      'select',
    ));
  it('is not what a label holds', () =>
    expectEachWay(
      `<label>${chain('<input>', '<b><select></select></b>')}</label>`,
      controlOf,
      'input',
      'select',
    ));

  it('keeps an id that nothing else has', () =>
    expectEachWay(branch('<p id=x></p>'), () => !!document.getElementById('x'), true, true));

  it('is no summary', async () => {
    const html = `<details>${chain('<summary>A</summary>', '<summary>B</summary>')}</details>`;
    await expectEachWay(html, (host) => texts(host, 'summary'), ['A'], ['B']);
    const host = await mount(html, { on: true });
    const summary = host.querySelector('summary');
    await assign(host, { on: false });
    await realClick(host.querySelector('details > summary'));
    await assign(host, { on: true });
    expect([host.firstChild.open, host.querySelector('details > summary')]).to.eql([true, summary]);
  });

  it('is no legend', () =>
    expectEachWay(
      `<fieldset disabled>${chain('<legend></legend>', '<legend><input></legend>')}</fieldset>`,
      (host) => host.querySelector('input').matches(':enabled'),
      false,
      true,
    ));

  it('is no style sheet', () =>
    expectEachWay(
      `${branch('<style>.tinted { order: 2 }</style>')}<p class=tinted></p>`,
      (host) => getComputedStyle(host.lastChild).order,
      '2',
      '0',
    ));

  for (const isInComponent of [false, true]) {
    it(`is no modal${isInComponent ? ', also in a shadow root' : ''}`, async () => {
      const host = await mount(`<input>${branch('<div></div>')}`, { on: true });
      const container = isInComponent
        ? host.lastChild.attachShadow({ mode: 'open' })
        : host.lastChild;
      container.innerHTML = '<dialog></dialog><dialog open></dialog>';
      container.firstChild.showModal();
      await assign(host, { on: false });
      host.firstChild.focus();
      expect([document.activeElement, [...container.children].map(({ open }) => open)]).to.eql([
        host.firstChild,
        [false, true],
      ]);
    });
  }

  it('takes out a custom field that cannot be disabled, also when it is defined late', async () => {
    const tag = uniqueTag();
    const host = await mount(branch(`<${tag} name=q required></${tag}>`), { on: true });
    const state = () => ['name', 'required'].map((name) => host.lastChild.getAttribute(name));
    await assign(host, { on: false });
    customElements.define(
      tag,
      class extends HTMLElement {
        name = '';
        value = '';
        checkValidity() {}
      },
    );
    await until(() => state()[0] === '');
    expect(state()).to.eql(['', null]);
    await assign(host, { on: true });
    expect([state(), host.lastChild.hasAttribute('disabled')]).to.eql([['q', 'required'], false]);
  });

  it('leaves alone a custom element that is no field', async () => {
    const tag = defineElement(
      class extends HTMLElement {
        name = 'icon';
      },
    );
    const host = await mount(branch(`<p><${tag} name=icon></${tag}></p>`), { on: true });
    await assign(host, { on: false });
    expect(host.querySelector(tag).getAttributeNames()).to.eql(['name']);
  });

  it('still lets a focused field blur', async () => {
    const host = await mount(`${branch('<input id=ours>')}<input id=plain>`, { on: true });
    const blurs = async (field, hide) => {
      let count = 0;
      field.addEventListener('blur', () => count++);
      field.focus();
      await hide();
      await until(() => document.activeElement !== field);
      return count;
    };
    const [ours, plain] = host.querySelectorAll('input');
    const asTheBrowserDoes = await blurs(plain, () =>
      Object.assign(plain, { hidden: true, disabled: true }),
    );
    expect(await blurs(ours, () => assign(host, { on: false }))).to.equal(asTheBrowserDoes);
  });

  for (const hiddenStyle of ['padding: 0', 'padding-top: 0', 'padding: var(--none, 0)']) {
    it(`keeps an inline shorthand with var() through "${hiddenStyle}"`, () =>
      expectEachWay(
        branch('<p style="--g: 3px; padding: var(--g)"></p>', `hiddenStyle: "${hiddenStyle}"`),
        (host) => getComputedStyle(host.lastChild).paddingTop,
        '3px',
        '0px',
      ));
  }
});

describe('what a script does to hidden content', () => {
  async function whileHidden(content, change) {
    const host = await mount(`<form>${content}</form>`, { on: true });
    await assign(host, { on: false });
    change([...host.querySelectorAll('input, select')]);
    await settled();
    const hidden = submitted(host);
    await assign(host, { on: true });
    return [hidden, submitted(host)];
  }
  const radios = branch(
    '<input type=radio name=r[1] value=a checked><input type=radio name=r[1] value=b>',
  );

  it('checks one radio of its group', async () => {
    expect(await whileHidden(radios, ([, second]) => (second.checked = true))).to.eql([
      '',
      'r[1]=b',
    ]);
  });

  for (const rename of [() => 'r[0]', (name) => name.replace('1', '0')]) {
    it(`renames a radio by ${rename}`, async () => {
      const change = (fields) => fields.forEach((field) => (field.name = rename(field.name)));
      expect(await whileHidden(radios, change)).to.eql(['', 'r[0]=a']);
    });
  }

  it('enables no field', async () => {
    expect(
      await whileHidden(branch('<input name=q value=a>'), ([field]) => (field.disabled = false)),
    ).to.eql(['', 'q=a']);
  });

  for (const [when, run] of Object.entries({
    'at once': (enable) => enable(),
    'in a microtask': queueMicrotask,
  })) {
    it(`is reported, rather than fought for ever, when a field keeps enabling itself ${when}`, async () => {
      let calls = 0;
      const tag = defineElement(
        class extends HTMLElement {
          static formAssociated = true;
          static observedAttributes = ['disabled'];
          attributeChangedCallback() {
            if (++calls < 5000) run(() => this.removeAttribute('disabled'));
          }
        },
      );
      const host = await mount(branch(`<${tag} name=q></${tag}>`), { on: true });
      await assign(host, { on: false });
      await nextTask();
      expect(takeErrors().map(({ code }) => code)).to.eql(['limit']);
      expect(calls).to.be.below(5000);
      await assign(host, { on: true });
      expect(host.lastChild.checkVisibility()).to.equal(true);
    });
  }

  it('looks through a select once, however many of its options are hidden', async () => {
    const options = branch('<option>x</option>').repeat(50);
    const host = await mount(`<select><option>a</option><option>b</option>${options}</select>`, {
      on: true,
    });
    await assign(host, { on: false });
    const select = host.firstChild;
    let searches = 0;
    select.querySelectorAll = (selector) => {
      searches++;
      return Element.prototype.querySelectorAll.call(select, selector);
    };
    await assign(select, { value: 'x' });
    expect(select.value).to.equal('a');
    expect(searches).to.be.within(1, 20);
  });

  it('selects no option', async () => {
    const select = `<select name=s><option>a</option>${branch('<option>x</option>')}</select>`;
    expect(await whileHidden(select, ([field]) => (field.value = 'x'))).to.eql(['s=a', 's=a']);
  });
});

describe('a custom element with a name and a value', () => {
  for (const more of ['', ', disabled: false']) {
    it(`keeps its properties through hiding${more}`, async () => {
      const tag = uniqueTag();
      const host = await mount(
        `<template be-definitive='{config: {tagName: "${tag}", propDefaults: {name: "", value: ""${more}}}}'></template>${branch(`<${tag}></${tag}>`)}`,
        { on: true },
      );
      const state = { name: 'CPU', ...(more && { disabled: true }) };
      await assign(host.lastChild, state);
      for (const on of [false, true]) await assign(host, { on });
      expect(host.lastChild).to.include(state);
    });
  }
});
