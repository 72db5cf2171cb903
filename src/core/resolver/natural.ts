// An element's natural value is what `@name` and `#id` read when no property is named, such as the
// `value` of a text field, the `checked` of a checkbox, or the text of a paragraph.
import type { Data } from '../base/index.js';
import { attributeOf, isElement, native, tagOf } from '../dom/index.js';
import { kindOf, readControl } from '../controls/index.js';

const SCHEMA_BOOLEAN = /^https?:\/\/schema\.org\/(True|False)$/;

/** Returns the name of the property that holds an element's natural value. */
export function naturalProperty(source: object): string {
  if (!isElement(source)) return 'value';
  switch (tagOf(source)) {
    case 'meta':
      return 'content';
    case 'link':
      return 'href';
    case 'time':
      return 'dateTime';
    case 'data':
    case 'meter':
    case 'progress':
      return 'value';
    case 'button':
      return attributeOf(source, 'value') === null ? 'textContent' : 'value';
    default:
      return kindOf(source)?.property ?? 'textContent';
  }
}

/** Returns the natural value. A `<link>` to schema.org's `True` or `False` gives a boolean. */
export function readNatural(source: object): unknown {
  if (kindOf(source)) return readControl(source as Element);
  const property = naturalProperty(source);
  const value = (native(source as Node) as unknown as Data)[property];
  const [, word] = (property === 'href' && SCHEMA_BOOLEAN.exec(value as string)) || [];
  return word ? word === 'True' : value;
}
