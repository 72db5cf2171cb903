import assert from 'node:assert/strict';
import { loadModule } from '../../../scripts/build/load-module.mjs';

export const { checkHtml } = await loadModule('src/tools/checker/check.ts');

/** Asserts one problem, at the `▸` in the markup. `advice` is matched against its message and suggestion. */
export function assertFinds(marked, code, advice, severity = 'error') {
  const before = marked.slice(0, marked.indexOf('▸')).split(/\r\n?|\n/);
  const problems = checkHtml(marked.replace('▸', ''));
  assert.deepEqual(
    problems.map((one) => [one.line, one.column, one.severity, one.code]),
    [[before.length, before.at(-1).length + 1, severity, code]],
    `${marked}\n${JSON.stringify(problems, undefined, 2)}`,
  );
  assert.match(`${problems[0].message} ${problems[0].suggestion}`, advice);
}

export function assertClean(html, options) {
  assert.deepEqual(checkHtml(html, options), [], html);
}

export const switched = (value) => `<template be-switched='${value}'></template>`;
export const repeated = (value) => `<li be-repeated='${value}'></li>`;
export const observant = (value) => `<a be-observant='${value}'></a>`;
export const noticed = (value) => `<button be-noticed='${value}'></button>`;
