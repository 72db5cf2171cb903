// A chooser is a `<select>`, or a custom element that likewise takes its value from option elements
// inside it. This module recognizes choosers and finds their options.
import { toText, toTexts } from '../base/index.js';
import {
  HIDDEN_MARKER,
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

/** Returns whether the control takes its value from option elements, which may be added later. */
export function isChooser(control: Element): boolean {
  if (!mayBeChooser(control)) return false;
  if (!isCustom(control) || awaitedTag(control)) return true;
  // Some components get their options as data, or keep them in a shadow root. Such a component has
  // no default slot for option elements, and is not a chooser.
  const { shadowRoot } = control;
  const mayTakeChildren =
    !!shadowRoot &&
    (!shadowRoot.firstElementChild || !!shadowRoot.querySelector('slot:not([name])'));
  return (
    mayTakeChildren ||
    selectAll([control], '*').some((one) => isOptionOf(control, one) || isTemplate(one))
  );
}

export function mayBeChooser(control: Element): boolean {
  const tag = tagOf(control);
  return (
    tag === 'select' || (tag.includes('-') && CHOOSER_TAG.test(tag) && kindOf(control) === CUSTOM)
  );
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

/** Returns the options of a chooser, except those in a hidden branch inside the chooser. */
export function optionsOf(chooser: Element): HTMLOptionElement[] {
  const all = isCustom(chooser)
    ? selectAll([chooser], '*').filter((one) => isOptionOf(chooser, one))
    : [...(chooser as HTMLSelectElement).options];
  return all.filter((option) => !isHiddenWithin(option, chooser)) as HTMLOptionElement[];
}

/** Returns whether the element is hidden by a branch that is inside the container. */
export function isHiddenWithin(element: Element, container: Element): boolean {
  const hidden = closest(element, `[${HIDDEN_MARKER}]`);
  return !!hidden && hidden !== container && container.contains(hidden);
}

/** Returns an option's value. A custom option that is not defined yet has only the attribute. */
export function valueOfOption(option: Element): unknown {
  return (option as Partial<Control>).value ?? attributeOf(option, 'value');
}

/** Returns the wanted values for which the chooser has no option. */
export function missingOptions(control: Element, wanted: unknown): string[] {
  if (!isChooser(control)) return [];
  const offered = new Set(optionsOf(control).map((option) => toText(valueOfOption(option))));
  return toTexts(wanted).filter((value) => value && !offered.has(value));
}

/**
 * Returns whether a chooser that has no value may still get one: it has no options yet, or it is a
 * component that has not yet adopted the option with the `selected` attribute.
 */
export function awaitsOptions(control: Element): boolean {
  if (!isChooser(control)) return false;
  const options = optionsOf(control);
  return (
    !options.length ||
    (isCustom(control) && options.some((one) => one.hasAttribute('selected') && valueOfOption(one)))
  );
}
