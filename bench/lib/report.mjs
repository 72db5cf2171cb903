// Turns results into Markdown tables.
import { OPERATIONS, OUR_PAGES } from './measure.mjs';
import { everydayRatios, rowsRatio } from './ratios.mjs';

const ROWS_RATIO_COLUMNS = [
  { heading: 'script', baseline: 'hand-written', figure: 'script' },
  { heading: 'with layout', baseline: 'hand-written', figure: 'total' },
  { heading: 'script, no floor', baseline: 'hand-written', figure: 'script', floor: 0 },
  { heading: 'script, to lit-html', baseline: 'lit-html', figure: 'script' },
];

const fixed = (value, digits = 1) => value.toFixed(digits);

/** The first `textColumns` columns are aligned left, and the others, which hold figures, right. */
function table(head, lines, textColumns = 1) {
  const row = (cells) => `| ${cells.join(' | ')} |`;
  const alignments = head.map((_, index) => (index < textColumns ? '---' : '--:'));
  return [head, alignments, ...lines].map(row).join('\n');
}

const labelOf = (name) => OUR_PAGES[name] ?? name;

function insertAndRemove(results, lastLines = []) {
  const lines = Object.entries(results).map(([name, { insert, remove }]) => [
    name,
    fixed(insert),
    fixed(remove),
  ]);
  return table(['', 'insert, ms', 'remove, ms'], [...lines, ...lastLines]);
}

export const reports = {
  everyday(results) {
    const ratios = everydayRatios(results).map(({ page, peer, ratio }) => [
      page,
      peer,
      fixed(ratio, 2),
    ]);
    const steps = results.flatMap(({ page, peer, times }) =>
      Object.keys(times[peer]).map((step) => [
        page,
        step,
        peer,
        fixed(times['be-kit'][step]),
        fixed(times[peer][step]),
      ]),
    );
    return [
      table(['page', 'peer', "be-kit's ratio to the peer"], ratios, 2),
      table(['page', 'step', 'peer', 'be-kit, ms', 'peer, ms'], steps, 3),
    ].join('\n\n');
  },

  rows(results) {
    const columns = ROWS_RATIO_COLUMNS.filter(({ baseline }) => baseline in results);
    const means = Object.keys(results).map((name) => [
      labelOf(name),
      ...columns.map((column) => fixed(rowsRatio(results, name, column), 2)),
    ]);
    const times = Object.entries(results).map(([name, byOperation]) => [
      labelOf(name),
      ...Object.values(byOperation).map(({ script }) => fixed(script)),
    ]);
    return [
      table(['mean ratio', ...columns.map(({ heading }) => heading)], means),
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

  enhancing(results) {
    const ratios = ['insert', 'remove'].map((step) =>
      fixed(results['be-kit'][step] / results.stimulus[step], 2),
    );
    return insertAndRemove(results, [["be-kit's ratio to stimulus", ...ratios]]);
  },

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
