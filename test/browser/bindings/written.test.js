import 'be-kit';
import { assign, expect, mount, settled, type } from '../support.js';
import { allGot, attribute, expectErrors, got, probe } from './helpers.js';

describe('the ways to write a binding', () => {
  for (const literal of [5, 0, false, null, [1, 'a']]) {
    it(`takes ${JSON.stringify(literal)} as itself`, async () => {
      expect(got(await mount(probe(literal)))).to.eql(literal);
    });
  }

  it('takes val as a literal of any type, with a copy for each element', async () => {
    const list = probe({ val: { list: [] } });
    const [text, one, other] = allGot(await mount(probe({ val: 'admin' }) + list + list));
    expect([text, one]).to.eql(['admin', { list: [] }]);
    expect(one).not.to.equal(other);
  });

  it('takes a string as a path on the host, never as text', async () => {
    const html = ['user.name', '.user.name', 'user:name', 'admin'].map(probe).join('');
    const host = await mount(html, { user: { name: 'ops' } });
    expect(allGot(host)).to.eql(['ops', 'ops', 'ops', undefined]);
    await assign(host, { user: null });
    expect(allGot(host)).to.eql([undefined, undefined, undefined, undefined]);
  });

  it('takes a source phrase', async () => {
    const html = ['@agree', 'not #a', 'age - 20'].map(probe).join('');
    const host = await mount(`<input type=checkbox id=a name=agree checked>${html}`, { age: 50 });
    expect(allGot(host)).to.eql([true, false, 30]);
  });

  it('follows the row for $item and $index', async () => {
    const row = ['$item.name', '$item', '$index'].map(probe).join('');
    const [pen, ink] = [{ name: 'pen' }, { name: 'ink' }];
    const options = attribute('be-repeated', { list: 'things', key: 'name' });
    const host = await mount(`<template ${options}>${row}</template>`, { things: [pen, ink] });
    expect(allGot(host)).to.eql(['pen', pen, 0, 'ink', ink, 1]);
    await assign(host, { things: [ink, pen] });
    expect(allGot(host)).to.eql(['ink', ink, 0, 'pen', pen, 1]);
  });
});

describe('conversions', () => {
  const cases = [
    [{ parseValAs: 'int' }, '12.7px', 12],
    [{ parseValAs: 'float' }, '12.5px', 12.5],
    [{ parseValAs: 'number' }, '1e3', 1000],
    [{ parseValAs: 'number' }, null, null],
    [{ parseValAs: 'bool' }, 'true', true],
    [{ parseValAs: 'bool' }, 'false', false],
    [{ parseValAs: 'date' }, '2024-03-01', new Date('2024-03-01')],
    [{ parseValAs: 'truthy' }, 'x', true],
    [{ parseValAs: 'falsy' }, 0, true],
    [{ parseValAs: 'string' }, 5, '5'],
    [{ parseValAs: 'string' }, { a: 1 }, '{"a":1}'],
    [{ parseValAs: 'object' }, '{"a":1}', { a: 1 }],
    [{ translate: -2 }, '5', 3],
    [{ translate: 2 }, null, null],
    [{ equals: 'a' }, 'a', true],
    [{ equals: 1 }, '1', false],
    [{ trueVal: 0 }, 'x', 0],
    [{ trueVal: 'yes' }, '', ''],
    [{ falseVal: null }, 0, null],
    [{ parseValAs: 'int', translate: -5, trueVal: 'some', falseVal: 'none' }, '5 m', 'none'],
  ];
  for (const [options, input, output] of cases) {
    it(`${JSON.stringify(options)} turns ${JSON.stringify(input)} into ${JSON.stringify(output)}`, async () => {
      expect(got(await mount(probe({ vft: 'input', ...options }), { input }))).to.eql(output);
    });
  }

  it('clone gives a deep copy', async () => {
    const data = { inner: { n: 1 } };
    const copy = got(await mount(probe({ vft: 'data', clone: true }), { data }));
    expect(copy).to.eql(data);
    expect(copy.inner).not.to.equal(data.inner);
  });

  it('reports a value that does not convert, and recovers', async () => {
    const host = await mount(`<input value={>${probe({ o: 'input', parseValAs: 'object' })}`);
    expectErrors('exception');
    await type(host.firstChild, '[1]');
    expect(got(host)).to.eql([1]);
  });
});

describe('natural values', () => {
  const cases = [
    ['<input id=s type=checkbox checked>', true],
    ['<input id=s type=radio value=a>', false],
    ['<input id=s type=number value=1.5>', 1.5],
    ['<input id=s type=number>', null],
    ['<input id=s type=range value=30>', 30],
    ['<input id=s value=7>', '7'],
    ['<textarea id=s>note</textarea>', 'note'],
    ['<select id=s><option>a<option selected>b</select>', 'b'],
    ['<select id=s multiple><option selected>a<option>b<option selected>c</select>', ['a', 'c']],
    ['<output id=s>sum</output>', 'sum'],
    ['<button id=s value=go>Start</button>', 'go'],
    ['<meta id=s content=c>', 'c'],
    ['<link id=s href=https://schema.org/True>', true],
    ['<link id=s href=http://schema.org/False>', false],
    ['<link id=s href=https://schema.org/InStock>', 'https://schema.org/InStock'],
    ['<time id=s datetime=2024-03-01>March</time>', '2024-03-01'],
    ['<data id=s value=7>seven</data>', '7'],
    ['<progress id=s value=0.5></progress>', 0.5],
    ['<meter id=s value=0.25></meter>', 0.25],
    ['<p id=s>plain <i>text</i></p>', 'plain text'],
  ];
  for (const [html, value] of cases) {
    it(`reads ${html}`, async () => {
      expect(got(await mount(html + probe('#s')))).to.eql(value);
    });

    it(`writes to ${html}`, async () => {
      const emptied = html.replace(/ (checked|selected|(value|content|href|datetime)=[^>]+)/g, '');
      const target = emptied.replace(
        'id=s',
        `id=s ${html.includes('button') ? 'value' : ''} be-observant="of x"`,
      );
      const host = await mount(target + probe('#s'), { x: value });
      await settled();
      expect(got(host)).to.eql(value);
    });
  }
});

describe('a bad binding', () => {
  const cases = [
    [{ observe: '[[' }, 'bad-selector', '[['],
    [{ oc: 5 }, 'bad-option', 'observeClosest'],
    [{ of: 'sibling' }, 'bad-option', 'sibling'],
    [{ vft: 'a', parseValAs: 'integer' }, 'bad-option', 'integer'],
    [{ vft: 'a', translate: 'far' }, 'bad-option', 'translate'],
    [{ vft: 'a', as: 'attr' }, 'bad-option', 'attr'],
    ['a && ', 'bad-binding', 'a && '],
  ];
  for (const [binding, code, cause] of cases) {
    it(`${JSON.stringify(binding)} names its cause and stops no other element`, async () => {
      const host = await mount(probe(binding) + probe('a'), { a: 1 });
      const [error] = expectErrors(code);
      expect(error.message).to.include(cause);
      expect(error.element).to.equal(host.firstChild);
      expect(allGot(host)).to.eql([undefined, 1]);
    });
  }
});
