// A "select all" checkbox changes many checkboxes at once. This module collects the changes of the
// checkboxes that share an array, so that the array is copied once instead of once per checkbox.
import { getOrCreate, isList } from '../../core/base/index.js';
import { readPlace } from '../../core/expression/index.js';
import { editing } from '../../core/controls/index.js';
import { slotOf } from './slot.js';
import type { TwoWay } from './two-way.js';

/** Holds the changed checkboxes, by the object that has their array and by the array's key. */
const gathered = new Map<unknown, Map<unknown, TwoWay[]>>();

/**
 * Postpones sending a checkbox's change until the running `asOneEdit` call ends. Returns false if
 * no such call is running, or if the checkbox is not bound to a list.
 */
export function deferToEndOfEdit(twoWay: TwoWay): boolean {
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
