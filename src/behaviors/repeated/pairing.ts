/** In a list of sources: the item has no row yet. */
export const NEW = -1;

/** For each new key, the position of the old row that had it. Each row is taken once. */
export function pairByKey(rows: { key: unknown }[], keys: unknown[]): number[] {
  const sources = new Array<number>(keys.length).fill(NEW);
  const shift = rows.length - keys.length;
  // Of rows with equal keys, those that are as far from the start, or from the end, as before stay.
  let start = 0;
  let end = keys.length;
  for (; start < end && start < rows.length && rows[start]!.key === keys[start]; start++)
    sources[start] = start;
  for (
    ;
    end > start && end + shift > start && rows[end - 1 + shift]!.key === keys[end - 1];
    end--
  ) {
    sources[end - 1] = end - 1 + shift;
  }

  const firstWithKey = new Map<unknown, number>();
  const nextWithSameKey = new Array<number>(rows.length);
  for (let position = end + shift - 1; position >= start; position--) {
    const { key } = rows[position]!;
    if (position < end && key === keys[position]) {
      sources[position] = position;
    } else {
      nextWithSameKey[position] = firstWithKey.get(key) ?? NEW;
      firstWithKey.set(key, position);
    }
  }
  for (let index = start; index < end && firstWithKey.size; index++) {
    const position = sources[index] === NEW ? (firstWithKey.get(keys[index]) ?? NEW) : NEW;
    if (position === NEW) continue;
    sources[index] = position;
    firstWithKey.set(keys[index], nextWithSameKey[position]!);
  }
  return sources;
}

export function pairByPosition(oldLength: number, newLength: number): number[] {
  return Array.from({ length: newLength }, (_, index) => (index < oldLength ? index : NEW));
}

/**
 * Flags the most rows that can stay where they are: a longest run whose old positions increase.
 * The row from old position `pinned` is among them, if it is still in the list.
 */
export function findStaying(sources: number[], pinned: number): boolean[] {
  const pinnedIndex = pinned === NEW ? -1 : sources.indexOf(pinned);
  /** For each length, the index that ends the best run of that length. */
  const ends: number[] = [];
  const previous = new Array<number>(sources.length);
  for (let index = 0; index < sources.length; index++) {
    const source = sources[index]!;
    const crossesPinned = pinnedIndex >= 0 && index < pinnedIndex !== source < pinned;
    if (source === NEW || crossesPinned) continue;
    let high = ends.length;
    let low = 0;
    while (low < high) {
      const middle = (low + high) >> 1;
      if (sources[ends[middle]!]! < source) low = middle + 1;
      else high = middle;
    }
    previous[index] = low ? ends[low - 1]! : -1;
    ends[low] = index;
  }
  const staying = new Array<boolean>(sources.length).fill(false);
  for (let index = ends.at(-1) ?? -1; index >= 0; index = previous[index]!) staying[index] = true;
  return staying;
}
