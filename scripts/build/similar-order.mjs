// Gzip writes repeated text as a reference to its last use, and a near reference takes fewer bits.

/** Texts are compared by their runs of this many characters. */
const RUN = 4;
/** At 0 the longest texts would win, and at 1 the shortest. */
const LENGTH_PENALTY = 0.8;

/**
 * Orders the items so that each one's text has much in common with the texts just before it. A run counts
 * half as much after `halfLife` more characters have been written.
 */
export function inSimilarOrder(items, textOf, halfLife = 1500) {
  const runs = new Map();
  const entries = items.map((item) => {
    const text = textOf(item);
    const entry = { item, length: text.length, runs: new Set(), score: 0 };
    for (let start = 0; start + RUN <= text.length; start++) {
      const key = text.slice(start, start + RUN);
      if (!runs.has(key)) runs.set(key, { holders: new Set(), recency: 0 });
      runs.get(key).holders.add(entry);
      entry.runs.add(runs.get(key));
    }
    entry.share = (entry.runs.size + 1) ** -LENGTH_PENALTY;
    return entry;
  });

  const left = new Set(entries);
  let written = 0;
  return entries.map(() => {
    const next = [...left].reduce((best, entry) => (entry.score > best.score ? entry : best));
    left.delete(next);
    written += next.length;
    // To raise the newest runs is the same as to lower all the others, and takes far fewer steps.
    // The number stays finite for 1.5 MB of text, after which the order is merely less good.
    const recency = 2 ** (written / halfLife);
    for (const run of next.runs) {
      // A run that many texts have is near in any order, so it counts for less.
      const gain = (recency - run.recency) / Math.sqrt(run.holders.size);
      for (const holder of run.holders) holder.score += gain * holder.share;
      run.recency = recency;
    }
    return next.item;
  });
}
