import { type Data, kebabCase, toText } from '../base/index.js';
import { attributeOf, native } from '../dom/index.js';
import { fail, quote } from '../messages/index.js';

/** Matches the `dataset` keys of the attributes that start behaviors or record their state. */
const MARKER =
  /^(be[A-Z]|switched[A-Z]|(cnt|cntHidden|idx|isHostish|observantClass|searchingFound)$)/;

/** These functions write one entry of an element's `style` or `dataset`. */
export const ENTRY_WRITERS = { style: writeStyle, dataset: writeData };

/**
 * Writes an object's entries to an element's `style` or `dataset`. The keys come from data, so
 * unsafe keys are refused. The other entries are still written before the error is thrown.
 */
export function mergeInto(element: Element, name: keyof typeof ENTRY_WRITERS, entries: Data): void {
  const isAllowed = (key: string) =>
    name === 'dataset' ? !MARKER.test(key) : key !== 'cssText' && !isStyleMember(element, key);
  const keys = Object.keys(entries);
  for (const key of keys.filter(isAllowed)) ENTRY_WRITERS[name](element, key, entries[key]);
  const refused = keys.find((key) => !isAllowed(key));
  if (refused) fail('refused', `the key ${quote(refused)} of an object for ${name} is refused`);
}

/**
 * Throws if the object is a `style` or a `dataset`, and a computed key for it is unsafe. The rules
 * follow those of `mergeInto`.
 */
export function checkChosenKey(holder: Data, key: string): void {
  const type = Object.prototype.toString.call(holder);
  const isRefused = type.includes('DOMStringMap')
    ? MARKER.test(key)
    : type.includes(' CSS') && (key === 'cssText' || typeof holder[key] === 'function');
  if (isRefused) fail('refused', `the computed key ${quote(key)} is refused`);
}

/** Returns whether the name is a method or other member of `style`, rather than a CSS property. */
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
