// A select-all changes many checkboxes at once. Those that share an array make one new array
// between them, where each would otherwise copy the last one's.
import { getOrCreate, isList } from '../../core/base/index.js';
import { readPlace } from '../../core/expression/index.js';
import { editing } from '../../core/controls/index.js';
import { slotOf } from './slot.js';
import type { TwoWay } from './two-way.js';

/** By the object that holds their array, and its key there. */
const gathered = new Map<unknown, Map<unknown, TwoWay[]>>();

/** Has a checkbox's change sent at the end of the edit that it is part of. Tells whether it is part of one. */
export function gather(twoWay: TwoWay): boolean {
  if (!editing.atEndOfEdit || !isList(readPlace(twoWay.place))) return false;
  const { holder, path } = slotOf(twoWay.place);
  const byKey = getOrCreate(gathered, holder, () => new Map());
  getOrCreate(byKey, path.at(-1), () => []).push(twoWay);
  editing.atEndOfEdit.add(sendGathered);
  return true;
}

function sendGathered(): void {
  const groups = [...gathered.values()].flatMap((byKey) => [...byKey.values()]);
  gathered.clear();
  for (const boxes of groups) boxes[0]!.sendTicks(boxes);
}
