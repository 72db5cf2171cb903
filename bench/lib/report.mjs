// Turns results into Markdown tables.
import { OPERATIONS } from './measure.mjs';

/** Differences below this are noise, and nobody can feel them. */
const FLOOR_MS = 1;

const fixed = (value, digits = 1) => value.toFixed(digits);

function table(head, lines) {
  const row = (cells) => `| ${cells.join(' | ')} |`;
  return [head, head.map((_, index) => (index ? '--:' : '---')), ...lines].map(row).join('\n');
}

/** For each contender, the geometric mean of its ratios to hand-written code. */
export function meanRatios(rows) {
  const operations = Object.values(rows);
  const mean = (name, figure) => {
    const floored = (times) => Math.max(FLOOR_MS, times[figure]);
    const product = operations.reduce(
      (all, times) => (all * floored(times[name])) / floored(times['hand-written']),
      1,
    );
    return product ** (1 / operations.length);
  };
  return Object.keys(operations[0]).map((name) => ({
    name,
    script: mean(name, 'script'),
    total: mean(name, 'total'),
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
    const ratios = meanRatios(results);
    const lines = Object.entries(results).map(([operation, times]) => [
      OPERATIONS[operation],
      ...Object.values(times).map(({ script, total }) => `${fixed(script)} / ${fixed(total)}`),
    ]);
    const means = ratios.map(({ script, total }) => `**${fixed(script, 2)} / ${fixed(total, 2)}**`);
    return table(
      ['script / with layout, ms', ...ratios.map(({ name }) => name)],
      [...lines, ['**mean ratio**', ...means]],
    );
  },
  size: (results) =>
    table(
      ['', 'bytes'],
      Object.entries(results).map(([name, bytes]) => [name, bytes.toLocaleString('en')]),
    ),
  enhancing: insertAndRemove,
  bystander: insertAndRemove,
  memory: (results) =>
    table(
      ['', 'script heap, MB', "browser's heap, MB"],
      Object.entries(results).map(([name, { script, browser }]) => [
        name,
        fixed(script / 1e6, 2),
        fixed(browser / 1e6, 2),
      ]),
    ),
  scale: (results) =>
    table(
      ['', '10,000 rows, ms', '100,000 rows, ms', 'ratio'],
      Object.entries(results).map(([name, { many, huge }]) => [
        name,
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
