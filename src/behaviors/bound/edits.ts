// This module decides which changes to a bound control are edits. An edit is an event of the control,
// a script's change to the control, or a form reset. What a browser or a morph does is none.
import { isObject, kebabCase, toArray, toText } from '../../core/base/index.js';
import { isCustom } from '../../core/dom/index.js';
import type { Stop } from '../../core/messages/index.js';
import { isMorphing } from '../../core/ownership/index.js';
import { watch } from '../../core/watching/index.js';
import {
  CUSTOM,
  Change,
  editEventsOf,
  editing,
  isRadio,
  isSettling,
  kindOf,
  missingOptions,
  readControl,
  restoration,
  watchControl,
  watchGroupOf,
} from '../../core/controls/index.js';
import { sendAfterPause } from './debounce.js';
import { holdsEarlyEntry } from './early-entries.js';
import { isSame } from './field.js';
import { forgetTyping, noteTyping } from './morphs.js';
import { sendSoon } from './pending.js';
import { State, type TwoWay } from './two-way.js';

export function listenForEdits(twoWay: TwoWay): void {
  const { controller, control, options } = twoWay;
  const { prop, on } = options;
  // `watchControl` reports the events of built-in controls. A custom element is listened to in the
  // bubbling phase instead, because it may update its value from the same event.
  const isBuiltIn = !prop && !isCustom(control);
  if (!isBuiltIn) {
    // A `<details>`, a `<dialog>` or a popover fires `toggle` or `close` when it opens or closes.
    const more = prop ? [`${kebabCase(prop)}-changed`, 'toggle', 'close'] : [];
    for (const type of new Set([...editEventsOf(control), ...more]))
      controller.listen(control, type, () => onEdit(twoWay, showsOtherValue(twoWay)));
  }
  if (on)
    controller.listen(control, on, () => onEdit(twoWay, showsOtherValue(twoWay), true), isBuiltIn);
  if (prop)
    return controller.onRelease(watch(control, prop, () => twoWay.isRunning && onEdit(twoWay)));

  let stopWatchingGroup: Stop | undefined;
  const joinGroup = () => {
    if (isRadio(control))
      stopWatchingGroup ??= watchGroupOf(control, (cause) => onGroupChange(twoWay, cause));
  };
  const stopWatching = watchControl(control, (change) =>
    controller.guard(() => {
      if (change === Change.ChoicesChanged) joinGroup();
      onChange(twoWay, change);
    }),
  );
  joinGroup();
  controller.onRelease(() => {
    forgetTyping(twoWay);
    stopWatchingGroup?.();
    stopWatching(controller.context.isDiscarded);
  });
}

/** Sends an edit, or delays it as the options say. `isChosenEvent` is true for the event of `on`. */
function onEdit(twoWay: TwoWay, isKnownToDiffer?: boolean, isChosenEvent?: boolean): void {
  const { control, options, field } = twoWay;
  if (editing.nonEdits || isMorphing(control)) return;
  const waitsForEvent = options.on && !isChosenEvent;
  if (waitsForEvent || options.debounce) {
    twoWay.keepDraft();
    if (!waitsForEvent) sendAfterPause(twoWay);
  } else if (isKnownToDiffer || field.differsFrom(twoWay.shown)) {
    if (editing.atEndOfEdit && twoWay.state === State.InSync) sendSoon(twoWay, true);
    else twoWay.send();
  }
}

function onChange(twoWay: TwoWay, change: Change): void {
  const { control } = twoWay;
  if (change === Change.Edited) {
    noteTyping(twoWay);
    onEdit(twoWay);
  } else if (change === Change.ChoicesChanged) twoWay.showAgain();
  else if (change === Change.Restored) onRestored(twoWay);
  else if (editing.nonEdits || !twoWay.isRunning) return;
  else if (twoWay.state === State.Unset && (change !== Change.Assigned || isCustom(control)))
    twoWay.controller.requestUpdate();
  else if (change === Change.MarkupChanged) {
    // A change to `value`, `checked` or `selected` in the markup is a script's edit. But the markup
    // of a component follows its value, and a select may still lack the option for the data's value.
    const mayBeEdit = !isUncheckedRadio(control) && !missingOptions(control, twoWay.stored).length;
    if (mayBeEdit && !isCustom(control)) sendSoon(twoWay);
  }
  // A radio becomes unchecked when another radio is about to be checked, so sending must wait.
  else if (change !== Change.Reset && (change !== Change.Assigned || isUncheckedRadio(control)))
    sendSoon(twoWay, true);
  else if (!isSelfAdjustment(twoWay)) {
    if (change === Change.Assigned) onEdit(twoWay);
    // A component's assignment may be only a step on the way to its value, as `null` is in a reset.
    if (change === Change.Reset || (isCustom(control) && !twoWay.mayWait)) sendSoon(twoWay);
  }
}

function onGroupChange(twoWay: TwoWay, cause: Event | Change): void {
  // One selection fires several events, and a listener of the first event may have assigned another
  // value to the data. Only a script's assignment to a radio outranks such a value.
  if (typeof cause === 'object') sendSoon(twoWay);
  else if (cause !== Change.MarkupChanged)
    onChange(twoWay, cause === Change.ChoicesChanged ? cause : Change.PartlyAssigned);
}

function onRestored(twoWay: TwoWay): void {
  const { state, field, shown } = twoWay;
  // A control that has shown no data yet, as in a hidden branch, is compared with its default.
  if (
    state < State.InSync
      ? state !== State.Unset || !holdsEarlyEntry(twoWay)
      : isSame(field.read(), shown)
  )
    return;
  if (restoration.isUnderWay) twoWay.noteEarlyEntry();
  else twoWay.showAgain();
}

function isUncheckedRadio(control: Element): boolean {
  return isRadio(control) && !readControl(control);
}

/**
 * Returns whether a component's value differs from the data. A component may display a value some
 * time after receiving it, so the entry that was read back after the last write is unreliable.
 */
function showsOtherValue({ control, stored, options }: TwoWay): boolean {
  const value = kindOf(control) === CUSTOM && !options.prop ? readControl(control) : stored;
  return !isObject(value) && !isObject(stored) && toText(value) !== toText(stored);
}

/**
 * Returns whether a component has changed its own value, which is not an edit. A component does so
 * while it starts, when the browser restores it, when it clamps a value to its range, and when it
 * lacks an option for a value.
 */
function isSelfAdjustment({ control, stored, state, mayBecomeBox }: TwoWay): boolean {
  if (restoration.isUnderWay && isCustom(control)) return true;
  if (kindOf(control) !== CUSTOM) return false;
  if (state === State.Outdated || mayBecomeBox) return true;
  if (typeof stored === 'number' && 'max' in control) {
    const { value, min, max } = control as Element & Record<'value' | 'min' | 'max', number>;
    return (
      isSettling(control) || (value === max && stored > max) || (value === min && stored < min)
    );
  }
  const missing = missingOptions(control, stored);
  if (!missing.length) return false;
  const offered = toArray(stored).filter((one) => !missing.includes(toText(one)));
  return toText(readControl(control)) === toText(offered);
}
