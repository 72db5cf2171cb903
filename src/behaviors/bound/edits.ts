// Tells a two-way binding which of the things that happen to its control are edits.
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
  // A component may come to show a value only after it was given it, so what it showed then proves nothing.
  const send = () => {
    const { stored } = twoWay;
    const value = kindOf(control) === CUSTOM && !prop ? readControl(control) : stored;
    twoWay.sendIfChanged(!isObject(value) && !isObject(stored) && toText(value) !== toText(stored));
  };
  const onEdit = debounce ? debounced(controller, twoWay, send) : send;
  const usual = editEventsOf(control);
  // A details, a dialog or a popover fires the last two when it opens or closes by itself.
  if (prop) usual.push(`${kebabCase(prop)}-changed`, 'toggle', 'close');
  // Capturing comes first, so other listeners find the host up to date. But a custom element
  // may learn of the edit from the same event, further in.
  for (const type of new Set(on ? [on] : usual))
    controller.listen(control, type, onEdit, { capture: !isCustom(control) && !prop });
  // A component assigns to itself at each key, so an assignment waits as the events do.
  const onAssigned = () => {
    if (on) return;
    if (debounce) onEdit();
    else twoWay.sendIfChanged();
  };
  if (prop)
    return controller.onRelease(
      watch(control, prop, () => twoWay.hasRun && !editing.nonEdits && onAssigned()),
    );
  controller.onRelease(watchControl(control, (change) => onChange(twoWay, change, onAssigned)));

  const onGroupChange = (cause: Event | Change) => {
    // One pick fires several events, and a listener of the first may have overruled it.
    if (typeof cause === 'object') twoWay.checkLater();
    else if (cause !== Change.MarkupChanged)
      onChange(twoWay, cause === Change.ChoicesChanged ? cause : Change.PartlyAssigned, onAssigned);
  };
  controller.subscribeAt(
    () => formOf(control) ?? rootOf(control),
    () =>
      stopAll([
        watchRestoration(control, () => isComponentsOwnDoing(twoWay) || twoWay.checkLater()),
        watchGroupOf(control, onGroupChange),
      ]),
  );
}

function onChange(twoWay: TwoWay, change: Change, onAssigned: () => void): void {
  const { control, stored } = twoWay;
  if (change === Change.ChoicesChanged) return twoWay.showAgain();
  if (editing.nonEdits || !twoWay.hasRun) return;
  // The check that a radio loses is about to go to another.
  const isUnchosen = isRadio(control) && !readControl(control);
  if (change === Change.MarkupChanged) {
    // A component's markup follows its value, and a select that awaits an option has no value to give.
    if (
      !twoWay.hasStarted ||
      (!isUnchosen && !isCustom(control) && !missingOptions(control, stored).length)
    )
      twoWay.check();
  } else if (change === Change.PartlyAssigned || isUnchosen) twoWay.checkLater(true);
  else if (!isComponentsOwnDoing(twoWay)) onAssigned();
}

/** As it starts, and when it lacks the range or an option for its value, a component assigns to itself. */
function isComponentsOwnDoing({ control, stored, hasNewChoices, mayBecomeBox }: TwoWay): boolean {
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
