// A one-way binding may write a value before the control can show it: a select may lack the option,
// a slider the `min` or `max`, or a checkbox its own `value`. This module writes the value again
// when those change.
import { isList, isSameList, toText, toTexts } from '../base/index.js';
import { watchContent } from '../watching/index.js';
import { asNonEdit, editing } from './editing.js';
import { shapeOf } from './watch-control.js';
import {
  CUSTOM,
  type Control,
  NUMBER,
  SELECT,
  isNativeControl,
  isRadio,
  kindOf,
  readControl,
  valueOfBox,
} from './kinds.js';
import { isChooser, mayBeChooser, missingOptions } from './options.js';
import { namesChoice, showValue } from './writing.js';

/**
 * Calls `showValue` now, and again when the control's choices change, until the control is edited.
 */
export function showAndReapply(control: Element, value: unknown): void {
  editing.reapplyUntilEdited.get(control)?.();
  showValue(control, value);
  if (!mayNeedReapplying(control, value)) return;
  // For a checkbox or radio, only `value` is compared. Its `name` must not count, because the name
  // also changes when a branch hides the control.
  const readShape = () => (kindOf(control)?.box ? [valueOfBox(control)] : shapeOf(control));
  let shape = readShape();
  const stop = watchContent(control, () => {
    if (!isSameList(shape, (shape = readShape())) && !showsOtherChoice(control, value))
      asNonEdit(() => showValue(control, value));
    if (!mayNeedReapplying(control, value)) stop();
  });
  editing.reapplyUntilEdited.set(control, stop);
}

function mayNeedReapplying(control: Element, value: unknown): boolean {
  const kind = kindOf(control);
  if (kind?.box) return isList(value) || (isRadio(control) && namesChoice(value));
  if (kind === NUMBER)
    return (control as Control).type === 'range' && readControl(control) !== Number(value);
  if (kind === SELECT) return true;
  const isShown = () =>
    toText(readControl(control)) === toText(value) &&
    isChooser(control) &&
    !missingOptions(control, value).length;
  return mayBeChooser(control) && !showsOtherChoice(control, value) && !isShown();
}

/**
 * Returns whether a component has a value other than the one written. A component's events may not
 * reach the root, so its value is the only sign that the user has picked something.
 */
function showsOtherChoice(control: Element, value: unknown): boolean {
  const wanted = toTexts(value);
  return (
    kindOf(control) === CUSTOM &&
    toTexts(readControl(control)).some((one) => one && !wanted.includes(one))
  );
}

/**
 * Returns whether a write to the property sets a control's state, and so needs `showAndReapply`.
 */
export function isControlStateWrite(element: Element, name: string, value: unknown): boolean {
  if (name === 'checked')
    return isNativeControl(element) && !!kindOf(element)?.box && typeof value === 'boolean';
  return (
    name === 'value' &&
    (isNativeControl(element)
      ? !kindOf(element)!.box
      : mayBeChooser(element) || (value == null && kindOf(element) === CUSTOM))
  );
}
