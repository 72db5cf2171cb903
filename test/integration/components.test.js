/* global host */
import { describe, it } from 'node:test';
import { KITS } from './kits.js';
import { ORDERS, usePages } from './support.js';

const shows = (binding, id = 'out') =>
  `<p id=${id} be-observant='{textContent: {ona: "${binding}", parseValAs: "string"}}'></p>`;

// These run in the page.
const ticks = () => [...host.querySelectorAll('.box')].map((box) => box.checked ?? box.selected);
const out = () => document.querySelector('#out').textContent;
const submitted = () =>
  [...new FormData(document.forms[0])].filter(([, value]) => value).map((entry) => entry.join('='));

describe('component libraries', () => {
  const openPage = usePages();

  for (const [name, kit] of Object.entries(KITS)) {
    let library;
    for (const order of ORDERS) {
      describe(`${name}, loaded ${order}`, () => {
        const open = (html, state) =>
          openPage({
            library: (library ??= kit.load()),
            order,
            html: (kit.head ?? '') + html,
            state,
          });

        for (const kind of ['checkbox', 'toggle']) {
          it(`binds a ${kind} to a boolean, and reads it by name`, async () => {
            const { click, expect, assign } = await open(
              kit[kind]('class=box name=ok be-bound', 'OK') + shows('ok'),
              { ok: true },
            );
            await expect(ticks, [true]);
            await expect(out, 'true');
            await click('.box');
            await expect(() => host.ok, false);
            await expect(out, 'false');
            await assign({ ok: true });
            await expect(ticks, [true]);
          });
        }

        it("gives an unset property the server's ticks, as an array", async () => {
          const box = (value, more = '') =>
            kit.checkbox(`class=box name=tags value=${value} ${more} be-bound`, value);
          const { click, expect, assign } = await open(
            `<form>${box('a')}${box('b', 'checked')}${box('c')}${shows('tags')}</form>`,
          );
          await expect(() => host.tags, ['b']);
          await click('.box');
          await expect(() => host.tags, ['b', 'a']);
          await expect(out, '["a","b"]');
          await assign({ tags: ['c'] });
          await expect(ticks, [false, false, true]);
          await expect(submitted, ['tags=c']);
        });

        it('ticks the right box when rows are reordered', async () => {
          const row = kit.checkbox(
            `class=box be-bound=picked be-observant='{value: "$item"}'`,
            'Row',
          );
          const { click, expect, assign } = await open(
            `<template be-repeated='{list: "all"}'>${row}</template>`,
            { all: ['a', 'b', 'c'], picked: ['a'] },
          );
          await expect(ticks, [true, false, false]);
          await assign({ all: ['c', 'b', 'a'] });
          await expect(ticks, [false, false, true]);
          await click('.box');
          await expect(() => host.picked, ['a', 'c']);
        });

        for (const [where, onHolder, onEach] of [
          ['once', 'be-bound=size', ''],
          ['on each', '', 'be-bound=size'],
        ]) {
          it(`binds radios with the attribute ${where}`, async () => {
            const { click, expect, assign } = await open(
              `<form>${kit.radios('size', onHolder, ['s', 'm', 'l'], onEach)}${shows('size')}</form>`,
              { size: 'm' },
            );
            await expect(submitted, ['size=m']);
            await click('.radio[value=l]');
            await expect(() => host.size, 'l');
            await expect(out, 'l');
            await assign({ size: 's' });
            await expect(submitted, ['size=s']);
            await expect(
              () => [...host.querySelectorAll('.radio')].map(({ value }) => value),
              ['s', 'm', 'l'],
            );
          });
        }

        it("keeps the host's text over the field's own, and hears each key", async () => {
          const { page, expect } = await open(
            `<form>${kit.input('id=field name=q value=sent be-bound')}${shows('q')}</form>`,
            { q: 'ab' },
          );
          await expect(submitted, ['q=ab']);
          await page.locator('#field input').click();
          await page.keyboard.press('End');
          await page.keyboard.type('cd');
          await expect(() => host.q, 'abcd');
          await expect(out, 'abcd');
        });

        // Ionic's fields take no part in a reset.
        if (!name.startsWith('Ionic')) {
          it('gives a field its own text again at a reset', async () => {
            const { page, expect, click } = await open(
              `<form>${kit.input('id=field name=q value=sent be-bound')}<button id=again type=reset>Reset</button></form>`,
            );
            for (const reset of [
              () => click('#again'),
              () => page.evaluate(() => document.forms[0].reset()),
            ]) {
              await page.locator('#field input').fill('typed');
              await expect(() => host.q, 'typed');
              await reset();
              await expect(
                () => host.q === document.querySelector('#field').value && host.q,
                'sent',
              );
            }
          });
        }

        it("gives an unset property the field's own text", async () => {
          const { expect } = await open(kit.input('name=q value=sent be-bound'));
          await expect(() => host.q, 'sent');
        });

        for (const binding of ['be-bound', 'be-observant="of size"']) {
          it(`keeps the value of a select whose options come late, with ${binding}`, async () => {
            const options = `<template be-repeated='{list: "sizes", key: ".", transform: {".option": {value: ".", textContent: "."}}}'>${kit.option('class=option')}</template>`;
            const { expect, assign } = await open(
              `<form>${kit.select(`name=size ${binding}`, options)}</form>`,
              { size: 'm' },
            );
            await expect(() => host.size, 'm');
            await assign({ sizes: ['s'] });
            await expect(() => host.size, 'm');
            await assign({ sizes: ['s', 'm'] });
            await expect(submitted, ['size=m']);
            await expect(() => host.size, 'm');
          });
        }

        it('hears a pick in a select', async () => {
          const options = ['s', 'm']
            .map((value) => kit.option(`value=${value}`, `Size ${value}`))
            .join('');
          const { page, expect } = await open(
            `<form>${kit.select('id=select name=size interface=popover be-bound', options)}</form>`,
            { size: 's' },
          );
          await expect(submitted, ['size=s']);
          await page.locator('#select').click();
          await page.getByText('Size m').locator('visible=true').last().click();
          await expect(() => host.size, 'm');
        });

        it('empties a field for null', async () => {
          const { expect, assign } = await open(
            `<form>${kit.input('id=field name=q be-bound')}</form>`,
            { q: 'a' },
          );
          await assign({ q: null });
          await expect(() => [host.q, new FormData(document.forms[0]).get('q') ?? ''], [null, '']);
        });

        if (kit.slider) {
          it("keeps a slider's value, whichever of value and maximum comes first", async () => {
            const { expect, assign } = await open(
              kit.slider(`id=slider be-bound=v be-observant='{max: "top"}'`),
              { v: 500, top: 1000 },
            );
            const state = () => [host.v, document.querySelector('#slider').value];
            await expect(state, [500, 500]);
            for (const change of [{ top: 100 }, { v: 700 }]) {
              await assign(change);
              await expect(() => host.v, change.v ?? 500);
            }
            await assign({ top: 1000 });
            await expect(state, [700, 700]);
          });
        }

        if (!name.includes('Ionic')) {
          it('marks the right option when options without keys are reordered', async () => {
            const options = `<template be-repeated='{list: "all", transform: {".option": {value: ".", textContent: "."}}}'>${kit.option('class=option')}</template>`;
            const { expect, assign } = await open(kit.select('be-bound=v', options), {
              v: 'a',
              all: ['a', 'b', 'c'],
            });
            const state = () => [
              host.v,
              ...[...host.querySelectorAll('.option')]
                .filter((one) => one.selected)
                .map((one) => one.value),
            ];
            await expect(state, ['a', 'a']);
            await assign({ all: ['c', 'b', 'a'] });
            await expect(state, ['a', 'a']);
          });
        }

        if (name === 'Material Web') {
          it("gives an unset property the server's choice", async () => {
            const { expect } = await open(
              `<form>${kit.select('name=v be-bound', kit.option('value=a') + kit.option('value=b selected'))}</form>`,
            );
            await expect(() => host.v, 'b');
            await expect(submitted, ['v=b']);
          });
        }

        if (/Shoelace|Awesome/.test(name)) {
          it('submits at Enter, past a hidden button and from a field that the key hides', async () => {
            const html = `<form><template be-switched='{if: "editing"}'>${kit.submit('', 'Save')}</template>
              <template be-switched='{if: "not busy"}'>${kit.input(`id=field name=q value=x be-noticed='{keydown: {prop: "busy", val: true}}'`)}${kit.submit('', 'Add')}</template></form>`;
            const { page, expect, assign } = await open(html, {
              editing: true,
              busy: false,
              sent: [],
            });
            await page.evaluate(() =>
              addEventListener(
                'submit',
                (event) => (
                  host.sent.push(new FormData(event.target).get('q')),
                  event.preventDefault()
                ),
              ),
            );
            for (let count = 1; count <= 5; count++) {
              await assign({ editing: false, busy: false });
              await page.locator('#field input').click();
              await page.keyboard.press('Enter');
              await expect(() => host.sent, Array(count).fill('x'));
            }
          });
        }

        it('selects all', async () => {
          const members =
            kit.checkbox('class=box name=a be-consensual-member be-bound', 'A') +
            kit.toggle('class=box name=b be-consensual-member be-bound', 'B');
          const { click, expect } = await open(
            kit.checkbox('class=box be-consensual', 'All') + members,
            { a: false, b: false },
          );
          await click('.box');
          await expect(() => [host.a, host.b], [true, true]);
          await click('[name=b]');
          await expect(ticks, [false, true, false]);
          await click('[name=b]');
          await expect(ticks, [true, true, true]);
        });

        it('neither validates nor submits the controls of a hidden branch', async () => {
          const fields =
            kit.input('name=empty required') +
            kit.input('name=q value=x') +
            kit.checkbox('name=ok value=y checked', 'OK') +
            kit.radios('size', 'be-bound', ['s', 'm']) +
            kit.radios('unset', 'required', ['a']);
          const html = `<form><template be-switched='{if: "open"}'>${fields}</template><input name=kept value=1><button>Send</button></form>`;
          const { page, expect, assign } = await open(html, { open: true, size: 'm' });
          const all = ['kept=1', 'ok=y', 'q=x', 'size=m'];
          const sorted = `(${submitted})().sort()`;
          await expect(sorted, all);
          await assign({ open: false });
          await expect(submitted, ['kept=1']);
          await page.evaluate(() =>
            addEventListener(
              'submit',
              (event) => ((host.sent = !event.defaultPrevented), event.preventDefault()),
            ),
          );
          await page.getByText('Send').click();
          await expect(() => host.sent, true);
          await assign({ open: true });
          await expect(sorted, all);
        });

        it('submits the fields that its own button hides', async () => {
          const button = kit.submit(
            `id=send be-noticed='{click: {prop: "busy", val: true}}'`,
            'Send',
          );
          const html = `<form><template be-switched='{if: "not busy"}'>${kit.input('name=q value=x')}${button}</template></form>`;
          const { page, expect } = await open(html, { busy: false });
          await expect(submitted, ['q=x']);
          await page.evaluate(() =>
            addEventListener(
              'submit',
              (event) => (
                (host.sent = new FormData(event.target).get('q')),
                event.preventDefault()
              ),
            ),
          );
          await page.locator('#send').click();
          await expect(
            () => [host.sent, document.querySelector('#send').checkVisibility()],
            ['x', false],
          );
        });

        if (name === 'Shoelace') {
          it('unlocks the page when an open dialog is hidden', async () => {
            const { page, expect, assign } = await open(
              `<template be-switched='{if: "on"}'><sl-dialog no-header>Hello</sl-dialog></template>`,
              { on: true },
            );
            await page.evaluate(() => host.lastChild.show());
            await assign({ on: false });
            await expect(
              () => [host.lastChild.open, getComputedStyle(document.body).overflow],
              [false, 'visible'],
            );
          });

          it('reads the field, not the icon of the same name', async () => {
            const { expect } = await open(
              `<sl-icon name=search library=none></sl-icon>${kit.input('name=search value=x')}${shows('search')}`,
            );
            await expect(out, 'x');
          });
        }
      });
    }
  }
});
