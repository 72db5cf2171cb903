import 'be-kit';
import {
  assign,
  attach,
  click,
  expect,
  mount,
  settled,
  takeErrors,
  texts,
  type,
  until,
} from '../support.js';
import { openFrame } from '../snapshots/frames.js';
import { servePage } from '../../support/pages.js';

const branch = (options, text = 'on') =>
  `<template be-switched='{${options}}'><p>${text}</p></template>`;
const isShown = (host) => texts(host, 'p').length > 0;

describe('be-switched conditions', () => {
  it('follows the truthiness of if', async () => {
    const host = await mount(branch('if: "open"'));
    expect(host.querySelector('p')).to.equal(null);
    for (const open of [1, 0, 'a', '', [], null, {}, undefined, true, NaN]) {
      await assign(host, { open });
      expect(isShown(host), String(open)).to.equal(!!open);
    }
  });

  const results = {
    '===': [false, true, false, false],
    '!==': [true, false, true, true],
    '==': [false, true, true, false],
    '!=': [true, false, false, true],
    '<': [true, false, false, false],
    '<=': [true, true, true, false],
    '>': [false, false, false, true],
    '>=': [false, true, true, true],
  };
  for (const [op, expected] of Object.entries(results)) {
    it(`compares with ${op}, once both sides have had a value`, async () => {
      const host = await mount(branch(`lhs: "a", op: "${op}", rhs: "b"`));
      expect(isShown(host)).to.equal(false);
      await assign(host, { b: 2 });
      expect(isShown(host)).to.equal(false);
      const seen = [];
      for (const a of [1, 2, '2', 3]) {
        await assign(host, { a });
        seen.push(isShown(host));
      }
      expect(seen).to.eql(expected);
    });
  }

  it('takes literals from ifVal, lhsVal, rhsVal and val, and compares strictly by default', async () => {
    const host = await mount(
      branch('ifVal: "text"', 'a') +
        branch('ifVal: ""', 'b') +
        branch('lhsVal: "admin", rhs: "role"', 'c') +
        branch('lhs: "role", rhs: {val: "admin"}', 'd') +
        branch('lhs: 1, rhsVal: "1"', 'e') +
        branch('lhs: null, rhsVal: null', 'f'),
      { role: 'admin' },
    );
    expect(texts(host, 'p')).to.eql(['a', 'c', 'd', 'f']);
  });

  it('needs every condition to hold', async () => {
    const all = { open: true, n: 1, list: [0] };
    const host = await mount(branch('if: "open", lhs: "n", rhs: 1, ifNonEmptyArray: "list"'), all);
    for (const spoiler of [
      { open: false },
      { n: 2 },
      { list: [] },
      { list: 'text' },
      { list: null },
    ]) {
      await assign(host, all);
      expect(isShown(host)).to.equal(true);
      await assign(host, spoiler);
      expect(isShown(host)).to.equal(false);
    }
  });

  it('reads controls', async () => {
    const host = await mount(
      `<input type=checkbox name=agree><input id=age type=number>${branch('if: "@agree", lhs: "#age", op: ">=", rhs: 18')}`,
    );
    await click(host.querySelector('[name=agree]'));
    expect(isShown(host)).to.equal(false);
    await type(host.querySelector('#age'), '18');
    expect(isShown(host)).to.equal(true);
  });

  it('follows a media query', async () => {
    const url = await servePage(
      `<body><script type=module src=/lib/be-switched.js></script>${branch('ifMediaMatches: "(min-width: 400px)"', 'wide')}${branch('else: true', 'narrow')}`,
    );
    const frame = await openFrame(url);
    await until(() => texts(frame.document, 'p').join() === 'narrow');
    frame.frameElement.width = 500;
    await until(() => texts(frame.document, 'p').join() === 'wide');
  });

  it('writes its state to the attribute that setAttr names', async () => {
    const host = await mount(branch('if: "open", setAttr: "data-on"'));
    expect(host.firstChild.dataset.on).to.equal('false');
    await assign(host, { open: true });
    expect(host.firstChild.dataset.on).to.equal('true');
    await assign(host, { open: false });
    expect(host.firstChild.dataset.on).to.equal('false');
  });

  it('waits for a result to hold for displayDelay, both ways', async () => {
    const host = await mount(branch('if: "open", displayDelay: 20'));
    await assign(host, { open: true });
    expect(isShown(host)).to.equal(false);
    await assign(host, { open: false });
    await new Promise((resolve) => setTimeout(resolve, 40));
    expect(host.querySelector('p')).to.equal(null);
    await assign(host, { open: true });
    await until(() => isShown(host));
    await assign(host, { open: false });
    expect(isShown(host)).to.equal(true);
    await until(() => !isShown(host));
  });

  it('keeps its content when the options change', async () => {
    const host = await mount(branch('if: "a"'), { a: true, b: false });
    const content = host.querySelector('p');
    host.firstChild.setAttribute('be-switched', '{if: "b"}');
    await settled();
    expect(isShown(host)).to.equal(false);
    await assign(host, { b: true });
    expect(host.querySelector('p') === content).to.equal(true);
    expect(texts(host, 'p')).to.eql(['on']);
  });

  it('reports bad options, and goes on with the rest', async () => {
    const host = await mount(
      `${branch('lhs: 1')}${branch('lhs: 1, rhs: 1, op: "=>"')}${branch('if: true')}`,
    );
    expect(takeErrors().map(({ code }) => code)).to.eql(['bad-option', 'bad-option']);
    expect(texts(host, 'p')).to.eql(['on']);
  });
});

