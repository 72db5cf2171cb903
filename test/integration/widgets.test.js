/* global host, jQuery, TomSelect, flatpickr, React, ReactDOM */
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { ORDERS, blockOf, bundle, usePages } from './support.js';

const asGlobal = (name, from) => bundle(`import library from '${from}'; window.${name} = library;`);
const OPTIONS = '<option>a</option><option>b</option><option>c</option>';

describe('other libraries', () => {
  const openPage = usePages();

  for (const order of ORDERS) {
    describe(`jQuery, loaded ${order}`, () => {
      const library = asGlobal('jQuery', 'jquery');
      const edits = [
        [`<input be-bound=x>`, 'a', (field) => field.val('b'), 'b'],
        [`<select be-bound=x>${OPTIONS}</select>`, 'b', (field) => field.val('c'), 'c'],
        [
          `<select be-bound=x>${OPTIONS}</select>`,
          'b',
          (field) => field.val('c').addClass('done').trigger('change'),
          'c',
        ],
        [
          `<select be-bound=x>${OPTIONS}</select>`,
          'b',
          (field) => field.append('<option>d</option>').val('d'),
          'd',
        ],
        [
          `<select be-bound=x>${OPTIONS}</select>`,
          'b',
          (field) => field.append(new Option('d', 'd', true, true)),
          'd',
        ],
        [
          `<select be-bound=x>${OPTIONS}</select>`,
          'b',
          (field) => field.prop('selectedIndex', 0),
          'a',
        ],
        [
          `<select be-bound=x multiple>${OPTIONS}</select>`,
          ['a'],
          (field) => field.val(['b', 'c']),
          ['b', 'c'],
        ],
        [`<input type=checkbox be-bound=x>`, false, (field) => field.prop('checked', true), true],
        [`<input type=checkbox be-bound=x>`, false, (field) => field.attr('checked', true), true],
        [`<input type=checkbox be-bound=x>`, false, (field) => field.trigger('click'), true],
        [
          ['a', 'b'].map((value) => `<input type=radio name=x value=${value} be-bound>`).join(''),
          'a',
          (field) => field.val(['b']),
          'b',
        ],
      ];
      it('makes edits, with no event', async () => {
        const html = edits
          .map(([markup]) => `<form><p data-is-hostish>${markup}</p></form>`)
          .join('');
        const { page, expect } = await openPage({ library, order, html });
        for (const [at, [, x, edit]] of edits.entries()) {
          await page.evaluate(
            ([at, x]) => ((host.querySelectorAll('p')[at].x = x), window.beKit.settled()),
            [at, x],
          );
          await page.evaluate(`void (${edit})(jQuery('#host p').eq(${at}).children())`);
        }
        await expect(
          () => [...host.querySelectorAll('p')].map(({ x }) => x),
          edits.map((edit) => edit[3]),
        );
      });

      it('serializes what a form showed when it was submitted, and not a hidden branch', async () => {
        const html = `<form be-noticed='{submit: {prop: "busy", val: true}}'>
          <template be-switched='{if: "not busy"}'><input name=q></template><button>Send</button></form>`;
        const { page, expect } = await openPage({ library, order, html, state: { busy: false } });
        await page.evaluate(
          () =>
            void jQuery(document).on(
              'submit',
              ({ target }) => !(host.sent = jQuery(target).serialize()),
            ),
        );
        await page.locator('input').click();
        await page.keyboard.type('x\n');
        await expect(() => [host.sent, jQuery('form').serialize()], ['q=x', '']);
      });
    });

    describe(`tom-select, loaded ${order}`, () => {
      const library = asGlobal('TomSelect', 'tom-select');

      it('is bound both ways, and hides with its wrapper, as the docs have it', async () => {
        const html = blockOf('other-libraries.md', '<select');
        const { page, expect, assign, warnings } = await openPage({
          library,
          order,
          html: html.replace(' data-is-hostish', ''),
          state: { size: 'm', isOpen: true },
        });
        await page.evaluate(
          `{ const { enhance } = beKit; ${blockOf('other-libraries.md', 'new TomSelect')} }`,
        );
        await page.locator('.ts-control').click();
        await page.locator('.ts-dropdown [data-value=l]').click();
        await expect(() => host.size, 'l');
        await assign({ size: 's' });
        await expect(
          () => [host.size, host.querySelector('.ts-control .item').textContent],
          ['s', 'Small'],
        );
        await assign({ isOpen: false });
        await expect(() => host.querySelector('.ts-wrapper').checkVisibility(), false);
        assert.deepEqual(warnings, []);
      });

      it('gets a warning at the top level of a branch', async () => {
        const html = `<template be-switched='{if: true}'><select>${OPTIONS}</select></template>`;
        const { page, warnings } = await openPage({ library, order, html });
        await page.evaluate(() => void new TomSelect('select'));
        await page.evaluate(() => window.beKit.settled());
        assert.match(
          warnings.join(),
          /be-switched on <template>: .* after <select.*Wrap the control/,
        );
      });
    });

    describe(`flatpickr, loaded ${order}`, () => {
      const library = asGlobal('flatpickr', 'flatpickr');
      it('gives its pick to the host, and gets a warning for its second field', async () => {
        const html = `<template be-switched='{if: true}'><input be-bound=day></template>`;
        const { page, expect, warnings } = await openPage({
          library,
          order,
          html,
          state: { day: '2027-01-10' },
        });
        await page.evaluate(() => void flatpickr('input', { altInput: true }));
        await page.locator('input[type=text]').click();
        await page.getByLabel('January 12, 2027').click();
        await expect(() => host.day, '2027-01-12');
        assert.match(warnings.join(), /Wrap the control/);
      });
    });

    describe(`DOMPurify, loaded ${order}`, () => {
      const library = asGlobal('DOMPurify', 'dompurify');
      const comment = `<p data-be-noticed='{x: {fn: "wipe", doInit: true}}' data-switched-off data-cnt=1 itemprop=price
        be-observant="of secret" enh-by-be-observant="of secret" -value=x>Hello</p><input name=q id=q value=posing>
        <template><b>t</b></template><be-hive></be-hive><x-card></x-card><!--bk:x--><mark data-searching-found data-is-hostish>m</mark>`;

      async function insert(clean) {
        const opened = await openPage({
          library,
          order,
          html: '<article></article><p id=out be-observant="of @q">none</p>',
        });
        await opened.page.evaluate(`(async () => {
          host.wipe = () => (host.wiped = true);
          const article = host.firstChild, untrusted = ${JSON.stringify(comment)};
          ${clean}
        })()`);
        return opened;
      }

      it('lets a behavior through by default', async () => {
        const { expect } = await insert('article.innerHTML = DOMPurify.sanitize(untrusted);');
        await expect(() => host.wiped, true);
      });

      it('lets nothing of ours through with the configuration in the docs', async () => {
        const { page, expect } = await insert(blockOf('security.md', 'DOMPurify.sanitize'));
        await expect(() => [host.wiped, host.lastChild.textContent], [undefined, 'none']);
        assert.equal(
          (await page.locator('article').innerHTML()).replace(/\s+/g, ' '),
          '<p>Hello</p><input value="posing" id="user-content-q" name="user-content-q"> <mark>m</mark>',
        );
      });
    });

    describe(`React, loaded ${order}`, () => {
      const library = bundle(
        `import * as React from 'react'; import * as ReactDOM from 'react-dom/client'; Object.assign(window, { React, ReactDOM });`,
      );
      it('rewrites, moves and removes text that a search has marked', async () => {
        const { page, expect } = await openPage({
          library,
          order,
          html: `<div be-searching='{forText: "an"}'></div>`,
        });
        await page.evaluate(() => {
          const root = ReactDOM.createRoot(host.firstChild);
          const word = (text) => React.createElement(React.Fragment, { key: text }, text);
          host.render = (first, rest) =>
            root.render(React.createElement('p', null, first, rest.map(word)));
        });
        for (const [first, rest, marks] of [
          ['Banana', ['ant', 'mango'], 4],
          ['Kiwi', ['mango', 'ant'], 2],
          ['', ['mango'], 1],
          ['ananas', [], 2],
        ]) {
          await page.evaluate(([first, rest]) => host.render(first, rest), [first, rest]);
          await expect(
            () => [host.textContent, host.querySelectorAll('mark').length],
            [first + rest.join(''), marks],
          );
        }
      });
    });
  }
});
