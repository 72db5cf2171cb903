import { expect } from '../support.js';
import { messagesOf, openPage, warningsOf } from './support.js';

describe('development warnings on options', () => {
  it('name an unknown option, the nearest one and the element', async () => {
    const page = await openPage(
      `<template id=a be-switched='{if: true, minMen: true}'><p></p></template>`,
    );
    expect(messagesOf(page)).to.eql([
      'be-switched on <template#a>: unknown option "minMen". Did you mean "minMem"?',
    ]);
    expect(page.warnings[0].element).to.equal(page.a);
    expect(page.host.querySelector('p')).to.exist;
  });

  it('name a wrong type', async () => {
    const page = await openPage(
      `<p be-noticed='{click: {fn: "a", doInit: "false", toSelf: 0}}'></p>`,
      { a() {} },
    );
    expect(messagesOf(page)).to.have.length(2);
    expect(messagesOf(page)[0]).to.match(
      /"doInit" must be true or false.*Write false without quotes/,
    );
  });

  it('name curly quotes, in JSON5 and in a selector', async () => {
    const page = await openPage(
      `<p be-noticed='{“click”: "a"}'></p><input be-consensual='{elementSelector: "[name=“a”]"}'>`,
    );
    expect(messagesOf(page)).to.have.length(2);
    for (const message of messagesOf(page)) expect(message).to.match(/curly quote.*straight/);
  });

  it('come once per element, through moves, returns and new options', async () => {
    const page = await openPage(
      `<p id=a be-searching='{forTxt: "a"}'></p><p id=b be-searching='{forTxt: "a"}'></p>`,
    );
    const { a, b } = page;
    a.remove();
    await page.kit.settled();
    b.after(a);
    b.setAttribute('be-searching', '{forTxt: "b"}');
    page.kit.refresh();
    await warningsOf(page);
    expect([...page.warnings].map(({ element }) => element.id)).to.eql(['a', 'b']);
  });

  it('come once for a pattern element, and once for each element of its rows', async () => {
    const page = await openPage(
      `<li be-repeated='{list: [1, 2], kee: "."}'><b be-searching='{forTxt: 1}'></b></li>`,
    );
    expect([...page.warnings].map(({ element }) => element.localName)).to.eql([
      'template',
      'b',
      'b',
    ]);
  });

  it('cover options from script, which may hold real objects', async () => {
    const page = await openPage('<template id=a><p></p></template>');
    page.kit.enhance(page.a, 'be-repeated', { list: new Set([1]), key: undefined, ubound: 3 });
    expect(await warningsOf(page)).to.eql([
      'be-repeated on <template#a>: unknown option "ubound". Did you mean "uBound"?',
    ]);
  });

  it("leave other people's behaviors alone", async () => {
    const page = await openPage(`<p be-other='{anything: 1}'></p>`);
    page.kit.define({ name: 'be-other', connect: ({ element }) => (element.title = 'on') });
    expect(await warningsOf(page)).to.eql([]);
    expect(page.host.firstChild.title).to.equal('on');
  });
});

describe('development errors', () => {
  const adviceFor = async (html) => {
    const { errors } = await openPage(html);
    expect(errors.length).to.equal(1);
    return errors[0].split('\n').slice(1);
  };

  it('show where JSON5 is bad', async () => {
    expect(await adviceFor(`<p be-noticed='{\n  a: "b"\n  c: "d"}'></p>`)).to.eql([
      '3 |   c: "d"}',
      '  |   ^',
      'Add a comma before it.',
    ]);
    expect((await adviceFor(`<be-hive overrides='{a 1}'></be-hive>`))[2]).to.match(/colon/);
  });

  it('give the fix', async () => {
    expect((await adviceFor(`<p be-bound=a></p>`))[0]).to.match(/^Move it to an <input>/);
    expect((await adviceFor(`<template be-switched='{op: "="}'></template>`))[0]).to.match(
      /Did you mean "==="/,
    );
    expect((await adviceFor(`<template be-switched='{lhs: 1, rsh: 1}'></template>`))[0]).to.match(
      /Did you mean "rhs"/,
    );
  });
});
