import 'be-kit';
import { SHOWN, openPage } from '../registry/helpers.js';
import {
  assign,
  click,
  expect,
  mount,
  mountShadow,
  settled,
  takeErrors,
  texts,
} from '../support.js';

const nested = (depth) => `${'['.repeat(depth)}${']'.repeat(depth)}`;

describe('be-error', () => {
  for (const [name, markup, code, cause] of [
    [
      'bad JSON5',
      `<template be-switched='{\r\n  if: true\r\n  op: 1}'></template>`,
      'bad-json',
      'line 3, column 3',
    ],
    ['curly quotes', `<template be-switched='{“if”: true}'></template>`, 'bad-json', 'curly'],
    [
      'a curly closing quote',
      `<template be-switched='{"if": "open”}'></template>`,
      'bad-json',
      'curly',
    ],
    ['curly quotes around the attribute', `<p be-observant=“of team”></p>`, 'bad-json', 'curly'],
    [
      'an apostrophe',
      `<template be-switched='{"ifVal": "it's"}'></template>`,
      'bad-json',
      'apostrophe',
    ],
    [
      'a value of the wrong type',
      `<template be-switched='[1]'></template>`,
      'bad-option',
      'object',
    ],
    ['a bad sentence', `<p be-observant='of a. from team'></p>`, 'bad-binding', 'from team'],
    ['a bad selector', `<p be-observant='{title: {observe: "a["}}'></p>`, 'bad-selector', 'a['],
    [
      'a bad count',
      `<template data-cnt=x be-switched='{if: true}'></template>`,
      'bad-count',
      'data-cnt',
    ],
    ['the wrong element', `<div be-bound=a></div>`, 'wrong-element', 'form control'],
    [
      'a missing recipient',
      `<b be-noticed='{click: {toClosest: "nav", prop: "x"}}'></b>`,
      'missing-target',
      'nav',
    ],
    ['a missing method', `<b be-noticed='{click: "absent"}'></b>`, 'missing-method', 'absent'],
    ['a throwing method', `<b be-noticed='{click: "explode"}'></b>`, 'exception', 'boom'],
    ['a throwing getter', `<p be-observant='of team.broken'></p>`, 'exception', 'boom'],
    ['a refused path', `<p be-observant='of team.constructor'></p>`, 'refused', 'constructor'],
    ['an attribute over 4 MB', `<p be-observant='of ${'a'.repeat(4 << 20)}'></p>`, 'limit', '4 MB'],
    ['65 levels', `<template be-switched='{ifVal: ${nested(64)}}'></template>`, 'limit', '64'],
    ['100,000 levels', `<template be-switched='${nested(100_000)}'></template>`, 'limit', '64'],
    ['a cycle', `<b be-observant='{n: {os: true, vft: "n", translate: 1}}'></b>`, 'limit', '100'],
  ]) {
    it(`names ${name}, once, and other elements keep working`, async () => {
      const explode = () => {
        throw new Error('boom');
      };
      const team = Object.defineProperty({}, 'broken', { get: explode });
      const host = await mount(`${markup}<i be-observant='of size'></i>`, {
        explode,
        team,
        size: 1,
      });
      const element = host.firstChild;
      element.n = 0;
      await click(element);
      await assign(host, { size: 2 });
      const errors = takeErrors();
      expect(errors.map((error) => error.code)).to.eql([code]);
      expect(errors[0].element).to.equal(element);
      expect(errors[0].behavior).to.equal(/be-\w+/.exec(markup)[0]);
      expect(errors[0].message).to.contain(cause).and.contain(`<${element.localName}`);
      expect(errors[0].message.length).to.be.below(300);
      expect(texts(host, 'i')).to.eql(['2']);
    });
  }

  it('is not raised just below the limits', async () => {
    const value = `{"ifVal": ${nested(63)}}`.padEnd(4 << 20);
    const host = await mount(`<template be-switched='${value}'><p>shown</p></template>`);
    expect(texts(host, 'p')).to.eql(['shown']);
  });

  it('is raised for each element with the same bad text', async () => {
    await mount(`<p be-noticed='{'></p>`.repeat(2));
    expect(takeErrors()).to.have.length(2);
  });

  it('spares the other behaviors of the element, and ends when the markup is mended', async () => {
    const host = await mount(`<p be-noticed='{' be-observant='of size'></p>`, { size: 1 });
    expect(takeErrors()).to.have.length(1);
    expect(host.textContent).to.equal('1');
    host.firstChild.setAttribute('be-noticed', '{click: {prop: "size", val: 2}}');
    await settled();
    await click(host.firstChild);
    expect(host.textContent).to.equal('2');
  });

  it('lets a binding recover from a host getter that threw at first', async () => {
    const host = await mount('');
    let team;
    Object.defineProperty(host, 'team', {
      configurable: true,
      get: () => team.name,
      set(value) {
        team = value;
      },
    });
    host.innerHTML = `<p be-observant='of team'></p>`;
    await settled();
    expect(takeErrors()).to.have.length(1);
    await assign(host, { team: { name: 'Ops' } });
    expect(host.textContent).to.equal('Ops');
  });

  it('survives a thrown value that has no text', async () => {
    const team = {
      get name() {
        throw Object.create(null);
      },
    };
    const host = await mount(`<i be-observant='of team.name'></i>${SHOWN}`, { team });
    expect(takeErrors().map(({ code }) => code)).to.eql(['exception']);
    expect(texts(host, 'p')).to.eql(['shown']);
  });

  it('leaves a closed root', async () => {
    const root = await mountShadow(`<be-hive></be-hive><p be-noticed='{'></p>`, {}, 'closed');
    expect(takeErrors().map(({ element }) => element)).to.have.members([root.host]);
  });

  it('is logged with its element unless it is canceled', async () => {
    const page =
      await openPage(`<script>logged = []; console.error = (...parts) => logged.push(parts)</script>
      <p id=loud be-noticed='{'></p><p id=quiet be-noticed='{'></p>
      <script>quiet.addEventListener('be-error', (event) => event.preventDefault())</script>
      <script type=module src=/lib/be-noticed.js></script>`);
    expect(page.errors).to.have.length(2);
    expect(page.logged).to.have.length(1);
    expect([...page.logged[0]]).to.have.ordered.members([page.errors[0], page.loud]);
  });
});
