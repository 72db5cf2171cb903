// This module decides which existing row each item gets, and which rows need not move. A pairing is
// an array that holds, for each item in the new list, the old position of its row.
/** Takes the place of an old position for an item that has no row yet. */
export const NEW = -1;

/** Returns, for each new key, the position of the old row with that key. No row is used twice. */
export function pairByKey(rows: { key: unknown }[], keys: unknown[]): number[] {
  const oldPositions = new Array<number>(keys.length).fill(NEW);
  const shift = rows.length - keys.length;
  // Rows whose distance from the start or from the end is unchanged are paired first, so that they
  // stay in place even if keys are duplicated.
  let start = 0;
  let end = keys.length;
  for (; start < end && start < rows.length && rows[start]!.key === keys[start]; start++)
    oldPositions[start] = start;
  for (
    ;
    end > start && end + shift > start && rows[end - 1 + shift]!.key === keys[end - 1];
    end--
  ) {
    oldPositions[end - 1] = end - 1 + shift;
  }

  const firstWithKey = new Map<unknown, number>();
  const nextWithSameKey = new Array<number>(rows.length);
  for (let position = end + shift - 1; position >= start; position--) {
    const { key } = rows[position]!;
    if (position < end && key === keys[position]) {
      oldPositions[position] = position;
    } else {
      nextWithSameKey[position] = firstWithKey.get(key) ?? NEW;
      firstWithKey.set(key, position);
    }
  }
  for (let index = start; index < end && firstWithKey.size; index++) {
    const position = oldPositions[index] === NEW ? (firstWithKey.get(keys[index]) ?? NEW) : NEW;
    if (position === NEW) continue;
    oldPositions[index] = position;
    firstWithKey.set(keys[index], nextWithSameKey[position]!);
  }
  return oldPositions;
}

export function pairByPosition(oldLength: number, newLength: number): number[] {
  return Array.from({ length: newLength }, (_, index) => (index < oldLength ? index : NEW));
}

/**
 * Flags the largest set of rows that need not move, which is a longest increasing subsequence of
 * the old positions. The row with the old position `pinned` is included, if it is still in the
 * list.
 */
export function findStaying(oldPositions: number[], pinned: number): boolean[] {
  const pinnedIndex = pinned === NEW ? -1 : oldPositions.indexOf(pinned);
  /** For each length, the index that ends the subsequence of that length with the lowest end. */
  const ends: number[] = [];
  const previous = new Array<number>(oldPositions.length);
  for (let index = 0; index < oldPositions.length; index++) {
    const oldPosition = oldPositions[index]!;
    const crossesPinned = pinnedIndex >= 0 && index < pinnedIndex !== oldPosition < pinned;
    if (oldPosition === NEW || crossesPinned) continue;
    let high = ends.length;
    let low = 0;
    while (low < high) {
      const middle = (low + high) >> 1;
      if (oldPositions[ends[middle]!]! < oldPosition) low = middle + 1;
      else high = middle;
    }
    previous[index] = low ? ends[low - 1]! : -1;
    ends[low] = index;
  }
  const staying = new Array<boolean>(oldPositions.length).fill(false);
  for (let index = ends.at(-1) ?? -1; index >= 0; index = previous[index]!) staying[index] = true;
  return staying;
}
