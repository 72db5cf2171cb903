// A morphing library such as idiomorph resets each control to the value in the server's HTML, and may
// replace the control. In a scope that is no edit, so this module puts back the value, the focus and
// the caret.
import { isSameList } from '../../core/base/index.js';
import { rootOf } from '../../core/dom/index.js';
import { afterFlush } from '../../core/updates/index.js';
import { isMorphing, markForMorphs, siteOf } from '../../core/ownership/index.js';
import { type Control, asNonEdit, kindOf, readControl } from '../../core/controls/index.js';
import { registry } from '../../core/registry/index.js';
import { hasNewDefault } from './defaults.js';
import { isSame, twoWays } from './field.js';
import { bindingOfBare } from './options.js';
import { slotOf } from './slot.js';
import type { TwoWay } from './two-way.js';

/** The field in which the user is typing, with a function that lets the typing go on after a morph. */
let typing: { twoWay: TwoWay; resumeAfterFlush: () => void } | undefined;

export function onMorphed(element: Element): void {
  typing?.resumeAfterFlush();
  const twoWay = twoWays.get(element);
  if (!twoWay?.isRunning) return;
  const { controller, control, options } = twoWay;
  twoWay.showAgain();
  controller.guard(() => {
    // The morph may have reused the control for a field with another name.
    const { sources } = options.isBare ? bindingOfBare(siteOf(control)) : options.binding;
    if (String(sources[0]?.path) !== String(options.binding.sources[0]?.path)) controller.start();
    else if (hasNewDefault(twoWay)) twoWay.send(twoWay.field.read(true));
  });
}

/** Notes the bound field that has just got the focus, or in which the caret has moved. */
export function onCaretMoved(event: Event): void {
  const twoWay = twoWays.get(event.composedPath()[0] as Element) ?? typing?.twoWay;
  twoWay?.controller.guard(() => twoWay.isRunning && noteTyping(twoWay));
}

/**
 * Records what the data does not hold: which field has the focus, where its caret is, and its exact
 * text, such as the zero of "1.0". A morph overwrites the field before be-bound learns of the morph.
 */
export function noteTyping(twoWay: TwoWay): void {
  const { controller } = twoWay;
  const control = twoWay.control as Control;
  if (!controller.context.scope || isMorphing(control)) return;
  // A control in a row is not marked for morph detection until it is used.
  markForMorphs(controller.element);
  const root = rootOf(control);
  if (root.activeElement !== control) return;
  const { value, type, ownerDocument: page } = control;
  let { selectionStart, selectionEnd } = control;
  const { holder, path } = slotOf(twoWay.place);
  const entry = readControl(control);
  const showsSameData = (element: Element) => {
    const other = twoWays.get(element);
    return (
      other?.isRunning &&
      (element as Control).type === type &&
      (!kindOf(element)?.box || (element as Control).value === value) &&
      slotOf(other.place).holder === holder &&
      isSameList(other.place.path, path)
    );
  };
  const resume = () => {
    // The newest elements come last, and the morph's replacement for the control is among those.
    const heir = [...registry.live.keys(), control].findLast(showsSameData) as Control | undefined;
    if (!heir || (root.activeElement !== control && page.activeElement !== page.body)) return;
    if (root.activeElement !== heir) heir.focus({ preventScroll: true });
    if (heir !== control && heir.isContentEditable)
      page.getSelection()!.collapse(heir, heir.childNodes.length);
    if (!isSame(readControl(heir), entry)) return;
    if (heir.value !== value) asNonEdit(() => (heir.value = value));
    if (heir.selectionStart !== selectionStart)
      heir.setSelectionRange(selectionStart, selectionEnd);
    noteTyping(twoWays.get(heir)!);
  };
  const resumeGuarded = () => controller.guard(resume);
  const resumeAfterFlush = () => {
    // A field that the morph has not overwritten knows its caret best, even if it was removed.
    if (control.value === value) ({ selectionStart, selectionEnd } = control);
    twoWay.sendDraft();
    afterFlush(resumeGuarded);
  };
  if (typing?.twoWay !== twoWay)
    control.addEventListener('focusout', () => forgetTyping(twoWay), { once: true });
  // The listener lasts for one event, because a browser also fires this at every field that is written.
  page.addEventListener('selectionchange', onCaretMoved, { once: true });
  typing = { twoWay, resumeAfterFlush };
}

/** This waits for the flush, because the field may be losing the focus to a morph. */
export function forgetTyping(twoWay: TwoWay): void {
  if (typing?.twoWay === twoWay)
    afterFlush(() => typing?.twoWay === twoWay && (typing = undefined));
}
