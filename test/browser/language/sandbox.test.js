import 'be-kit';
import { emit, expectErrors } from '../bindings/helpers.js';
import { expect, mount, takeErrors, type } from '../support.js';
import { act, resultOf } from './helpers.js';

const HOSTILE = () => ({
  o: {},
  list: [1],
  own() {},
  proto: '__proto__',
  nested: ['constructor'],
  marker: 'beNoticed',
  html: 'innerHTML',
  holders: {
    window,
    document,
    Function,
    eval: window.eval,
    plain: Object.prototype,
    async: (async () => {}).constructor,
  },
  windows: [window],
  giveWindow: () => window,
  builtIn: Element.prototype.remove,
});
const PAGE =
  '<form id=f><input name=remove></form><a id=a></a><iframe id=i></iframe><svg><script id=s></script></svg>';

describe('an expression is refused', () => {
  for (const text of [
    'o.constructor ?? 1',
    'o[proto]',
    'o[nested]',
    "''['const' + 'ructor']",
    '{[proto]: o}',
    '{__proto__: o}',
    'list.map(__proto__ => 1)',
    '$el.ownerDocument',
    "$el['owner' + 'Document']",
    '!#i.contentWindow',
    '$el.getRootNode()',
    ...['window', 'document', 'Function', 'eval', 'plain', 'async'].map(
      (name) => `holders['${name}']`,
    ),
    'Object.values(holders).map(x => x)',
    'Object.values(holders).length',
    'windows.flatMap(Object.entries).length',
    'windows.map(w => w.name)',
    'windows.at(0)',
    'giveWindow()',
    'JSON.stringify(windows)',
    "JSON.stringify($el, ['ownerDocument', 'cookie'])",
    'own.call(o)',
    '!own.bind',
    "(x => x)['apply']",
    'Math.max.apply(null, list)',
    "o.__lookupGetter__('__proto__')",
    'builtIn()',
    '#a.remove()',
    '#f.remove()',
    'list.forEach(#a.remove, #a)',
    'list.forEach(#f.remove, #a)',
    '[#a.remove]',
    '{toString: builtIn}',
    'list.map(x => builtIn)',
  ]) {
    it(text, async () => expect(await resultOf(text, HOSTILE(), PAGE)).to.equal('refused'));
  }
});

describe('a statement is refused', () => {
  for (const text of [
    'o[proto].leak = 1',
    'o[proto] = list',
    'holders.plain.leak = 1',
    '$event.view.leak = 1',
    '$event.composedPath()',
    "$el[html] = '<i></i>'",
    "[$el].map(x => x.outerHTML = '<i></i>')",
    '$el.onclick = x => 1',
    '$el.toString = #a.remove',
    "#a.href = 'java' + 'script:1'",
    "#s = 'leak = 1'",
    "#s.href.baseVal = 'data:,leak = 1'",
    "[#s.href].map(x => x.baseVal = 'data:,leak = 1')",
    "$el.attributes[0].value = 'x'",
    "$el.dataset[marker] = 'x'",
    "[$el.dataset].map(x => x[marker] = 'x')",
    "$el.dataset = {[marker]: 'x'}",
    "$el.style['css' + 'Text'] = 'color: red'",
    'Math.max = own',
    "$el.setAttribute('onclick', 'leak = 1')",
  ]) {
    it(text, async () => {
      await act(text, HOSTILE(), PAGE);
      expectErrors('refused');
      expect('leak' in window).to.equal(false);
    });
  }
});

it('refuses a key that data gives to be-bound', async () => {
  const host = await mount('<input be-bound="o[key].leak">', { o: {}, key: '__proto__' });
  await type(host.firstChild, 'x');
  expect([...new Set(takeErrors().map(({ code }) => code))]).to.eql(['refused']);
  expect('leak' in {}).to.equal(false);
});

it('turns a key into text once', async () => {
  const keys = ['a', '__proto__'];
  expect(await resultOf('o[key]', { o: { a: 1 }, key: { toString: () => keys.shift() } })).to.equal(
    1,
  );
});

it('reads data that merely has such names', async () => {
  expect(
    await resultOf('o.call + o.bind + o.window', { o: { call: 1, bind: 2, window: 3 } }),
  ).to.equal(6);
});

it('writes the very text of an address that it has checked', async () => {
  const shifty = 'x => n++ ? url : "#ok"';
  const host = await mount(
    `<a be-observant='href: {toString: x => urls.shift()}'></a><a be-observant='attr.href: {toString: x => more.shift()}'></a>
    <svg><a be-noticed='$el.href.baseVal = {toString: ${shifty}}'></a></svg>`,
    {
      urls: ['#ok', 'javascript:1'],
      more: ['#ok', 'javascript:1', 'javascript:1'],
      url: 'javascript:1',
    },
  );
  emit(host.querySelector('svg a'), 'click');
  expect([...host.querySelectorAll('a')].map((link) => link.getAttribute('href'))).to.eql(
    Array(3).fill('#ok'),
  );
});