describe('else', () => {
  const chain =
    branch('lhs: "n", op: ">", rhs: 9', 'many') +
    branch('else: true, if: "n"', 'some') +
    branch('else: true', 'none');

  it('shows the first branch that holds, and no other', async () => {
    const host = await mount(chain + branch('if: true', 'apart'));
    for (const [n, text] of [
      [0, 'none'],
      [10, 'many'],
      [1, 'some'],
      [11, 'many'],
      [0, 'none'],
    ]) {
      await assign(host, { n });
      expect(texts(host, 'p')).to.eql([text, 'apart']);
    }
  });

  it('skips output that holds text, chains and lists of its own', async () => {
    const host = await mount(
      `<template be-switched='{if: "open"}'>text ${chain}<p be-repeated='{list: [1, 2], transform: {p: "."}}'></p></template>
      <!-- a note --> ${branch('else: true', 'closed')}`,
      { open: true, n: 1 },
    );
    expect(texts(host, 'p')).to.eql(['some', '1', '2']);
    await assign(host, { open: false, n: 0 });
    expect(texts(host, 'p')).to.eql(['closed']);
    await assign(host, { open: true });
    expect(texts(host, 'p')).to.eql(['none', '1', '2']);
  });

  it('changes over in one step when a branch has a delay', async () => {
    const host = await mount(
      branch('if: "busy", displayDelay: 10', 'busy') + branch('else: true', 'idle'),
    );
    await assign(host, { busy: true });
    expect(texts(host, 'p')).to.eql(['idle']);
    await until(() => texts(host, 'p').includes('busy'));
    expect(texts(host, 'p')).to.eql(['busy']);
  });

  it('follows branches that leave and join', async () => {
    const host = await mount(chain, { n: 1 });
    const middle = host.querySelectorAll('template')[1];
    middle.remove();
    await settled();
    expect(texts(host, 'p')).to.eql(['none']);
    host.firstChild.after(middle);
    await settled();
    expect(texts(host, 'p')).to.eql(['some']);
  });

  it('reports an else with no branch right before it', async () => {
    const host = await mount(`${branch('if: false')}<hr>${branch('else: true')}`);
    expect(takeErrors().map(({ code }) => code)).to.eql(['bad-option']);
    expect(isShown(host)).to.equal(false);
  });
});

describe('lazyDisplay', () => {
  const frames = async () => {
    for (let count = 0; count < 5; count++) await new Promise(requestAnimationFrame);
  };
  const page = (options, name = 'be-lazy-loaded') =>
    `<div style="height: 5000px"></div><template class=${name} be-switched='{if: "open", lazyDisplay: true, lazyDelay: 1, setAttr: "data-on", ${options}}'><p>on</p></template><hr>`;
  afterEach(() => scrollTo(0, 0));

  for (const css of [
    '',
    '.be-lazy-loaded { position: absolute; top: -10000px; display: block } be-switched-filler { display: block; min-height: 1000px }',
  ]) {
    it(`holds the place until it is in view, ${css ? 'with' : 'without'} styles`, async () => {
      attach(document.createElement('style')).textContent = css;
      const host = await mount(page(''), { open: true });
      const template = host.querySelector('template');
      await frames();
      expect([isShown(host), template.dataset.on]).to.eql([false, 'false']);
      host.querySelector('be-switched-filler').scrollIntoView();
      await until(() => isShown(host));
      expect(host.querySelector('be-switched-filler')).to.equal(null);
      expect([template.className, template.dataset.on, template.dataset.cnt]).to.eql([
        '',
        'true',
        '1',
      ]);
    });
  }

  it('has a filler only while the conditions hold, one after a snapshot, and takes lazyLoadClass', async () => {
    const host = await mount(page('lazyLoadClass: "waiting"', 'waiting'), { open: true });
    const fillers = () => host.querySelectorAll('be-switched-filler');
    await assign(host, { innerHTML: host.innerHTML });
    expect(fillers().length).to.equal(1);
    await assign(host, { open: false });
    expect(fillers().length).to.equal(0);
    await assign(host, { open: true });
    fillers()[0].scrollIntoView();
    await until(() => isShown(host));
    expect(host.querySelector('template').className).to.equal('');
  });

  it('gets the transform of its row', async () => {
    const host = await mount(
      `<template be-repeated='{list: ["a", "b"], transform: {p: "."}}'>${branch('lazyDisplay: true')}</template>`,
    );
    await until(() => texts(host, 'p').join() === 'a,b');
  });
});
