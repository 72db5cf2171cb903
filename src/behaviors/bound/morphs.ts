// A morphing library such as idiomorph resets each control to the value in the server's HTML, and may
// replace the control. In a scope that is no edit, so this module puts back the value, the focus and
// the caret.
import { isSameList } from '../../core/base/index.js';
import { rootOf } from '../../core/dom/index.js';
import { listen } from '../../core/messages/index.js';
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
let typing: { twoWay: TwoWay; resume: () => void } | undefined;

export function onMorphed(element: Element): void {
  if (typing) {
    typing.twoWay.sendDraft();
    afterFlush(typing.resume);
  }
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

/** Notes the field that a key or a pointer has entered, or in which it has moved the caret. */
export function followCaret(page: Document): void {
  const onMoved = (event: Event) => {
    const twoWay = twoWays.get(event.composedPath()[0] as Element);
    twoWay?.controller.guard(() => twoWay.isRunning && noteTyping(twoWay));
  };
  for (const type of ['focusin', 'keyup', 'click']) listen(page, type, onMoved, true);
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
  const { value, selectionStart, selectionEnd, type, ownerDocument: page } = control;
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
    const heir = [control, ...registry.live.keys()].find(showsSameData) as Control | undefined;
    if (!heir || (root.activeElement !== control && page.activeElement !== page.body)) return;
    heir.focus({ preventScroll: true });
    if (heir !== control && heir.isContentEditable)
      page.getSelection()!.collapse(heir, heir.childNodes.length);
    if (!isSame(readControl(heir), entry)) return;
    if (heir.value !== value) asNonEdit(() => (heir.value = value));
    if (typeof selectionStart === 'number' && heir.selectionStart === value.length)
      heir.setSelectionRange(selectionStart, selectionEnd);
    noteTyping(twoWays.get(heir)!);
  };
  if (typing?.twoWay !== twoWay)
    control.addEventListener('focusout', () => forgetTyping(twoWay), { once: true });
  typing = { twoWay, resume: () => controller.guard(resume) };
}

/** This waits for the flush, because the field may be losing the focus to a morph. */
export function forgetTyping(twoWay: TwoWay): void {
  if (typing?.twoWay === twoWay)
    afterFlush(() => typing?.twoWay === twoWay && (typing = undefined));
}
