// A form reset, a select-all or a script may change many controls in a row. This module sends such
// changes together once they are complete, so that none is mistaken for a newer value of the data.
import { drain, getOrCreate, isList } from '../../core/base/index.js';
import { isConnected } from '../../core/dom/index.js';
import { beforeNextRound } from '../../core/updates/index.js';
import { isMorphing } from '../../core/ownership/index.js';
import { readPlace } from '../../core/expression/index.js';
import { editing, isSettling, readControl } from '../../core/controls/index.js';
import { slotOf } from './slot.js';
import type { TwoWay } from './two-way.js';

const pending = new Set<TwoWay>();

/**
 * Sends the control's entry when the running script or `asOneEdit` call has ended, if the entry has
 * changed and the data has not. With `isCertain`, only later changes to the data count.
 */
export function sendSoon(twoWay: TwoWay, isCertain?: boolean): void {
  if (isCertain) twoWay.outrankData();
  pending.add(twoWay);
  editing.atEndOfEdit?.add(sendPending);
  beforeNextRound(sendPending);
}

function sendPending(): void {
  /** Holds the checkboxes that share a list, by the object that has the list and by its key. */
  const byHolder = new Map<unknown, Map<unknown, TwoWay[]>>();
  const groups: TwoWay[][] = [];
  for (const twoWay of drain(pending)) {
    const { control, controller } = twoWay;
    // A morph may have changed the control, and then removed it.
    if (!twoWay.isRunning || !isConnected(control) || isMorphing(control) || isSettling(control))
      continue;
    controller.guard(() => {
      if (!twoWay.findUnsentChange()) return;
      const { holder, path } = slotOf(twoWay.place);
      const key = twoWay.isBox && isList(readPlace(twoWay.place)) ? path.at(-1) : twoWay;
      const byKey = getOrCreate(byHolder, holder, () => new Map());
      if (getOrCreate(byKey, key, () => []).push(twoWay) === 1) groups.push(byKey.get(key)!);
    });
  }
  // Radios with no name each send their own state, and the checked one must have the last word.
  const isOn = ([first]: TwoWay[]) => Number(!!readControl(first!.control));
  for (const group of groups.sort((one, other) => isOn(one) - isOn(other)))
    group[0]!.controller.guard(() => sendTogether(group));
}

/** Sends one control's entry, or the states of checkboxes that share a list in a single write. */
function sendTogether(group: TwoWay[]): void {
  const first = group[0]!;
  const ticks = first.isBox ? group.map(({ field }) => field.tickFor(field.read())) : undefined;
  first.send(undefined, undefined, ticks);
  for (const other of group.slice(1)) other.noteSent(other.field.read(), first.stored);
}
