import { servePage } from '../../support/pages.js';
import { expect, texts, until } from '../support.js';
import { openFrame } from './frames.js';

const CONTENT = `<template be-repeated='{list: "teams", key: "name", transform: {h3: "name"}}'><h3></h3>
    <template be-switched='{if: "$item.open"}'><p be-repeated='{list: "$item.tools", transform: {p: "."}}'></p><input required></template>
  </template><button be-noticed='{click: {prop: "clicks", plusEq: true, val: 1}}'></button>`;

const teams = (open) => [
  { name: 'ops', open: true, tools: ['a', 'b'] },
  { name: 'web', open, tools: ['c'] },
];

/** The root element is the host, since it outlives both libraries' swaps. */
const wholePage = (
  script,
  body,
) => `<!doctype html><html data-is-hostish><head><script src="/node_modules/${script}"></script>
  <script type=module>import * as api from '/lib/be-kit.js'; window.api = api;</script></head><body>${body}</body></html>`;

async function leaveAndReturn(url) {
  const page = await openFrame(url);
  await until(() => page.api && page.document.readyState === 'complete');
  const host = page.document.documentElement;
  const find = (selector) => page.document.querySelector(selector);
  const shown = () => texts(page.document, 'h3, p').join(' ');
  const update = (properties) => (Object.assign(host, properties), page.api.settled());
  await update({ teams: teams(true), clicks: 0 });
  await update({ teams: teams(false) });

  find('a').click();
  await until(
    () => find('#second') && page.location.pathname !== url && !host.hasAttribute('aria-busy'),
  );
  await page.api.settled();
  expect(shown()).to.equal('ops a b web');

  page.history.back();
  await until(() => find('a'));
  await page.api.settled();
  expect(shown()).to.equal('ops a b web');
  // A page fetched anew would never have stamped the hidden branch.
  expect(page.document.querySelectorAll('input:disabled').length).to.equal(1);

  await update({ teams: teams(true).reverse() });
  find('button').click();
  expect([shown(), host.clicks, page.errors]).to.eql(['web c ops a b', 1, []]);
  expect([...page.document.querySelectorAll('input')].map(({ disabled }) => disabled)).to.eql([
    false,
    false,
  ]);
}

describe('going back', () => {
  it('through the history cache of htmx leaves one live copy', async () => {
    const next = await servePage(`<div id=second>${CONTENT}</div>`);
    const body = `<main><a href="${next}" hx-get="${next}" hx-target=main hx-push-url=true>next</a>${CONTENT}</main>`;
    await leaveAndReturn(await servePage(wholePage('htmx.org/dist/htmx.js', body)));
  });

  it('through the page cache of Turbo leaves one live copy', async () => {
    const turbo = '@hotwired/turbo/dist/turbo.es2017-umd.js';
    const next = await servePage(wholePage(turbo, `<div id=second>${CONTENT}</div>`));
    await leaveAndReturn(await servePage(wholePage(turbo, `<a href="${next}">next</a>${CONTENT}`)));
  });
});
