// A morph puts each control back to the server's value, which in a scope is no edit.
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

  // The morph wipes the control before anyone hears of it, so each edit is noted as it is made.
  const onInput = () => {
    if (!twoWay.hasStarted || !controller.context.scope) return;
    // In a row, this is the first that it needs a mark of its own.
    markForMorphs(controller.element);
    if (isCheckbox(control) || options.prop) return;
    const { place, stored } = twoWay;
    twoWay.draft = { ...slotOf(place), entered: readControl(control), stored };
    if (isNativeControl(control)) restoreTyping = noteTyping(control);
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
    // The morph may have made it into another field.
    if (nameOf() !== name) return controller.start();
    twoWay.showAgain();
    if (restoreTyping) afterFlush(restoreTyping);
  };
  controller.listen(control, 'input', onInput, { capture: true });
  controller.onRelease(subscribe(controller.element, Topic.Morphed, onMorph));
}

/** Gives a function that puts back what the value does not hold: the caret, and the zero of "1.0". */
function noteTyping(control: Control): () => void {
  const { value, selectionStart, selectionEnd } = control;
  const entered = readControl(control);
  return () => {
    if (rootOf(control).activeElement !== control || readControl(control) !== entered) return;
    if (control.value !== value) asNonEdit(() => (control.value = value));
    if (typeof selectionStart === 'number' && control.selectionStart === value.length)
      control.setSelectionRange(selectionStart, selectionEnd);
  };
}
