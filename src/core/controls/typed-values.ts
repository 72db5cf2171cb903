// The value of an option, a checkbox or a radio is always a string. This module remembers the
// number or boolean that the string was written from, so that be-bound can return the same type.
import { sharedWeakMap, toText } from '../base/index.js';
import { tagOf } from '../dom/index.js';
import { valueOfBox } from './kinds.js';

const typedValues = sharedWeakMap<object, unknown>('meanings');

/** Records a number or a boolean that is being written as an element's `value` or as its text. */
export function noteTypedValue(element: Element, value: unknown): void {
  if (typeof value !== 'number' && typeof value !== 'boolean') return;
  if (/option$|^input$|-(radio|checkbox)/.test(tagOf(element))) typedValues.set(element, value);
}

/** Returns the number or boolean that was written to the choice whose value is `text`, if any. */
export function typedValueAmong(choices: Element[], text: string): unknown {
  const typedValue = typedValues.get(choices.find((one) => valueOfBox(one) === text)!);
  return toText(typedValue) === text ? typedValue : undefined;
}
