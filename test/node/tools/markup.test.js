import { describe, it } from 'node:test';
import { assertClean, assertFinds, switched } from './support.js';

const ELSE = `<template be-switched='{else: true}'></template>`;
const LONE_ELSE = ELSE.replace('be-', '▸be-');
const BAD = switched('{▸iff: true}');
const findsBad = (html) => assertFinds(html, 'unknown-option', /"iff"/);

describe('the checker on elements', () => {
  it('finds a behavior on the wrong element', () => {
    assertFinds('<p ▸be-bound=name></p>', 'wrong-element', /not on <p>/);
    assertFinds('<div ▸be-definitive></div>', 'bad-option', /tagName/);
    assertFinds('<p ▸be-observant></p>', 'bad-binding', /itemprop, name, id/, 'warning');
    assertClean(
      '<a-b be-bound=a be-definitive></a-b><p be-observant -title=h1></p><input be-bound id=a>',
    );
    assertClean(`<svg>${switched('{if: "a"}')}${ELSE}</svg>`);
  });

  it('finds an else with no branch before it', () => {
    for (const before of [
      '',
      `${switched('{}')}<hr>`,
      '<template></template>',
      `<p>${switched('{}')}</p>`,
    ])
      assertFinds(before + LONE_ELSE, 'lone-else', /right before it/);
    assertClean(`${switched('{}')} text <!-- note --> ${ELSE}${ELSE}`);
    assertClean(`<template data-cnt=2 be-switched='{}'></template><p></p><p></p>${ELSE}`);
  });

  it('finds a count that cannot be right', () => {
    assertFinds('<template ▸be-repeated data-cnt=2></template><p></p>', 'bad-count', /holds 1/);
    assertFinds('<template ▸be-switched data-cnt=-1></template>', 'bad-count', /whole number/);
  });

  it('looks in nested templates, shadow roots, fragments and the body tag', () => {
    findsBad(
      `<template be-repeated><template shadowrootmode=open><p>${BAD}</p></template></template>`,
    );
    findsBad(`<tr><td>${BAD}`);
    findsBad(`${'<span>'.repeat(10_000)}${BAD}`);
    assertFinds(`{% load x %}<html><body be-noticed='{a: ▸1}'>`, 'wrong-type', /"a"/);
    assertFinds(`<tr be-repeated='{▸lst: "a"}'></tr>`, 'unknown-option', /"list"/);
  });

  it('reports once for an element that the parser copies', () => {
    assertFinds(`<p><b be-noticed='{a: ▸1}'>one<p>two`, 'wrong-type', /"a"/);
  });

  it('leaves alone what a page would not enhance', () => {
    assertClean(
      `<div be-ignore>${BAD}</div><!-- ${BAD} --><textarea>${BAD}</textarea><script>${BAD}</script>`,
    );
  });
});

describe('the checker on names', () => {
  it('names the nearest behavior', () => {
    for (const [written, meant] of [
      ['be-swiched', 'be-switched'],
      ['data-be-bonud=a', 'data-be-bound'],
      ['be_noticed', 'be-noticed'],
      ['BE-CLAOK', 'be-cloak'],
      ['be-consensual-membr', 'be-consensual-member'],
      [`be-repeat='{list: "a"}'`, 'be-repeated'],
    ])
      assertFinds(`<p ▸${written}></p>`, 'unknown-behavior', new RegExp(`Did you mean "${meant}"`));
    assertFinds('<input be-bound="name" ▸be-notced>', 'unknown-behavior', /be-noticed/);
    assertFinds('▸<be-hvie></be-hvie>', 'unknown-behavior', /<be-hive>/, 'warning');
  });

  it("raises no error for other people's behaviors", () => {
    assertClean(`<p be-tooltip="{not: json" be-committed be-formidable data-be-lazy=1 beard></p>`);
    assertFinds('<p ▸be-observing="x"></p>', 'unknown-behavior', /be-observant/, 'warning');
    assertClean('<p be-observing="x"></p>', { allow: ['be-observing'] });
    assertClean(`<script>define({name: 'be-round'})</script><p be-round></p>`);
    assertClean('<be-observing></be-observing><p be-observing></p>');
    assertClean(
      `<input be-consensual='{memberAttr: "be-consensual-members"}'><input be-consensual-members>`,
    );
  });

  it('follows a renamed attribute, and lets go of the old name', () => {
    const shown = BAD.replace('be-switched', 'data-be-shown');
    findsBad(`${shown}<be-switched if-wants-to-be=Shown></be-switched><p be-switched=theirs></p>`);
    const hive = `<be-hive overrides='{"be-switched": {ifWantsToBe: "shown"}}'></be-hive>`;
    findsBad(`${hive}<p><template shadowrootmode=open><be-hive></be-hive>${shown}</template></p>`);
    assertClean('<be-switched if-wants-to-be=switch></be-switched><template be-switch></template>');
  });

  it('keeps a renaming to its root', () => {
    const activator = '<be-switched if-wants-to-be=shown></be-switched>';
    findsBad(`<p><template shadowrootmode=open>${activator}</template></p>${BAD}`);
    findsBad(
      `${activator}<p><template shadowrootmode=open><be-hive></be-hive>${BAD}</template></p>`,
    );
  });

  it('respects block and upgrade', () => {
    assertClean(`<be-hive overrides='{"be-switched": {block: true}}'></be-hive>${BAD}`);
    assertClean('<be-bound upgrade=input></be-bound><p be-bound=a></p>');
  });
});

describe('the checker on server templates', () => {
  for (const placeholder of [
    `{{ a|default('b') }}`,
    `{{{ a }}}`,
    `{% if a > 1 %}x{% endif %}`,
    `<%= a['b'] %>`,
    `<?php echo $a->b['c'] ?>`,
    `<?= "a" ?>`,
    `<!--#echo var="a" -->`,
  ]) {
    it(`skips a value with ${placeholder}, and checks the rest`, () => {
      findsBad(`${switched(`{if: ${placeholder}}`)}\n<p be-noticed=${placeholder}></p>${BAD}`);
      findsBad(BAD.replace(' ', ` id=${placeholder} ${placeholder} `));
      assertClean(
        `${placeholder}${ELSE}<template be-repeated data-cnt=9></template>${placeholder}`,
      );
    });
  }

  it('does not take the end of an attribute for the end of a placeholder', () => {
    assertFinds(`<p>{{</p>${switched('{if: {▸obsrve: "a"}}')}`, 'unknown-option', /observe/);
  });
});
