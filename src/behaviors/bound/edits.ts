// This module listens to a bound control, and decides which of its events and changes are edits
// that must be sent to the data.
import { isObject, kebabCase, toArray, toText } from '../../core/base/index.js';
import { isCustom, rootOf } from '../../core/dom/index.js';
import { stopAll } from '../../core/messages/index.js';
import { watch } from '../../core/watching/index.js';
import {
  CUSTOM,
  Change,
  editEventsOf,
  editing,
  formOf,
  isRadio,
  isSettling,
  kindOf,
  missingOptions,
  readControl,
  watchControl,
  watchGroupOf,
  watchRestoration,
} from '../../core/controls/index.js';
import type { Controller } from '../../core/registry/index.js';
import { debounced } from './debounce.js';
import type { TwoWay } from './two-way.js';

export function listenForEdits(controller: Controller, twoWay: TwoWay): void {
  const { control } = twoWay;
  const { prop, on, debounce } = twoWay.options;
  // A component may display a value some time after receiving it, so the value read back after the
  // last write is unreliable. A component's value is therefore also compared with the data's value.
  const send = () => {
    const { stored } = twoWay;
    const value = kindOf(control) === CUSTOM && !prop ? readControl(control) : stored;
    twoWay.sendIfChanged(!isObject(value) && !isObject(stored) && toText(value) !== toText(stored));
  };
  const onEdit = debounce ? debounced(controller, twoWay, send) : send;
  const defaultEvents = editEventsOf(control);
  // A `<details>`, a `<dialog>` or a popover fires `toggle` or `close` when it opens or closes.
  if (prop) defaultEvents.push(`${kebabCase(prop)}-changed`, 'toggle', 'close');
  // A capturing listener runs first, so the page's listeners find the data up to date. A custom
  // element is not listened to in that phase, because it may update its value from the same event.
  for (const type of new Set(on ? [on] : defaultEvents))
    controller.listen(control, type, onEdit, !isCustom(control) && !prop);
  // A component assigns to its own value at each key press, so `on` and `debounce` apply to
  // assignments as they do to events.
  const onAssigned = () => {
    if (on) return;
    if (debounce) onEdit();
    else twoWay.sendIfChanged();
  };
  if (prop)
    return controller.onRelease(
      watch(control, prop, () => twoWay.hasRun && !editing.nonEdits && onAssigned()),
    );
  controller.stopAtRelease(
    control,
    watchControl(control, (change) => controller.hasEnded || onChange(twoWay, change, onAssigned)),
  );

  const onGroupChange = (cause: Event | Change) => {
    // One selection fires several events, and a listener of the first event may have assigned
    // another value to the data. `checkLater` does not overwrite such a value.
    if (typeof cause === 'object') twoWay.checkLater();
    else if (cause !== Change.MarkupChanged)
      onChange(twoWay, cause === Change.ChoicesChanged ? cause : Change.PartlyAssigned, onAssigned);
  };
  controller.subscribeAt(
    () => formOf(control) ?? rootOf(control),
    () =>
      stopAll([
        watchRestoration(control, () => isSelfAdjustment(twoWay) || twoWay.checkLater()),
        watchGroupOf(control, onGroupChange),
      ]),
  );
}

function onChange(twoWay: TwoWay, change: Change, onAssigned: () => void): void {
  const { control, stored } = twoWay;
  if (change === Change.ChoicesChanged) return twoWay.showAgain();
  if (editing.nonEdits || !twoWay.hasRun) return;
  // A radio becomes unchecked when another radio is about to be checked, so sending must wait.
  const isUncheckedRadio = isRadio(control) && !readControl(control);
  if (change === Change.MarkupChanged) {
    // Once the binding has started, a markup change is not an edit on a component, whose markup
    // follows its value, or on a select that still lacks the option for the data's value.
    if (
      !twoWay.hasStarted ||
      (!isUncheckedRadio && !isCustom(control) && !missingOptions(control, stored).length)
    )
      twoWay.check();
  } else if (change === Change.PartlyAssigned || isUncheckedRadio) twoWay.checkLater(true);
  else if (!isSelfAdjustment(twoWay)) onAssigned();
}

/**
 * Returns whether a component has changed its own value, which is not an edit. A component does so
 * while it starts, when it clamps a value to its range, and when it lacks an option for a value.
 */
function isSelfAdjustment({ control, stored, hasNewChoices, mayBecomeBox }: TwoWay): boolean {
  if (kindOf(control) !== CUSTOM) return false;
  if (hasNewChoices || mayBecomeBox) return true;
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
