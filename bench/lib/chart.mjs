const WIDTH = 640;
const LABELS = 210;
const BAR = 14;
const GROUP = 42;
const TOP = 56;
const SERIES = [
  { figure: 'script', label: 'script', color: '#3b5bdb' },
  { figure: 'total', label: 'script and layout', color: '#91a7ff' },
];

/** A bar chart of the mean ratios, as SVG. */
export function drawChart(ratios) {
  const sorted = ratios.toSorted((one, other) => one.script - other.script);
  const unit =
    (WIDTH - LABELS - 56) / Math.max(...sorted.flatMap(({ script, total }) => [script, total]));
  const height = TOP + sorted.length * GROUP;
  const bars = sorted.flatMap((ratio, row) => [
    `<text x="${LABELS - 10}" y="${TOP + row * GROUP + 19}" text-anchor="end" font-weight="${ratio.name.startsWith('be-kit') ? 700 : 400}">${ratio.name}</text>`,
    ...SERIES.map(({ figure, color }, index) => {
      const y = TOP + row * GROUP + index * (BAR + 2);
      const width = Math.round(ratio[figure] * unit);
      return `<rect x="${LABELS}" y="${y}" width="${width}" height="${BAR}" fill="${color}"/><text x="${LABELS + width + 6}" y="${y + 12}">${ratio[figure].toFixed(2)}</text>`;
    }),
  ]);
  const legend = SERIES.map(({ label, color }, index) => {
    const x = LABELS + index * 80;
    return `<rect x="${x}" y="32" width="12" height="12" fill="${color}"/><text x="${x + 17}" y="43">${label}</text>`;
  });
  return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${height}" width="${WIDTH}" font-family="sans-serif" font-size="13">
<rect width="100%" height="100%" fill="#fff"/>
<text x="${LABELS}" y="20" font-weight="700">Time relative to hand-written DOM code (lower is better)</text>
${[...legend, ...bars].join('\n')}
</svg>
`;
}
