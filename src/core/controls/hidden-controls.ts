// What it takes for a control in hidden content to count for nothing.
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

/** The attributes to replace, each with its stand-in. `null` removes one. */
export type Replacements = Record<string, string | null>;

/** In the name of a hidden radio, this and a token of its branch follow its own. */
export const ALIAS = '~bk';

const NATIVE_FIELD = /^(button|fieldset|input|select|textarea)$/;

/** The attributes that take a hidden element out of its form, its group and its select. */
export function replacementsForControl(element: Element, branch: string): Replacements | undefined {
  const disabled = '';
  const name = attributeOf(element, 'name');
  // The radios of a hidden branch are still a group, of their own.
  if (name && isRadio(element))
    return { disabled, name: name.includes(ALIAS) ? name : name + ALIAS + branch };
  // Enter submits through the form's first submit button, and not at all if that is disabled.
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
  // Others join their form through its events, and a group of radios may have no `disabled`.
  if (!('name' in element && 'value' in element)) return undefined;
  if ('disabled' in element) return asField;
  const joinsForm = 'checkValidity' in element || element.querySelector('input[name]');
  return name && joinsForm ? { name: '', required: null } : undefined;
}

function isFormAssociated(element: Element): boolean {
  return (
    isCustom(element) && !!(element.constructor as { formAssociated?: boolean }).formAssociated
  );
}

/** Whether a label could stand for the element. */
export function isLabelable(element: Element): boolean {
  return (
    isFormAssociated(element) ||
    matches(element, 'button,input:not([type=hidden]),meter,output,progress,select,textarea')
  );
}

/** Call before a hidden radio gets its name back, so that a choice made meanwhile stands. */
export function uncheckIfOtherChosen(control: Element): void {
  const group = isRadio(control) && control.checked && groupOf(control);
  const isChosen = (member: Element) =>
    member !== control && !attributeOf(member, 'name')?.includes(ALIAS) && readControl(member);
  if (group && boxesIn(group).some(isChosen)) asNonEdit(() => (control.checked = false));
}

/** Takes a chooser off the options that a branch has hidden. */
export function leaveHiddenOptions(chooser: Element): void {
  const isHidden = (option: Element) => isOption(option) && isHiddenWithin(option, chooser);
  const hidden = [...native(chooser).querySelectorAll<HTMLOptionElement>('*')].filter(isHidden);
  if (isCustom(chooser)) return leaveInComponent(chooser, hidden);
  const shown = optionsOf(chooser);
  const fallback = shown.find((one) => one.defaultSelected) ?? shown.find((one) => !one.disabled);
  const selected = hidden.filter((option) => option.selected);
  for (const option of selected) {
    const twin = shown.find((one) => one.value === option.value);
    const heir = twin ?? ((chooser as HTMLSelectElement).multiple ? undefined : fallback);
    option.selected = false;
    if (heir) heir.selected = true;
  }
  if (selected.length) announceAssignment(chooser, 'value');
}

/** A component has no default to fall back on, and shows nothing. */
function leaveInComponent(chooser: Element, hidden: HTMLOptionElement[]): void {
  const value = readControl(chooser);
  const hiddenValues = hidden.map((option) => toText(valueOfOption(option)));
  const missing = missingOptions(chooser, value).filter((one) => hiddenValues.includes(one));
  if (!missing.length) return;
  for (const option of hidden) option.selected &&= false;
  const left = toArray(value).filter((one) => !missing.includes(toText(one)));
  (chooser as { value?: unknown }).value = Array.isArray(value) ? left : '';
}
