import { expect } from '../support.js';
import { messagesOf, openPage, warningsOf } from './support.js';

describe('the development build, on expressions and short forms', () => {
  it('puts a caret under a syntax error, and gives the fix', async () => {
    const { errors } = await openPage(
      '<p be-observant="title: a > 1 and b"></p><p be-noticed="a(), b()"></p>',
    );
    expect(errors[0].split('\n').slice(1)).to.eql([
      '1 | a > 1 and b',
      '  |       ^',
      '"and" and "or" are words, not operators. Write && or ||.',
    ]);
    expect(errors[1]).to.match(/column 6\n.*\n.* {6}\^\n.*semicolon/);
  });

  it('points from and and or in a phrase to the operators', async () => {
    const page = await openPage(
      '<p be-switched="a and b"></p><p be-switched="@a or b"></p><p be-switched="terms and rules"></p>',
      { a: 1, b: 1, termsAndRules: true },
    );
    expect(messagesOf(page).map((message) => /Write (..) for that/.exec(message)[1])).to.eql([
      '&&',
      '||',
    ]);
  });

  it('names each source that an expression lacks, but no global and no name that markup assigns', async () => {
    const page = await openPage(
      `<p be-observant="!usr && !@mail && Math.max(n ?? 2, 1)"></p><p be-observant="2 * n"></p><b be-noticed="user && n++"></b>
      <i be-repeated="t of 1" be-observant="t.absent"></i>`,
      { user: {} },
    );
    expect(messagesOf(page).map((message) => message.split(/: |\. /)[1])).to.eql([
      'the host <div#host> has no property "usr"',
      'no control has the name "mail"',
    ]);
  });

  it('warns of a NaN that reaches the page', async () => {
    const page = await openPage(
      `<p be-observant="a + b"></p><p be-observant="a * 2 + ' kg'"></p><p be-observant="$number(a * 2)"></p>`,
      { a: 'x', b: 'y' },
    );
    expect(messagesOf(page)).to.have.length(2);
    expect(messagesOf(page)[0]).to.match(/gives NaN.*quotes/);
  });

  it('warns of an unknown option or modifier', async () => {
    const page = await openPage(
      `<p be-switched="true, minMen: true"></p><p be-noticed="keydown.esc: n++, close.bs.alert: n++"></p>`,
    );
    expect(messagesOf(page).map((message) => /mean "(\w+)"/.exec(message)[1])).to.eql([
      'minMem',
      'escape',
    ]);
  });

  it('says what to write for a global that expressions lack', async () => {
    const page = await openPage(
      '<button be-noticed="console.log(1)" be-observant="parseInt(1)"></button>',
    );
    page.host.firstChild.click();
    expect((await warningsOf(page)).join()).to.match(/Number\.parseInt.*have no console/);
  });

  it('warns when an action finds no element', async () => {
    const page = await openPage('<button be-noticed="#dailog.showModal()"></button>');
    page.host.firstChild.click();
    expect((await warningsOf(page)).join()).to.match(/no element has the id "dailog"/);
  });
});
