// These functions reduce the times of several steps to one ratio between two contenders.

/** Differences below this are noise, and nobody can feel them. */
const FLOOR_MS = 1;

/** The mean is the geometric mean of each step's ratio. A time under the floor counts as the floor. */
function meanRatio(times, baselineTimes, floor = FLOOR_MS) {
  const ratios = Object.keys(times).map(
    (step) => Math.max(floor, times[step]) / Math.max(floor, baselineTimes[step]),
  );
  return ratios.reduce((product, ratio) => product * ratio) ** (1 / ratios.length);
}

/** Each everyday page gets be-kit's mean ratio to that page's peer. */
export function everydayRatios(results) {
  return results.map(({ page, peer, times }) => ({
    page,
    peer,
    ratio: meanRatio(times['be-kit'], times[peer]),
  }));
}

/** The ratio compares two contenders of the rows section in one figure, `script` or `total`. */
export function rowsRatio(results, name, { baseline, figure, floor }) {
  const timesOf = (contender) =>
    Object.fromEntries(
      Object.entries(results[contender]).map(([operation, times]) => [operation, times[figure]]),
    );
  return meanRatio(timesOf(name), timesOf(baseline), floor);
}
