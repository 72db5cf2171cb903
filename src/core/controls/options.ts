import { toText, toTexts } from '../base/index.js';
import {
  OFF,
  attributeOf,
  closest,
  isCustom,
  isTemplate,
  native,
  selectAll,
  tagOf,
} from '../dom/index.js';
import { awaitedTag } from '../watching/index.js';
import { CUSTOM, type Control, kindOf } from './kinds.js';

const CHOOSER_TAG = /-(select|combobox|dropdown|listbox|radio-group|segment)$/;
const OPTION_TAG = /(^|-)(option|optgroup|radio|radio-button|segment-button)$/;

/** Whether the control takes its value from option elements inside it, which may come late. */
export function isChooser(control: Element): boolean {
  if (!mayBeChooser(control)) return false;
  if (!isCustom(control) || awaitedTag(control)) return true;
  // Some components have their options as data, or in a shadow root. They have no place for any.
  const { shadowRoot } = control;
  const hasPlace =
    !!shadowRoot &&
    (!shadowRoot.firstElementChild || !!shadowRoot.querySelector('slot:not([name])'));
  return (
    hasPlace || selectAll([control], '*').some((one) => isOptionOf(control, one) || isTemplate(one))
  );
}

export function mayBeChooser(control: Element): boolean {
  const tag = tagOf(control);
  return tag === 'select' || (CHOOSER_TAG.test(tag) && kindOf(control) === CUSTOM);
}

function isOptionOf(component: Element, element: Element): boolean {
  return (
    isOption(element) ||
    (element !== component && tagOf(element) !== 'input' && attributeOf(element, 'value') !== null)
  );
}

export function isOption(element: Element): boolean {
  return OPTION_TAG.test(tagOf(element));
}

export function chooserAround(element: Element): Element | undefined {
  const { parentElement } = native(element);
  return !parentElement || mayBeChooser(parentElement)
    ? (parentElement ?? undefined)
    : chooserAround(parentElement);
}

/** The options of a chooser, without those of a hidden branch inside it. */
export function optionsOf(chooser: Element): HTMLOptionElement[] {
  const all = isCustom(chooser)
    ? selectAll([chooser], '*').filter((one) => isOptionOf(chooser, one))
    : [...(chooser as HTMLSelectElement).options];
  return all.filter((option) => !isHiddenWithin(option, chooser)) as HTMLOptionElement[];
}

/** Whether a branch hides the element, and does not hide the container with it. */
export function isHiddenWithin(element: Element, container: Element): boolean {
  const hidden = closest(element, `[${OFF}]`);
  return !!hidden && hidden !== container && container.contains(hidden);
}

/** An option that is not defined yet has only its attribute. */
export function valueOfOption(option: Element): unknown {
  return (option as Partial<Control>).value ?? attributeOf(option, 'value');
}

/** The wanted values that the chooser has no option for. */
export function missingOptions(control: Element, wanted: unknown): string[] {
  if (!isChooser(control)) return [];
  const offered = new Set(optionsOf(control).map((option) => toText(valueOfOption(option))));
  return toTexts(wanted).filter((value) => value && !offered.has(value));
}

/** Whether an empty chooser has no options yet, or has yet to take up the one that is marked. */
export function awaitsOptions(control: Element): boolean {
  if (!isChooser(control)) return false;
  const options = optionsOf(control);
  return (
    !options.length ||
    (isCustom(control) && options.some((one) => one.hasAttribute('selected') && valueOfOption(one)))
  );
}
