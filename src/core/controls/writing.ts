import { isList, sizeOf, toText, toTexts } from '../base/index.js';
import { attributeOf, tagOf } from '../dom/index.js';
import { oncePerBatch } from '../updates/index.js';
import {
  announceAssignment,
  assignCustomProperty,
  awaitedTag,
  whenDefined,
} from '../watching/index.js';
import { writeEditable } from './editable.js';
import { editing, makeDeferredWrite } from './editing.js';
import { afterGesture, isBeingClicked } from './gesture.js';
import { isSettling } from './watch-control.js';
import {
  BOX_TAG,
  CUSTOM,
  type Control,
  EDITABLE,
  type Kind,
  NUMBER,
  SELECT,
  kindOf,
  readControl,
  valueOfBox,
} from './kinds.js';
import { isChooser, optionsOf, valueOfOption } from './options.js';

/**
 * Writes a value to a control. The write is postponed while the user is clicking the control or
 * composing text in it, and while a custom element that may be a checkbox or radio is not defined.
 */
export function showValue(control: Element, value: unknown): void {
  const kind = kindOf(control) ?? CUSTOM;
  const isBeingUsed = kind.box
    ? isBeingClicked(control)
    : kind !== CUSTOM && editing.composing.has(control);
  const isAwaited = kind === CUSTOM && !!awaitedTag(control);
  const mustWait = isBeingUsed || (isAwaited && looksLikeBox(control));
  editing.deferredWrites.delete(control);
  if (!mustWait) write(control, kind, value);
  if (!mustWait && !isAwaited) return;
  editing.deferredWrites.set(control, () => {
    const known = kindOf(control) ?? CUSTOM;
    if (mustWait || known.box) write(control, known, value);
  });
  if (isAwaited) whenDefined(control, makeDeferredWrite);
  else if (kind.box) afterGesture(() => makeDeferredWrite(control));
}

/**
 * Returns whether a custom element that is not defined yet may turn out to be a checkbox or radio.
 * Writing to its `value` would then replace the value that it submits, instead of checking it.
 */
export function looksLikeBox(control: Element): boolean {
  return BOX_TAG.test(tagOf(control)) || attributeOf(control, 'value') !== null;
}

function write(control: Element, kind: Kind, value: unknown): void {
  if (kind.box) assignCustomProperty(control, kind.property, shouldBeOn(control, kind, value));
  else if (kind === SELECT) writeSelection(control as HTMLSelectElement, value);
  else if (kind === CUSTOM) writeComponent(control, value);
  else if (kind === EDITABLE) {
    if (readControl(control) !== toText(value)) writeEditable(control, toText(value));
  } else writeField(control as Control, kind, toText(value));
}

function shouldBeOn(box: Element, kind: Kind, value: unknown): boolean {
  const own = toText(valueOfBox(box));
  if (isList(value)) return textsIn(value).has(own);
  return kind.box === 'radio' && namesChoice(value) ? toText(value) === own : !!value;
}

/** Returns the list's members as strings. All checkboxes bound to one list share the result. */
function textsIn(list: unknown[] | Set<unknown>): Set<string> {
  return oncePerBatch(list, `texts of ${sizeOf(list)}`, () => new Set([...list].map(toText)));
}

/** Returns whether a value is compared with a radio's `value`, rather than used as a boolean. */
export function namesChoice(value: unknown): boolean {
  return typeof value === 'string' || typeof value === 'number';
}

function writeField(field: Control, kind: Kind, text: string): void {
  const live = field.value;
  // The user may be halfway through typing a number, so "1.0", "1." and "-" are not reformatted.
  const isEqual =
    live === text || (kind === NUMBER && `${parseFloat(live)}` === `${parseFloat(text)}`);
  if (!isEqual) field.value = text;
}

function writeSelection(select: HTMLSelectElement, value: unknown): void {
  const options = optionsOf(select);
  if (select.multiple) {
    const wanted = new Set(toTexts(value));
    const wrong = options.filter((one) => one.selected !== wanted.has(one.value));
    for (const option of wrong) option.selected = !option.selected;
    if (wrong.length) announceAssignment(select, 'value');
    return;
  }
  const matching = options.filter((one) => one.value === toText(value));
  // A selected option that has just been hidden is replaced if a visible one has the same value.
  const current = select.options[select.selectedIndex];
  if (current?.value === toText(value) && (!matching.length || matching.includes(current))) return;
  const index = matching[0]?.index ?? -1;
  if (index === select.selectedIndex) return;
  // Assigning `value` could pick an option of a hidden branch.
  Reflect.set(HTMLSelectElement.prototype, 'selectedIndex', index, select);
  announceAssignment(select, 'value');
}

function writeComponent(control: Element, value: unknown): void {
  const live = readControl(control);
  const empty = Array.isArray(live) ? [] : '';
  // A component that is a form field takes only a string, or an array for several choices.
  if (value == null && 'name' in control && (typeof live === 'string' || Array.isArray(live)))
    value = empty;
  if (!isChooser(control)) return assignCustomProperty(control, 'value', value);
  const options = optionsOf(control);
  // A component compares values strictly, whereas a `<select>` takes the number 2 for option "2".
  if (typeof value === 'number')
    value = options.map(valueOfOption).find((one) => toText(one) === toText(value)) ?? value;
  const wanted = toTexts(value);
  const hasWrongOptionSelected = () =>
    toText(live) === toText(value) &&
    options.some((one) => one.selected && !wanted.includes(toText(valueOfOption(one))));
  assignCustomProperty(control, 'value', value, hasWrongOptionSelected());
  // The options have swapped their values, so the wrong one is selected. The component looks at its
  // options again only when its value changes, so the value is cleared here. The wanted value is
  // written again once the component has rendered.
  if (hasWrongOptionSelected() && isSettling(control))
    assignCustomProperty(control, 'value', empty);
}
