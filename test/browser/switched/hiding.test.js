import 'be-kit';
import {
  assign,
  attach,
  expect,
  mount,
  settled,
  texts,
  type,
  uniqueTag,
  until,
} from '../support.js';

const branch = (content, options = '', name = 'open') =>
  `<template be-switched='{if: "${name}", ${options}}'>${content}</template>`;
const addStyle = (css) => (attach(document.createElement('style')).textContent = css);

describe('showing and hiding', () => {
  it('stamps after the template, text included, and counts the elements', async () => {
    const host = await mount(`[${branch('one <b>two</b> -- 100% <i>three</i>!')}]`, { open: true });
    expect(host.innerText).to.equal('[one two -- 100% three!]');
    expect([...host.children].map(({ localName }) => localName)).to.eql(['template', 'b', 'i']);
    expect(host.firstElementChild.dataset.cnt).to.equal('2');
    await assign(host, { open: false });
    expect(host.innerText).to.equal('[]');
    await assign(host, { open: true });
    expect(host.innerText).to.equal('[one two -- 100% three!]');
  });

  it('keeps nodes, typed text and inline styles, and wins over important rules', async () => {
    addStyle('#field { display: block !important }');
    const host = await mount(branch('<input id=field style="display: flex; color: red">'), {
      open: true,
    });
    const input = host.querySelector('input');
    await type(input, 'draft');
    await assign(host, { open: false });
    expect(input.checkVisibility()).to.equal(false);
    await assign(host, { open: true });
    expect([input.checkVisibility(), input.value, input.style.display, input.style.color]).to.eql([
      true,
      'draft',
      'flex',
      'red',
    ]);
  });

  it('hides with hiddenStyle instead', async () => {
    const host = await mount(
      branch('<p style="opacity: 0.5">a</p>', 'hiddenStyle: "opacity: 0; visibility: hidden"'),
      { open: true },
    );
    const style = getComputedStyle(host.querySelector('p'));
    await assign(host, { open: false });
    expect([style.display, style.opacity, style.visibility]).to.eql(['block', '0', 'hidden']);
    await assign(host, { open: true });
    expect([style.opacity, style.visibility]).to.eql(['0.5', 'visible']);
  });

  it('removes the content with minMem, nested output too', async () => {
    const host = await mount(
      branch(`text<input>${branch('<p>a</p>', '', 'inner')}`, 'minMem: true'),
      { open: true, inner: true },
    );
    await type(host.querySelector('input'), 'draft');
    await assign(host, { open: false });
    expect([host.childNodes.length, host.firstChild.dataset.cnt]).to.eql([1, '0']);
    await assign(host, { open: true });
    expect([host.querySelector('input').value, texts(host, 'p')]).to.eql(['', ['a']]);
  });

  it('leaves an inner branch hidden when the outer one shows', async () => {
    const inner = branch('word<input>', '', 'inner');
    const host = await mount(branch(`${inner}<div>${inner}</div>`), { open: true, inner: true });
    for (const change of [{ inner: false }, { open: false }, { open: true }])
      await assign(host, change);
    expect([
      host.innerText.trim(),
      texts(host, 'input'),
      host.querySelectorAll(':disabled').length,
    ]).to.eql(['', [], 2]);
    for (const change of [{ open: false }, { inner: true }, { open: true }])
      await assign(host, change);
    expect([texts(host, 'input').length, host.querySelectorAll(':disabled').length]).to.eql([2, 0]);
  });

  it('focuses an autofocus control when the branch appears', async () => {
    const host = await mount(branch('<input autofocus>'));
    await assign(host, { open: true });
    expect(document.activeElement.localName).to.equal('input');
  });

  for (const options of ['', 'minMem: true']) {
    it(`does not run the bindings that it guards ${options}`, async () => {
      const seen = [];
      const tag = uniqueTag();
      customElements.define(
        tag,
        class extends HTMLElement {
          set label(value) {
            seen.push(value);
          }
        },
      );
      const host = await mount(
        branch(`<${tag} be-observant='{label: "user.name"}'></${tag}>`, options, 'user'),
        { user: { name: 'ops' } },
      );
      await assign(host, { user: null });
      await assign(host, { user: { name: 'web' } });
      expect(seen).to.eql(['ops', 'web']);
    });
  }
});

describe('controls in a hidden branch', () => {
  it('neither validate nor submit, and only those that hiding disabled come back', async () => {
    const tag = uniqueTag();
    customElements.define(
      tag,
      class extends HTMLElement {
        static formAssociated = true;
        constructor() {
          super();
          this.attachInternals().setFormValue('x');
        }
      },
    );
    const host = await mount(
      `<form><input name=kept>${branch(`<input name=a required><div><select name=b><option>x</select><textarea name=c></textarea></div>
        <input name=off disabled><fieldset disabled><input name=fenced></fieldset><${tag} name=d></${tag}>`)}</form>`,
      { open: true },
    );
    const form = host.firstChild;
    const state = () => [form.checkValidity(), [...new FormData(form).keys()].join()];
    await assign(host, { open: false });
    expect(state()).to.eql([true, 'kept']);
    form.querySelector('div').insertAdjacentHTML('beforeend', '<input name=late required>');
    await settled();
    expect(state()).to.eql([true, 'kept']);
    await assign(host, { open: true });
    expect(state()).to.eql([false, 'kept,a,b,c,late,d']);
  });

  it('take a bound disabled state that changed meanwhile', async () => {
    const host = await mount(branch(`<input be-observant='{disabled: "locked"}'>`), {
      open: true,
      locked: false,
    });
    for (const locked of [true, false]) {
      for (const change of [{ open: false }, { locked }, { open: true }])
        await assign(host, change);
      expect(host.querySelector('input').disabled).to.equal(locked);
    }
  });
});

describe('transitions', () => {
  const fade = `.fade { transition: opacity 100s, display 100s allow-discrete } .fade[data-switched-off] { opacity: 0 }`;
  const finish = (element) => element.getAnimations().forEach((animation) => animation.finish());

  it('start from @starting-style at each showing', async () => {
    addStyle(`${fade} @starting-style { .fade { opacity: 0 } }`);
    const host = await mount(branch('<p class=fade>a</p>'));
    for (let round = 0; round < 2; round++) {
      await assign(host, { open: true });
      const content = host.querySelector('p');
      expect(content.getAnimations().map((animation) => animation.transitionProperty)).to.include(
        'opacity',
      );
      finish(content);
      await assign(host, { open: false });
      finish(content);
      expect(content.checkVisibility()).to.equal(false);
    }
  });

  it('finish before minMem removes the content', async () => {
    addStyle(fade);
    const host = await mount(
      branch('<p class=fade>a</p>', 'minMem: true, hiddenStyle: "opacity: 0"'),
      { open: true },
    );
    const content = host.querySelector('p');
    expect(getComputedStyle(content).opacity).to.equal('1');
    await assign(host, { open: false });
    expect(content.isConnected).to.equal(true);
    finish(content);
    await until(() => !content.isConnected);
  });

  it('delay display: none as they do for any element', async () => {
    addStyle(fade);
    const host = await mount(`<div class=fade>plain</div>${branch('<p class=fade>a</p>')}`, {
      open: true,
    });
    const [plain, content] = host.querySelectorAll('.fade');
    expect(content.checkVisibility()).to.equal(true);
    plain.style.display = 'none';
    await assign(host, { open: false });
    expect(content.checkVisibility()).to.equal(plain.checkVisibility());
    finish(content);
    expect(content.checkVisibility()).to.equal(false);
  });
});
