import { type Data, kebabCase, toText } from '../base/index.js';
import { attributeOf, native } from '../dom/index.js';
import { fail, quote } from '../messages/index.js';

/** The attributes that start behaviors or record what they did, as `dataset` spells them. */
const MARKER =
  /^(be[A-Z]|switched[A-Z]|(cnt|cntHidden|idx|isHostish|observantClass|searchingFound)$)/;

/** Writes one entry of an element's `style` or `dataset`. */
export const ENTRY_WRITERS = { style: writeStyle, dataset: writeData };

/** Here data chooses the keys too. Those that it may not choose are refused, and the rest are written. */
export function mergeInto(element: Element, name: keyof typeof ENTRY_WRITERS, entries: Data): void {
  const isAllowed = (key: string) =>
    name === 'dataset' ? !MARKER.test(key) : key !== 'cssText' && !isStyleMember(element, key);
  const keys = Object.keys(entries);
  for (const key of keys.filter(isAllowed)) ENTRY_WRITERS[name](element, key, entries[key]);
  const refused = keys.find((key) => !isAllowed(key));
  if (refused) fail('refused', `the key ${quote(refused)} of an object for ${name} is refused`);
}

/** The same rules for one key that data has chosen, of an object that may be a `style` or a `dataset`. */
export function checkChosenKey(holder: Data, key: string): void {
  const type = Object.prototype.toString.call(holder);
  const isRefused = type.includes('DOMStringMap')
    ? MARKER.test(key)
    : type.includes(' CSS') && (key === 'cssText' || typeof holder[key] === 'function');
  if (isRefused) fail('refused', `the computed key ${quote(key)} is refused`);
}

/** A method or another member of the style object itself, as opposed to a CSS property. */
function isStyleMember(element: Element, name: string): boolean {
  const { style } = native(element as HTMLElement);
  return name in style && typeof (style as unknown as Data)[name] !== 'string';
}

function writeStyle(element: Element, name: string, value: unknown): void {
  if (isStyleMember(element, name)) fail('refused', `${quote(name)} is not a CSS property`);
  const { style } = native(element as HTMLElement);
  if (name === 'cssText') {
    if (style.cssText !== value) style.cssText = toText(value);
    return;
  }
  const [text, priority] = toText(value).split(/!\s*(important)\s*$/i);
  style.setProperty(cssNameOf(name), text!.trim(), priority?.toLowerCase());
}

function cssNameOf(name: string): string {
  if (name.startsWith('--')) return name;
  return kebabCase(name)
    .replace(/^(?=webkit-|moz-)/, '-')
    .replace(/^css-/, '');
}

function writeData(element: Element, key: string, value: unknown): void {
  const attribute = kebabCase(`data-${key}`);
  if (value == null) native(element).removeAttribute(attribute);
  else if (attributeOf(element, attribute) !== toText(value))
    native(element as HTMLElement).dataset[key] = toText(value);
}
