import { toText } from '../base/index.js';
import { tagOf } from '../dom/index.js';
import { type Output, naturalProperty, writingWith } from '../resolver/index.js';
import { replaceText, writeNatural } from './write.js';

const NATURAL = writingWith(writeNatural, true);
const TEXT = writingWith((element, value) => {
  const text = toText(value);
  if (element.textContent === text) return;
  // The element may have become editable since its binding started.
  if (element.hasAttribute('contenteditable')) writeNatural(element, value);
  else replaceText(element, text);
});

/** The output for a binding that names no target. It is chosen once, when the binding starts. */
export function naturalOutputFor(element: Element): Output {
  return takesText(element) ? TEXT : NATURAL;
}

/**
 * Whether a binding that names no target writes the element's text and nothing else. A button may
 * come to have a value, an option remembers the type of its text, a script must be refused, and a
 * form's fields may hide its members.
 */
export function takesText(element: Element): boolean {
  return (
    naturalProperty(element) === 'textContent' &&
    !/^(button|script|form)$|option$/.test(tagOf(element))
  );
}
