// A one-way write may come before the option, bound or `value` that gives it its meaning.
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

/** Like `showValue`, and shows the value again when the control can take it, until it is edited. */
export function showAndReapply(control: Element, value: unknown): void {
  editing.reapplyUntilEdited.get(control)?.();
  showValue(control, value);
  if (!mayNeedAgain(control, value)) return;
  // To a box only its value matters. Its name also changes when a branch hides it.
  const readShape = () => (kindOf(control)?.box ? [valueOfBox(control)] : shapeOf(control));
  let shape = readShape();
  const stop = watchContent(control, () => {
    if (!isSameList(shape, (shape = readShape())) && !showsOtherChoice(control, value))
      asNonEdit(() => showValue(control, value));
    if (!mayNeedAgain(control, value)) stop();
  });
  editing.reapplyUntilEdited.set(control, stop);
}

function mayNeedAgain(control: Element, value: unknown): boolean {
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

/** A component may fire no event that a root hears, so only its value tells of the user's pick. */
function showsOtherChoice(control: Element, value: unknown): boolean {
  const wanted = toTexts(value);
  return (
    kindOf(control) === CUSTOM &&
    toTexts(readControl(control)).some((one) => one && !wanted.includes(one))
  );
}

/** Whether a write to this property by name needs the care that a control's own value gets. */
export function takesValueAsControl(element: Element, name: string, value: unknown): boolean {
  if (name === 'checked')
    return isNativeControl(element) && !!kindOf(element)?.box && typeof value === 'boolean';
  return (
    name === 'value' &&
    (isNativeControl(element)
      ? !kindOf(element)!.box
      : mayBeChooser(element) || (value == null && kindOf(element) === CUSTOM))
  );
}
