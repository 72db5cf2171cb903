import { isSameList, toArray, toText } from '../base/collections.js';
import { attributeOf, tagOf } from '../base/dom.js';
import { watchContent } from '../watching/content.js';
import { awaitedTag, whenDefined } from '../watching/definitions.js';
import { announceAssignment, assignOwn } from '../watching/watch.js';
import { writeEditable } from './editable.js';
import { asEcho, editing, releaseWrite } from './editing.js';
import { afterGesture, isBeingTicked } from './gesture.js';
import { shapeOf } from './hearing.js';
import {
  BOX_TAG,
  CUSTOM,
  type Control,
  EDITABLE,
  type Kind,
  NUMBER,
  SELECT,
  isNativeControl,
  isRadio,
  kindOf,
  readControl,
  valueOfBox,
} from './kinds.js';
import { isChooser, missingOptions, optionsOf, valueOfOption } from './options.js';

/** Gives a control a value, without disturbing someone who is using it. */
export function showValue(control: Element, value: unknown): void {
  const kind = kindOf(control) ?? CUSTOM;
  const release = () => releaseWrite(control);
  editing.held.delete(control);
  if (kind.box && isBeingTicked(control)) afterGesture(release);
  else if (mayBecomeBox(control, value)) whenDefined(control, release);
  else if (!editing.composing.has(control) || kind === CUSTOM) return write(control, kind, value);
  editing.held.set(control, () => write(control, kindOf(control) ?? CUSTOM, value));
}

/** Like `showValue`, and shows the value again when the control gets the option, bound or `value` that it takes. */
export function keepValue(control: Element, value: unknown): void {
  editing.insisting.get(control)?.();
  showValue(control, value);
  if (!dependsOnShape(control, value)) return;
  let shape = shapeOf(control);
  let isPending = true;
  const stop = watchContent(control, () => {
    const hasNewShape = !isSameList(shape, (shape = shapeOf(control)));
    // A component may be slow to take up its options, and may fire no event that a root hears.
    const isDue =
      kindOf(control) === CUSTOM ? (isPending &&= isAwaiting(control, value)) : hasNewShape;
    if (isDue) asEcho(() => showValue(control, value));
  });
  editing.insisting.set(control, stop);
}

function dependsOnShape(control: Element, value: unknown): boolean {
  if (kindOf(control)?.box) return Array.isArray(value) || (isRadio(control) && namesChoice(value));
  return isChooser(control) || (control as Control).type === 'range';
}

/** Whether a write to this property by name needs the care that a control's own value gets. */
export function takesValueAsControl(element: Element, name: string, value: unknown): boolean {
  if (name === 'checked')
    return isNativeControl(element) && !!kindOf(element)?.box && typeof value === 'boolean';
  return (
    name === 'value' && (isNativeControl(element) ? !kindOf(element)!.box : isChooser(element))
  );
}

/** Whether a custom chooser has yet to show the value, and has not been given another. */
function isAwaiting(chooser: Element, value: unknown): boolean {
  const wanted = toArray(value).map(toText);
  const shown = toArray(readControl(chooser)).map(toText).filter(Boolean);
  return (
    shown.every((one) => wanted.includes(one)) &&
    (!isSameList(shown, wanted) || missingOptions(chooser, value).length > 0)
  );
}

/** Until an element is defined, a write to its `value` might replace what it stands for as a box. */
export function mayBecomeBox(control: Element, value: unknown): boolean {
  return (
    !!awaitedTag(control) &&
    (typeof value === 'boolean' ||
      Array.isArray(value) ||
      attributeOf(control, 'value') !== null ||
      BOX_TAG.test(tagOf(control)))
  );
}

function write(control: Element, kind: Kind, value: unknown): void {
  if (kind.box) assignOwn(control, kind.property, shouldBeOn(control, kind, value));
  else if (kind === SELECT) writeSelection(control as HTMLSelectElement, value);
  else if (kind === CUSTOM) assignOwn(control, 'value', asOffered(control, value));
  else if (kind === EDITABLE) {
    if (readControl(control) !== toText(value)) writeEditable(control, toText(value));
  } else writeField(control as Control, kind, toText(value));
}

function shouldBeOn(box: Element, kind: Kind, value: unknown): boolean {
  const own = toText(valueOfBox(box));
  if (Array.isArray(value)) return value.map(toText).includes(own);
  return kind.box === 'radio' && namesChoice(value) ? toText(value) === own : !!value;
}

function namesChoice(value: unknown): boolean {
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
    const wanted = new Set(toArray(value).map(toText));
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

/** Components compare strictly, where a select takes the number 2 for the option "2". */
function asOffered(control: Element, value: unknown): unknown {
  if (typeof value !== 'number' || !isChooser(control)) return value;
  return (
    optionsOf(control)
      .map(valueOfOption)
      .find((one) => toText(one) === toText(value)) ?? value
  );
}
