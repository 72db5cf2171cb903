// Hidden content stays in the document. This module keeps the controls in such content from
// affecting their form, their radio group or their `<select>`.
import { toArray, toText } from '../base/index.js';
import { attributeOf, isCustom, matches, native, tagOf } from '../dom/index.js';
import { announceAssignment, awaitedTag } from '../watching/index.js';
import { asNonEdit } from './editing.js';
import { groupOf, boxesIn } from './groups.js';
import { isRadio, isSubmitter, readControl } from './kinds.js';
import {
  chooserAround,
  isHiddenWithin,
  isOption,
  missingOptions,
  optionsOf,
  valueOfOption,
} from './options.js';

/** Maps attribute names to their values while an element is hidden. `null` removes an attribute. */
export type Replacements = Record<string, string | null>;

/** A hidden radio is renamed to its own name, then this separator, then a token for its branch. */
export const HIDDEN_RADIO_SEPARATOR = '~bk';

const NATIVE_FIELD = /^(button|fieldset|input|select|textarea)$/;

/** Returns the attribute changes that take a hidden element out of its form, group or select. */
export function replacementsForControl(element: Element, branch: string): Replacements | undefined {
  const disabled = '';
  const name = attributeOf(element, 'name');
  // The radios of a hidden branch get a new name, and so form a separate group.
  if (name && isRadio(element))
    return {
      disabled,
      name: name.includes(HIDDEN_RADIO_SEPARATOR) ? name : name + HIDDEN_RADIO_SEPARATOR + branch,
    };
  // Enter submits a form through its first submit button, and does nothing if that button is
  // disabled. A hidden submit button therefore becomes a plain button.
  const asField: Replacements =
    isSubmitter(element) && (!isCustom(element) || element.hasAttribute('type'))
      ? { disabled, type: 'button' }
      : { disabled };
  if (NATIVE_FIELD.test(tagOf(element))) return asField;
  if (isOption(element)) {
    // A select that is hidden as a whole keeps its choice.
    const chooser = chooserAround(element);
    return chooser && !isHiddenWithin(element, chooser) ? undefined : { disabled };
  }
  if (!isCustom(element)) return undefined;
  if (awaitedTag(element)) return name === null ? undefined : { disabled };
  if (isFormAssociated(element)) return asField;
  // Other components join a form by listening for the form's events. Some of them, such as radio
  // groups, have no `disabled` property, and lose their name instead.
  if (!('name' in element && 'value' in element)) return undefined;
  if ('disabled' in element) return asField;
  const joinsForm = 'checkValidity' in element || element.querySelector('input[name]');
  return name && joinsForm ? { name: '', required: null } : undefined;
}

export function isFormAssociated(element: Element): boolean {
  return (
    isCustom(element) && !!(element.constructor as { formAssociated?: boolean }).formAssociated
  );
}

/** Returns whether the element can be the control of a `<label>`. */
export function isLabelable(element: Element): boolean {
  return (
    isFormAssociated(element) ||
    matches(element, 'button,input:not([type=hidden]),meter,output,progress,select,textarea')
  );
}

/**
 * Unchecks a radio if another radio of its group was checked while it was hidden. It must be called
 * before the radio gets its name back, or the browser would uncheck the other radio.
 */
export function uncheckIfOtherChosen(control: Element): void {
  const group = isRadio(control) && control.checked && groupOf(control);
  const isChosen = (member: Element) =>
    member !== control &&
    !attributeOf(member, 'name')?.includes(HIDDEN_RADIO_SEPARATOR) &&
    readControl(member);
  if (group && boxesIn(group).some(isChosen)) asNonEdit(() => (control.checked = false));
}

/** Deselects the options of a select or select-like component that a branch has hidden. */
export function deselectHiddenOptions(chooser: Element): void {
  const isHidden = (option: Element) => isOption(option) && isHiddenWithin(option, chooser);
  const hidden = [...native(chooser).querySelectorAll<HTMLOptionElement>('*')].filter(isHidden);
  if (isCustom(chooser)) return deselectInComponent(chooser, hidden);
  const shown = optionsOf(chooser);
  const fallback = shown.find((one) => one.defaultSelected) ?? shown.find((one) => !one.disabled);
  const selected = hidden.filter((option) => option.selected);
  for (const option of selected) {
    const sameValued = shown.find((one) => one.value === option.value);
    const replacement =
      sameValued ?? ((chooser as HTMLSelectElement).multiple ? undefined : fallback);
    option.selected = false;
    if (replacement) replacement.selected = true;
  }
  if (selected.length) announceAssignment(chooser, 'value');
}

/**
 * Removes hidden options from a component's value. A component has no default option to fall back
 * on, so it may be left empty.
 */
function deselectInComponent(chooser: Element, hidden: HTMLOptionElement[]): void {
  const value = readControl(chooser);
  const hiddenValues = hidden.map((option) => toText(valueOfOption(option)));
  const missing = missingOptions(chooser, value).filter((one) => hiddenValues.includes(one));
  if (!missing.length) return;
  for (const option of hidden) option.selected &&= false;
  const remaining = toArray(value).filter((one) => !missing.includes(toText(one)));
  (chooser as { value?: unknown }).value = Array.isArray(value) ? remaining : '';
}
