import 'be-kit/be-observant.js';
import { define } from 'be-kit/core.js';
import { defineElement, expectErrors, observes, recorder } from './bindings/helpers.js';
import { assign, click, expect, mount, settled, type } from './support.js';

describe('be-observant maps', () => {
  it('writes properties and paths, from one map or several', async () => {
    const maps = [{ title: 'a', 'style.color': 'color' }, { 'dataset.n': 'a' }];
    const { firstChild: p } = await mount(`<p ${observes(maps)}></p>`, { a: 1, color: 'red' });
    expect([p.title, p.style.color, p.dataset.n]).to.eql(['1', 'red', '1']);
  });

  const kinds = [
    [
      'str-attr',
      'aria-pressed',
      'aria-pressed',
      [
        [false, 'false'],
        ['x', 'x'],
        [null, null],
      ],
    ],
    [
      'bool-attr',
      'inert',
      'inert',
      [
        [1, ''],
        [0, null],
      ],
    ],
    [
      'obj-attr',
      'data-a.b',
      'data-a.b',
      [
        [{ a: [1] }, '{"a":[1]}'],
        [null, null],
      ],
    ],
    [
      'class',
      'on',
      'class',
      [
        ['x', 'kept on'],
        ['', 'kept'],
      ],
    ],
    [
      'part',
      'on',
      'part',
      [
        [true, 'on'],
        [false, ''],
      ],
    ],
  ];
  for (const [as, key, name, steps] of kinds) {
    it(`writes as ${as}`, async () => {
      const host = await mount(`<p class=kept ${observes({ [key]: { vft: 'x', as } })}></p>`);
      for (const [x, text] of steps) {
        await assign(host, { x });
        expect(host.firstChild.getAttribute(name)).to.equal(text);
      }
    });
  }

  it('fires after each write, and not for a skipped one', async () => {
    const fire = { type: 'wrote', init: { bubbles: true } };
    const host = await mount(`<p ${observes({ title: { vft: 'x', fire } })}></p>`);
    const heard = [];
    host.addEventListener('wrote', ({ target, detail }) => heard.push([target.title, detail]));
    for (const x of [1, 1, 2]) await assign(host, { x });
    expect(heard).to.eql([
      ['1', 1],
      ['2', 2],
    ]);
  });

  for (const name of ['data-be-observant', 'enh-by-be-observant']) {
    it(`answers to ${name}`, async () => {
      expect((await mount(`<p ${name}="of x"></p>`, { x: 'a' })).textContent).to.equal('a');
    });
  }
});

describe('be-observant with no value', () => {
  it('binds each marker to its source', async () => {
    const host = await mount(
      `<input id=a value=1><input id=b type=checkbox>
      <p id=ignored -left-side=#a -is-on="[type=checkbox]" be-observant></p>`,
      { ignored: 'x' },
    );
    await click(host.children[1]);
    expect(host.lastChild).to.include({ leftSide: '1', isOn: true, textContent: '' });
  });

  it('takes the host property named by itemprop, else name, else id', async () => {
    const host = await mount(
      `<p itemprop=a name=b id=c be-observant></p><p name=b id=c be-observant></p>
      <p id=c -marked be-observant></p><p id=first-name be-observant></p>`,
      { a: 1, b: 2, c: 3, firstName: 4 },
    );
    expect([...host.children].map((p) => p.textContent)).to.eql(['1', '2', '3', '4']);
  });

  it('checks the radio that has the value', async () => {
    const radio = (value) => `<input type=radio name=size value=${value} be-observant>`;
    const host = await mount(radio(1) + radio(2), { size: 2 });
    expect(host.querySelector(':checked').value).to.equal('2');
  });

  it('reports an element with nothing to go by', async () => {
    await mount('<p be-observant></p>');
    expect(expectErrors('bad-binding')[0].message).to.include('itemprop');
  });
});

describe('be-observant sentences', () => {
  const page = `<input id=first-name value=kebab><input id=firstName value=camel>
    <input id=lastName value=last><input id=item-2 value=second><input name="a[b]" value=brackets>
    <input name=unitPrice value=10><input name=none type=number>`;
  const state = { isOn: true, notes: 'n', age: 50, user: { homeTown: 'port' }, größe: 3 };
  const cases = {
    'of is on.': 'true',
    'Of / isOn': 'true',
    'OF /is on.': 'true',
    'of not is on.': 'false',
    'of notes': 'n',
    'of not notes': 'false',
    'of age - 20.': '30',
    'of age + 0.5.': '50.5',
    'of age * -2': '-100',
    'of age / 4': '12.5',
    'of user:home town.': 'port',
    'of user.homeTown': 'port',
    'of größe': '3',
    'of\n\tis\u00a0on': 'true',
    'of #first-name': 'kebab',
    'of # first name': 'camel',
    'of #last-name': 'last',
    'of #item-2': 'second',
    'of #item-2:value:length': '6',
    'of @a[b]': 'brackets',
    'of @ unit price + 1': '11',
    'of @none * 2': '',
  };
  for (const [sentence, text] of Object.entries(cases)) {
    it(`${JSON.stringify(sentence)} gives "${text}"`, async () => {
      const host = await mount(`${page}<p be-observant="${sentence}">sent</p>`, state);
      expect(host.lastChild.textContent).to.equal(text);
    });
  }

  it('runs several, each with its own target', async () => {
    const text = 'of age * 1.5 and assign to tab index. of notes and assign to dataset:n. of age';
    const { firstChild: p } = await mount(`<p be-observant="${text}"></p>`, state);
    expect([p.tabIndex, p.dataset.n, p.textContent]).to.eql([75, 'n', '50']);
  });

  it('follows the property of a marked element', async () => {
    const tag = defineElement(recorder('someProp', 'a'));
    const host = await mount(`<p be-observant="of -some-prop"></p><${tag} -some-prop></${tag}>`);
    expect(host.textContent).to.equal('a');
    await assign(host.lastChild, { someProp: 'b' });
    expect(host.textContent).to.equal('b');
  });

  it('follows the attribute or text of an itemprop, in its own scope first', async () => {
    const output = '<output be-observant="of | unit price"></output>';
    const host = await mount(`<b itemprop=unitPrice>1</b>
      <div itemscope><meta itemprop="other unitPrice" content=2>${output}</div>${output}`);
    const shown = () => [...host.querySelectorAll('output')].map((one) => one.value);
    expect(shown()).to.eql(['2', '1']);
    host.querySelector('meta').setAttribute('content', '4');
    host.firstChild.firstChild.data = '3';
    await settled();
    expect(shown()).to.eql(['4', '3']);
  });

  for (const [name, target] of [
    ['be-short', '$0+beShort:someText'],
    ['be-long', 'beEnhanced:by:beLong:someText'],
  ]) {
    it(`${target} sets an option of a behavior that is defined later`, async () => {
      const host = await mount(
        `<input id=q value=a><p be-observant="of #q and assign to ${target}."></p>`,
      );
      define({ name, connect: ({ element }, { someText }) => (element.title = someText) });
      await settled();
      expect(host.lastChild.title).to.equal('a');
      await type(host.firstChild, 'b');
      expect(host.lastChild.title).to.equal('b');
    });
  }

  for (const sentence of [
    'of a. is on',
    'of',
    'of a and assign to',
    'of a % 2',
    'of a and assign to $0+beX',
  ]) {
    it(`reports "${sentence}"`, async () => {
      await mount(`<p be-observant="${sentence}"></p>`);
      expectErrors('bad-binding');
    });
  }
});
