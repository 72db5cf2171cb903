// Turns results into Markdown tables.
import { OPERATIONS, OUR_PAGES } from './measure.mjs';

/** Differences below this are noise, and nobody can feel them. */
const FLOOR_MS = 1;

const fixed = (value, digits = 1) => value.toFixed(digits);

function table(head, lines) {
  const row = (cells) => `| ${cells.join(' | ')} |`;
  return [head, head.map((_, index) => (index ? '--:' : '---')), ...lines].map(row).join('\n');
}

const labelOf = (name) => OUR_PAGES[name] ?? name;

/** For each contender, the geometric mean of its ratios to hand-written code. */
export function meanRatios(rows) {
  const operations = Object.keys(OPERATIONS);
  const mean = (name, figure, floor) => {
    const timeOf = (contender, operation) => Math.max(floor, rows[contender][operation][figure]);
    const product = operations.reduce(
      (all, operation) => (all * timeOf(name, operation)) / timeOf('hand-written', operation),
      1,
    );
    return product ** (1 / operations.length);
  };
  return Object.keys(rows).map((name) => ({
    name: labelOf(name),
    script: mean(name, 'script', FLOOR_MS),
    total: mean(name, 'total', FLOOR_MS),
    unfloored: mean(name, 'script', 0),
  }));
}

function insertAndRemove(results) {
  const lines = Object.entries(results).map(([name, { insert, remove }]) => [
    name,
    fixed(insert),
    fixed(remove),
  ]);
  return table(['', 'insert, ms', 'remove, ms'], lines);
}

export const reports = {
  rows(results) {
    const means = meanRatios(results).map(({ name, script, total, unfloored }) => [
      name,
      ...[script, total, unfloored].map((ratio) => fixed(ratio, 2)),
    ]);
    const times = Object.entries(results).map(([name, byOperation]) => [
      labelOf(name),
      ...Object.values(byOperation).map(({ script }) => fixed(script)),
    ]);
    return [
      table(['mean ratio', 'script', 'with layout', 'script, no floor'], means),
      table(['script, ms', ...Object.values(OPERATIONS)], times),
    ].join('\n\n');
  },

  start: (results) =>
    table(
      ['', 'slow network, ms', 'no network delay, ms'],
      Object.entries(results).map(([name, { slow, fast }]) => [
        name,
        fixed(slow, 0),
        fixed(fast, 0),
      ]),
    ),

  size: (results) =>
    table(
      ['bytes', 'as it is', 'bundled alone'],
      Object.entries(results).map(([name, { download, bundled }]) => [
        name,
        ...[download, bundled].map((bytes) => bytes?.toLocaleString('en') ?? ''),
      ]),
    ),

  enhancing: insertAndRemove,
  bystander: insertAndRemove,
  memory: (results) =>
    table(
      ['', 'script heap, MB', "browser's heap, MB"],
      Object.entries(results).map(([name, { script, browser }]) => [
        labelOf(name),
        fixed(script / 1e6, 2),
        fixed(browser / 1e6, 2),
      ]),
    ),
  scale: (results) =>
    table(
      ['', '10,000 rows, ms', '100,000 rows, ms', 'ratio'],
      Object.entries(results).map(([name, { many, huge }]) => [
        labelOf(name),
        fixed(many),
        fixed(huge),
        fixed(huge / many),
      ]),
    ),
  bindings: ({ reads, change, search2000, search20000 }) =>
    table(
      ['', 'be-kit'],
      [
        ['one host change, ms', fixed(change, 2)],
        ['reads by 10,000 bindings on another property', reads],
        ['2,000 siblings search for a source, ms', fixed(search2000)],
        ['20,000 siblings, ms', fixed(search20000)],
        ['ratio', fixed(search20000 / search2000)],
      ],
    ),
};
