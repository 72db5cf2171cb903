import { isList, sizeOf, toText, toTexts } from '../base/index.js';
import { attributeOf, tagOf } from '../dom/index.js';
import { oncePerBatch } from '../updates/index.js';
import { announceAssignment, assignOwn, awaitedTag, whenDefined } from '../watching/index.js';
import { writeEditable } from './editable.js';
import { editing, makeDeferredWrite } from './editing.js';
import { afterGesture, isBeingTicked } from './gesture.js';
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

/** Gives a control a value, without disturbing someone who is using it. */
export function showValue(control: Element, value: unknown): void {
  const kind = kindOf(control) ?? CUSTOM;
  const isBeingUsed = kind.box
    ? isBeingTicked(control)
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

/** Before such an element is defined, a write to its `value` might replace what it stands for as a box. */
export function looksLikeBox(control: Element): boolean {
  return BOX_TAG.test(tagOf(control)) || attributeOf(control, 'value') !== null;
}

function write(control: Element, kind: Kind, value: unknown): void {
  if (kind.box) assignOwn(control, kind.property, shouldBeOn(control, kind, value));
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

/** All the boxes that share a list share one look at it. */
function textsIn(list: unknown[] | Set<unknown>): Set<string> {
  return oncePerBatch(list, `texts of ${sizeOf(list)}`, () => new Set([...list].map(toText)));
}

export function namesChoice(value: unknown): boolean {
  return typeof value === 'string' || typeof value === 'number';
}

function writeField(field: Control, kind: Kind, text: string): void {
  const live = field.value;
  // "1.0", "1." and "-" are on their way to being other numbers.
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
  // An option that has just been hidden is about to hand over to another.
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
  // Form fields take only text, or for several choices an array.
  if (value == null && 'name' in control && (typeof live === 'string' || Array.isArray(live)))
    value = empty;
  if (!isChooser(control)) return assignOwn(control, 'value', value);
  const options = optionsOf(control);
  // Components compare strictly, where a select takes the number 2 for the option "2".
  if (typeof value === 'number')
    value = options.map(valueOfOption).find((one) => toText(one) === toText(value)) ?? value;
  const wanted = toTexts(value);
  const marksAnother = () =>
    toText(live) === toText(value) &&
    options.some((one) => one.selected && !wanted.includes(toText(valueOfOption(one))));
  assignOwn(control, 'value', value, marksAnother());
  // Its options have traded values under it. Only a new value makes it look, and this one returns once it has rendered.
  if (marksAnother() && isSettling(control)) assignOwn(control, 'value', empty);
}
