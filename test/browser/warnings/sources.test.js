import { watchGarbage } from '../../support/gc.js';
import { streamPage } from '../../support/pages.js';
import { expect, until } from '../support.js';
import { HEAD, messagesOf, openFrame, openPage, warningsOf } from './support.js';

describe('development warnings on sources', () => {
  it('name each kind of missing source, once', async () => {
    const page =
      await openPage(`<p be-observant='{a: "@mail", b: "#total", c: "|price", d: "$item.e",
      f: {observe: "nav", vfe: "detail"}, g: {owo: "bus"}}'></p>`);
    page.kit.refresh();
    expect((await warningsOf(page)).map((message) => message.split(/: |\. /)[1])).to.eql([
      'no control has the name "mail"',
      'no element has the id "total"',
      'no element has the itemprop "price"',
      'it reads from a row, but is in none',
      'no source matches "nav"',
      'window has no event target "bus"',
    ]);
  });

  it('cover the second source of a sum', async () => {
    const page = await openPage('<p be-observant="of price + #fee"></p>', { price: 1 });
    expect(messagesOf(page)).to.have.length(1);
    expect(messagesOf(page)[0]).to.match(/no element has the id "fee"/);
  });

  it('say when there is no host', async () => {
    const page = await openPage('');
    page.document.body.insertAdjacentHTML('beforeend', `<p be-observant='{title: "Hello"}'></p>`);
    expect((await warningsOf(page)).join()).to.match(
      /no host.*data-is-hostish.*\{"val": "Hello"\}/,
    );
  });

  it('wait while the page is being parsed', async () => {
    const stream = await streamPage();
    await stream.write(`${HEAD}<p id=a be-observant="of #late"></p><p be-observant="of #absent"></p>
      <p be-searching='{forTxt: 1}'></p><hr>`);
    const page = await openFrame(stream.url);
    await until(() => page.warnings.length);
    // Longer than the wait for sources, so that one begun now would have ended.
    await new Promise((resolve) => page.setTimeout(resolve, 400));
    expect(messagesOf(page)).to.have.length(1);
    await stream.end('<input id=late value=here>');
    await until(() => page.document.readyState === 'complete');
    expect((await warningsOf(page)).slice(1).join()).to.match(/^[^#]*the id "absent"[^#]*$/);
    expect(page.warnings).to.have.length(2);
    expect(page.a.textContent).to.equal('here');
  });

  it('let a source leave again', async () => {
    const page = await openPage(
      `<input id=a><p be-observant='{title: {observe: "#a", vft: "unset"}}'></p>`,
    );
    page.a.remove();
    expect(await warningsOf(page)).to.eql([]);
  });

  it('wait for a hidden branch to show', async () => {
    const page = await openPage(`<template be-switched='{if: "open"}'><div></div></template>`, {
      open: true,
    });
    page.host.open = false;
    await page.kit.settled();
    page.host.querySelector('div').innerHTML = '<p be-observant="of #absent"></p>';
    expect(await warningsOf(page)).to.eql([]);
    page.host.open = true;
    expect((await warningsOf(page)).join()).to.match(/the id "absent"/);
  });

  it('suggest a literal, or the nearest property, for a string that the host lacks', async () => {
    const page = await openPage(
      `<template be-switched='{lhs: "kind", rhs: "site admin"}'></template><p be-observant="of usr.name"></p>`,
      { kind: 'guest', user: {} },
    );
    expect(messagesOf(page)).to.eql([
      'be-switched on <template>: the host <div#host> has no property "siteAdmin". Give the property a first value. For literal text, write {"val": "site admin"}.',
      'be-observant on <p>: the host <div#host> has no property "usr". Did you mean "user"?',
    ]);
  });

  it('accept a property that is declared but undefined, or that a control fills in', async () => {
    const page = await openPage(
      `<p be-observant='{title: "user.name", lang: "later"}'></p><input be-bound=mail>`,
      { user: {}, later: undefined },
    );
    expect(messagesOf(page)).to.eql([]);
  });

  const sets = (prop, more = '') =>
    `<button be-noticed='{click: {prop: "${prop}", val: 1, ${more}}}'></button>`;
  const unstamped = (html) => `<template be-switched='{if: false}'>${html}</template>`;
  const reads = (names) => [...names].map((name) => `<p be-observant="of ${name}"></p>`).join('');

  it('accept a property that markup under the host assigns later', async () => {
    const page = await openPage(`${reads('abcdef')}${sets('a')}${sets('b', 'toClosest: "#host"')}
      ${unstamped(unstamped(sets('c')) + '<input name=d data-be-bound>')}<select be-bound=e></select>
      <template be-repeated='{listVal: [], transform: {i: [{}, {click: {prop: "f"}}]}}'><i></i></template>`);
    expect(messagesOf(page)).to.eql([]);
  });

  it('do not count a write that goes elsewhere', async () => {
    const inner = (name) => `<div data-is-hostish>${sets(name)}</div>`;
    const page = await openPage(`${reads('abcdef')}${sets('a', 'toSelf: true')}${inner('b')}
      ${unstamped(inner('c'))}${sets('d', 'as: "class"')}${sets('e.x')}<div be-ignore>${sets('f')}</div>`);
    expect(messagesOf(page).map((text) => /no property "(.)"/.exec(text)[1])).to.eql([...'abcdef']);
  });

  it('do not keep a removed host whose class never comes', async function () {
    this.timeout(120_000);
    const copies = 30;
    const page = await openPage('');
    const garbage = watchGarbage();
    page.host.outerHTML = `<never-defined><p be-observant='of x'></p></never-defined>`.repeat(
      copies,
    );
    await warningsOf(page);
    page.document.querySelectorAll('never-defined').forEach(garbage.add);
    page.document.body.replaceChildren();
    await page.kit.settled();
    const allowed = copies / 3;
    expect(await garbage.countSurvivors(allowed)).to.be.at.most(allowed);
  });

  it("wait for the host's class", async () => {
    const page = await openPage('');
    page.document.body.insertAdjacentHTML(
      'beforeend',
      `<late-host><p be-observant='{title: "known", lang: "other"}'></p></late-host>`,
    );
    expect(await warningsOf(page)).to.eql([]);
    page.customElements.define(
      'late-host',
      class extends page.HTMLElement {
        get known() {
          return undefined;
        }
      },
    );
    expect(await warningsOf(page)).to.have.length(1);
    expect(messagesOf(page)[0]).to.match(/has no property "other"/);
  });
});
