import { enhance } from 'be-kit';
import { defineElement, expectErrors, observes, recorder } from '../bindings/helpers.js';
import { assign, expect, mount, settled, texts } from '../support.js';
import { short } from './helpers.js';

describe('the short form of be-observant', () => {
  it('sends its main part to the natural target, and the rest to their keys', async () => {
    const host = await mount(
      `<output be-observant="price * qty, title: [price, qty].join(', '), style.color: qty > 1 ? 'red' : ''"></output>
      <input be-observant="'No. ' + qty"><p be-observant="'text'"></p><p be-observant="\`\${qty}, or \${[1, 2]}\`,"></p>`,
      { price: 2, qty: 3 },
    );
    const output = host.firstChild;
    expect([output.value, output.title, output.style.color]).to.eql(['6', '2, 3', 'red']);
    expect([host.querySelector('input').value, texts(host, 'p')]).to.eql([
      'No. 3',
      ['text', '3, or 1,2'],
    ]);
  });

  it('leaves sentences and JSON5 their meaning', async () => {
    const host = await mount(
      `<p be-observant='"of a"'></p><p be-observant=offset></p><p be-observant="[a]"></p><p be-observant="a, b"></p>`,
      { a: 1, offset: 2 },
    );
    expect(texts(host, 'p')).to.eql(['1', '2', '', '']);
    expect(expectErrors('bad-json', 'bad-binding')[1].message).to.include('column 4');
  });

  it('is taken by enhance too, and can be laid under options', async () => {
    const host = await mount('<p></p><p be-switched="n > 1">shown</p>', { n: 1 });
    enhance(host.firstChild, 'be-observant', 'n + 1');
    enhance(host.firstChild, 'be-observant', { title: 'n' });
    enhance(host.lastChild, 'be-switched', { setAttr: 'data-on' });
    await settled();
    expect(host.firstChild.title).to.equal('1');
    expect([texts(host, 'p'), host.lastChild.dataset.on]).to.eql([['2'], 'false']);
  });
});

for (const [form, write] of Object.entries({
  short: (key) => short('observant', `${key}: x`),
  JSON: (key) => observes({ [key]: 'x' }),
})) {
  describe(`targets in the ${form} form`, () => {
    for (const [html, key, attribute, steps] of [
      [
        '<p *>',
        'data-row-id',
        '',
        [
          [5, '5'],
          [0, '0'],
          [true, 'true'],
          [false, null],
          ['a', 'a'],
          [null, null],
        ],
      ],
      [
        '<p *>',
        'aria-selected',
        '',
        [
          [true, 'true'],
          [false, 'false'],
          [null, null],
        ],
      ],
      [
        '<p *>',
        'contenteditable',
        '',
        [
          [true, 'true'],
          [false, 'false'],
        ],
      ],
      [
        '<input *>',
        'readonly',
        '',
        [
          [true, ''],
          [false, null],
          [1, ''],
          ['', null],
        ],
      ],
      [
        '<label *>',
        'for',
        '',
        [
          ['a', 'a'],
          [null, null],
        ],
      ],
      [
        '<p *>',
        'tabindex',
        '',
        [
          [0, '0'],
          [false, null],
        ],
      ],
      [
        '<a *>',
        'disabled',
        '',
        [
          [true, 'true'],
          [false, null],
        ],
      ],
      ['<input *>', 'list', '', [['a', 'a']]],
      [
        '<input *>',
        'attr.value',
        'value',
        [
          ['a', 'a'],
          [false, null],
        ],
      ],
      [
        '<p *>',
        'attr.hidden',
        'hidden',
        [
          [1, ''],
          [0, null],
        ],
      ],
      ['<svg *>', 'viewBox', '', [['0 0 1 1', '0 0 1 1']]],
      ['<svg><circle *>', 'r', '', [[4, '4']]],
      ['<svg><circle *>', 'fill', '', [['red', 'red']]],
      ['<svg><circle *>', 'className', 'class', [['a', 'a']]],
      ['<x-undefined *>', 'tabindex', '', [[0, '0']]],
      [
        '<p class=a *>',
        'class.md:on',
        'class',
        [
          [1, 'a md:on'],
          ['', 'a'],
        ],
      ],
      [
        '<p class="a z" *>',
        'class',
        '',
        [
          ['a b c', 'a z b c'],
          [['c', false, { d: 1 }], 'a z c d'],
          [{ z: 0, 'e f': 1 }, 'a e f'],
          [null, 'a'],
        ],
      ],
    ]) {
      it(`${key} on ${html} writes the attribute`, async () => {
        const host = await mount(html.replace('*', write(key)));
        const element = host.querySelector('[be-observant]');
        for (const [x, expected] of steps) {
          await assign(host, { x });
          expect(element.getAttribute(attribute || key), JSON.stringify(x)).to.equal(expected);
        }
      });
    }

    it('a property of that very name wins', async () => {
      const [dashed, plain] = ['row-id', 'readonly'].map((name) => defineElement(recorder(name)));
      const host = await mount(
        `<${dashed} ${write('row-id')}></${dashed}><${plain} ${write('readonly')}></${plain}><div data-is-hostish ${write('readonly')}></div>`,
        { x: 1 },
      );
      const [first, second, inner] = host.children;
      expect([first.received, second.received, inner.readonly]).to.eql([[1], [1], 1]);
      expect(host.querySelector('[row-id], [readonly]')).to.equal(null);
    });

    it('the rules of safety hold', async () => {
      const keys = ['attr.onclick', 'attr.href', 'attr.srcdoc', 'formaction'];
      await mount(
        keys.map((key) => `<a ${write(key)}></a>`).join('') + `<svg><a ${write('href')}></a></svg>`,
        { x: 'javascript:1' },
      );
      expectErrors(...Array(5).fill('refused'));
    });
  });
}

it('keeps a class that either class or class.name wants', async () => {
  const host = await mount('<p be-observant="class: names, class.on: isOn"></p>', {
    names: 'on',
    isOn: true,
  });
  const seen = [];
  for (const change of [{ names: '' }, { names: 'on' }, { isOn: false }, { names: '' }]) {
    await assign(host, change);
    seen.push(host.firstChild.className);
  }
  expect(seen).to.eql(['on', 'on', 'on', '']);
});
