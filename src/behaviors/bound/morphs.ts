// A morphing library such as idiomorph resets each control to the value in the server's HTML. In a
// scope that reset is not an edit, so this module restores the control's value and caret.
import { originalAttributeOf, rootOf } from '../../core/dom/index.js';
import { Topic, subscribe } from '../../core/messages/index.js';
import { afterFlush } from '../../core/updates/index.js';
import { markForMorphs } from '../../core/ownership/index.js';
import { readPlace } from '../../core/expression/index.js';
import {
  type Control,
  asNonEdit,
  isNativeControl,
  readControl,
} from '../../core/controls/index.js';
import { writePlace } from '../../core/writer/index.js';
import { type Controller } from '../../core/registry/index.js';
import { isSame } from './field.js';
import { isCheckbox } from './lists.js';
import { placeIn, slotOf } from './slot.js';
import type { TwoWay } from './two-way.js';

export function watchMorphs(controller: Controller, twoWay: TwoWay): void {
  const { control, options, field } = twoWay;
  const nameOf = () => options.isBare && (originalAttributeOf(control, 'name') ?? control.id);
  const name = nameOf();
  let restoreTyping: (() => void) | undefined;

  // Each edit is recorded as it is made, because a morph overwrites the control before be-bound
  // learns of the morph.
  const onInput = () => {
    if (!twoWay.hasStarted || !controller.context.scope) return;
    // A control in a row is not marked for morph detection until its first edit.
    markForMorphs(controller.element);
    if (isCheckbox(control) || options.prop) return;
    const { place, stored } = twoWay;
    twoWay.draft = { ...slotOf(place), entered: readControl(control), stored };
    if (isNativeControl(control)) restoreTyping = saveTypingState(control);
  };
  const sendDraft = () => {
    const { draft, owner } = twoWay;
    twoWay.draft = undefined;
    if (draft && isSame(readPlace(placeIn(draft)), draft.stored))
      writePlace(placeIn(draft), field.convert(draft.entered), owner);
  };
  const onMorph = () => {
    twoWay.isMorphed = true;
    if (twoWay.mayWait) controller.guard(sendDraft);
    // The morph may have reused the control for a field with another name.
    if (nameOf() !== name) return controller.start();
    twoWay.showAgain();
    if (restoreTyping) afterFlush(restoreTyping);
  };
  controller.listen(control, 'input', onInput, true);
  controller.onRelease(subscribe(controller.element, Topic.Morphed, onMorph));
}

/**
 * Returns a function that restores the typing state which the data does not hold: the caret
 * position, and the exact text, such as the zero of "1.0".
 */
function saveTypingState(control: Control): () => void {
  const { value, selectionStart, selectionEnd } = control;
  const entered = readControl(control);
  return () => {
    if (rootOf(control).activeElement !== control || readControl(control) !== entered) return;
    if (control.value !== value) asNonEdit(() => (control.value = value));
    if (typeof selectionStart === 'number' && control.selectionStart === value.length)
      control.setSelectionRange(selectionStart, selectionEnd);
  };
}
