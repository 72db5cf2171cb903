// The checker's tree, held against Chromium's and against what the library does in it.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { loadModule } from '../../../scripts/build/load-module.mjs';
import { useSite } from '../support/browser.js';
import { assertClean, assertFinds, checkHtml } from './support.js';

const { Markup, childrenOf } = await loadModule('src/tools/checker/markup.ts');

const BAD = `be-noticed="{a: ▸}"`;
const findsBad = (html) => assertFinds(html, 'bad-json', /be-noticed/);

describe('the checker on tags that a parser drops or moves', () => {
  const site = useSite();

  it('looks at every start tag', () => {
    for (const html of [
      `<select><button ${BAD}></button></select>`,
      `<table><td><select><option><span ${BAD}>`,
      `<!-- goes in the <body> --><tr ${BAD}>`,
      `<script>'<html>'</script><p title="<head>"></p><td ${BAD}>`,
      `<h2>Rows</h2><tr><td ${BAD}>`,
      `<body><tr ${BAD}>`,
      `<col><div ${BAD}>`,
      `<form><form ${BAD}>`,
      `text<html ${BAD}>`,
      `<p></p><body ${BAD}>`,
      `<table><div ${BAD}>`,
    ])
      findsBad(html);
  });

  it('keeps rows side by side when their table is in another file', () => {
    assertClean('<h2></h2><tr be-switched="@a"><td><p>a<td>b<tr be-switched="else"><td>c');
    assertClean('<h2></h2><tr be-switched="@a"><td><p>a</td></tr><tr be-switched="else"></tr>');
    assertFinds('<h2></h2><tr></tr><tr ▸be-switched="else"></tr>', 'lone-else', /right before/);
  });

  it('builds what Chromium builds within a select', async () => {
    const tags = 'option optgroup button div span p hr input template textarea datalist'.split(' ');
    const piece = fc.constantFrom(...tags.flatMap((tag) => [`<${tag}>`, `</${tag}>`]), '</select>');
    const around = fc.constantFrom('', '<p>', '<div>', '<table><tr><td>', '<button>');
    const pages = fc
      .sample(fc.tuple(around, fc.array(piece, { maxLength: 8 })), { seed: 4, numRuns: 3000 })
      .map(([before, pieces]) => `<!doctype html><body>${before}<select>${pieces.join('')}<i>`);
    const page = await site.browser.newPage();
    const expected = await page.evaluate((all) => {
      const outline = (parent) =>
        [...(parent.content ?? parent).children].map((one) => `${one.localName}(${outline(one)})`);
      return all.map((html) => `${outline(new DOMParser().parseFromString(html, 'text/html'))}`);
    }, pages);
    const outline = (parent) => childrenOf(parent).map((one) => `${one.tagName}(${outline(one)})`);
    pages.forEach((html, at) =>
      assert.equal(`${outline(new Markup(html).root)}`, expected[at], html),
    );
  });

  it('agrees with the library on rows directly in a table', async () => {
    const row = '<tr><td></td></tr>';
    const list = (count) => `<template be-repeated="rows" data-cnt="${count}">${row}</template>`;
    const branch = (value, count = 0) =>
      `<template be-switched="${value}" data-cnt="${count}">${row}</template>`;
    for (const [content, errors] of [
      [list(2) + row + row, 0],
      [`<caption></caption><thead></thead>${list(3)}${row.repeat(3)}<tfoot></tfoot>`, 0],
      [branch('open', 3) + list(2) + row + row, 0],
      [branch('open', 1) + row + branch('else'), 0],
      [branch('open') + branch('else', 2) + row + row, 0],
      [`${list(3)}${row}${row}<tfoot></tfoot><tfoot></tfoot>`, 1],
      [branch('open', 1) + row + row + branch('else'), 1],
      [`${branch('open')}<tr be-switched="else"></tr>`, 1],
    ]) {
      const html = `<table data-is-hostish>${content}</table>`;
      const page = await site.browser.newPage();
      await page.goto(`${site.origin}/demo/`);
      const reported = await page.evaluate(async (markup) => {
        const { settled } = await import('/dist/be-kit.js');
        let count = 0;
        document.addEventListener('be-error', () => count++);
        document.body.innerHTML = markup;
        await settled();
        return count;
      }, html);
      await page.close();
      assert.deepEqual([checkHtml(html).length, reported], [errors, errors], html);
    }
  });
});
