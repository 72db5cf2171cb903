/** In a list of sources: the item has no row yet. */
export const NEW = -1;

/** For each new key, the position of the old row that had it. Equal keys pair up in order. */
export function pairByKey(oldKeys: unknown[], newKeys: unknown[]): Int32Array {
  const sources = new Int32Array(newKeys.length).fill(NEW);
  let start = 0;
  for (
    ;
    start < oldKeys.length && start < newKeys.length && oldKeys[start] === newKeys[start];
    start++
  )
    sources[start] = start;
  if (start === oldKeys.length || start === newKeys.length) return sources;

  const firstWithKey = new Map<unknown, number>();
  const nextWithSameKey = new Int32Array(oldKeys.length);
  for (let position = oldKeys.length - 1; position >= start; position--) {
    nextWithSameKey[position] = firstWithKey.get(oldKeys[position]) ?? NEW;
    firstWithKey.set(oldKeys[position], position);
  }
  for (let index = start; index < newKeys.length; index++) {
    const position = firstWithKey.get(newKeys[index]) ?? NEW;
    if (position === NEW) continue;
    sources[index] = position;
    firstWithKey.set(newKeys[index], nextWithSameKey[position]!);
  }
  return sources;
}

export function pairByPosition(oldLength: number, newLength: number): Int32Array {
  return new Int32Array(newLength).map((_, index) => (index < oldLength ? index : NEW));
}

/**
 * Flags the most rows that can stay where they are: a longest run whose old positions increase.
 * The row from old position `pinned` is among them, if it is still in the list.
 */
export function findStaying(sources: Int32Array, pinned: number): Uint8Array {
  const pinnedIndex = pinned === NEW ? -1 : sources.indexOf(pinned);
  /** For each length, the index that ends the best run of that length. */
  const ends: number[] = [];
  const previous = new Int32Array(sources.length);
  for (let index = 0; index < sources.length; index++) {
    const source = sources[index]!;
    const crossesPinned = pinnedIndex >= 0 && index < pinnedIndex !== source < pinned;
    if (source === NEW || crossesPinned) continue;
    let high = ends.length;
    // Most rows are in order, and need no search.
    let low = high && sources[ends[high - 1]!]! < source ? high : 0;
    while (low < high) {
      const middle = (low + high) >> 1;
      if (sources[ends[middle]!]! < source) low = middle + 1;
      else high = middle;
    }
    previous[index] = low ? ends[low - 1]! : -1;
    ends[low] = index;
  }
  const staying = new Uint8Array(sources.length);
  for (let index = ends.at(-1) ?? -1; index >= 0; index = previous[index]!) staying[index] = 1;
  return staying;
}
