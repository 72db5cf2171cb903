/** Edits between two names, with a swap of neighbors as one. Case and dashes are free. */
export function distance(one: string, other: string): number {
  const [from, to] = [plain(one), plain(other)];
  const rows = [Array.from({ length: to.length + 1 }, (_, column) => column)];
  for (let row = 1; row <= from.length; row++) {
    const [above, costs] = [rows[row - 1]!, [row]];
    for (let column = 1; column <= to.length; column++) {
      const isSwap = from[row - 1] === to[column - 2] && from[row - 2] === to[column - 1];
      costs[column] = Math.min(
        above[column]! + 1,
        costs[column - 1]! + 1,
        above[column - 1]! + Number(from[row - 1] !== to[column - 1]),
        isSwap ? rows[row - 2]![column - 2]! + 1 : Infinity,
      );
    }
    rows.push(costs);
  }
  return rows[from.length]![to.length]!;
}

/** The candidate that a slip of the keyboard could have turned into the name. */
export function nearest(name: string, candidates: string[]): string | undefined {
  let best: string | undefined;
  let bestCost = Infinity;
  for (const candidate of candidates) {
    const allowed = Math.max(1, Math.floor(candidate.length / 3));
    if (Math.abs(plain(name).length - plain(candidate).length) > allowed) continue;
    const cost = distance(name, candidate);
    if (cost <= allowed && cost < candidate.length && cost < bestCost)
      [best, bestCost] = [candidate, cost];
  }
  return best;
}

function plain(name: string): string {
  return name.toLowerCase().replace(/[-_]/g, '');
}
