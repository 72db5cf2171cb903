import { toText } from '../base/index.js';
import { tagOf } from '../dom/index.js';
import { kindOf } from '../controls/index.js';
import { type Output, naturalProperty, createWriteOutput } from '../resolver/index.js';
import { RAW_TEXT_TAG } from './safety.js';
import { replaceText, writeNatural } from './write.js';

const NATURAL = createWriteOutput(writeNatural, true);
const TEXT = createWriteOutput((element, value) => {
  const text = toText(value);
  if (element.textContent === text) return;
  // The element may have become editable since its binding started.
  if (element.hasAttribute('contenteditable')) writeNatural(element, value);
  else replaceText(element, text);
});

/** Returns the output for a binding that names no target. It is chosen once, at the start. */
export function naturalOutputFor(element: Element): Output {
  return takesText(element) ? TEXT : NATURAL;
}

/**
 * Returns whether a binding that names no target can simply replace the element's text. Some
 * elements need `writeNatural` instead: a button may get a `value` later, an option must remember
 * the type of its text, a script or raw text must be checked, and a form's fields may shadow its
 * members.
 */
export function takesText(element: Element): boolean {
  return (
    naturalProperty(element) === 'textContent' &&
    !kindOf(element) &&
    !RAW_TEXT_TAG.test(tagOf(element)) &&
    !/^(button|script|form)$|option$/.test(tagOf(element))
  );
}
