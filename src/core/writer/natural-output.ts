import { tagOf } from '../dom/index.js';
import { type Output, naturalProperty, writingWith } from '../resolver/index.js';
import { writeNatural, writeText } from './write.js';

const NATURAL = writingWith(writeNatural, true);
const TEXT = writingWith((element, value) => {
  if (element.hasAttribute('contenteditable')) writeNatural(element, value);
  else writeText(element, value);
});

/** The output for a binding that names no target. It is chosen once, when the binding starts. */
export function naturalOutputFor(element: Element): Output {
  return takesText(element) ? TEXT : NATURAL;
}

/** A button may come to have a value, a script must be refused, and a form's fields may hide its members. */
export function takesText(element: Element): boolean {
  return naturalProperty(element) === 'textContent' && !/^(button|script|form)$/.test(tagOf(element));
}
