// A control holds only text. This remembers where the text was written from a number or a boolean.
import { shared, toText } from '../base/index.js';
import { tagOf } from '../dom/index.js';
import { valueOfBox } from './kinds.js';

const meanings = shared('meanings', () => new WeakMap<object, unknown>());

/** Call with what is written as an element's `value`, or as its text. */
export function noteTypedValue(element: Element, value: unknown): void {
  if (typeof value !== 'number' && typeof value !== 'boolean') return;
  if (/option$|^input$|-(radio|checkbox)/.test(tagOf(element))) meanings.set(element, value);
}

/** The number or boolean that one of the options or boxes has this text for. */
export function typedValueAmong(choices: Element[], text: string): unknown {
  const meaning = meanings.get(choices.find((one) => valueOfBox(one) === text)!);
  return toText(meaning) === text ? meaning : undefined;
}
