const WIDTH = 640;
const LEFT_MARGIN = 230;
const RIGHT_MARGIN = 56;
const TOP_MARGIN = 56;
const BAR_HEIGHT = 20;
const ROW_HEIGHT = 34;

/** The chart is an SVG with a bar for each everyday page, and a line at 1.0 for the peer. */
export function drawChart(ratios) {
  const largest = Math.max(1, ...ratios.map(({ ratio }) => ratio));
  const widthOf = (ratio) => Math.round((ratio / largest) * (WIDTH - LEFT_MARGIN - RIGHT_MARGIN));
  const height = TOP_MARGIN + ratios.length * ROW_HEIGHT;
  const peerX = LEFT_MARGIN + widthOf(1);
  const topOf = (row) => TOP_MARGIN + row * ROW_HEIGHT;
  const bars = ratios.map(
    ({ ratio }, row) =>
      `<rect x="${LEFT_MARGIN}" y="${topOf(row)}" width="${widthOf(ratio)}" height="${BAR_HEIGHT}" fill="#748ffc"/>`,
  );
  // A figure has a white outline, which keeps it legible where it crosses the peer's line.
  const labels = ratios.flatMap(({ page, peer, ratio }, row) => [
    `<text x="${LEFT_MARGIN - 10}" y="${topOf(row) + 15}" text-anchor="end"><tspan font-weight="700">${page}</tspan>, against ${peer}</text>`,
    `<text x="${LEFT_MARGIN + widthOf(ratio) + 6}" y="${topOf(row) + 15}" stroke="#fff" stroke-width="6" paint-order="stroke">${ratio.toFixed(2)}</text>`,
  ]);
  return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${height}" width="${WIDTH}" font-family="sans-serif" font-size="13">
<rect width="100%" height="100%" fill="#fff"/>
<text x="${WIDTH / 2}" y="20" text-anchor="middle" font-weight="700">be-kit's script time relative to a peer (lower is better)</text>
${bars.join('\n')}
<line x1="${peerX}" y1="${TOP_MARGIN - 8}" x2="${peerX}" y2="${height - 6}" stroke="#212529" stroke-dasharray="4 3"/>
<text x="${peerX}" y="${TOP_MARGIN - 13}" text-anchor="middle">peer: 1.0</text>
${labels.join('\n')}
</svg>
`;
}
