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
  const isAllowed = (key: string) => !isUnsafeKey(native(element as HTMLElement)[name], key);
  const keys = Object.keys(entries);
  for (const key of keys.filter(isAllowed)) ENTRY_WRITERS[name](element, key, entries[key]);
  const refused = keys.find((key) => !isAllowed(key));
  if (refused) fail('refused', `the key ${quote(refused)} of an object for ${name} is refused`);
}

export function checkChosenKey(holder: object, key: string): void {
  if (isUnsafeKey(holder, key)) fail('refused', `the computed key ${quote(key)} is refused`);
}

/** Returns whether the object is a `style` or a `dataset`, for which data must not choose this key. */
function isUnsafeKey(holder: object, key: string): boolean {
  const type = Object.prototype.toString.call(holder);
  if (type.includes('DOMStringMap')) return MARKER.test(key);
  return type.includes(' CSS') && (key === 'cssText' || isStyleMember(holder, key));
}

/** Returns whether the name is a method or other member of `style`, rather than a CSS property. */
function isStyleMember(style: object, name: string): boolean {
  return name in style && typeof (style as Data)[name] !== 'string';
}

function writeStyle(element: Element, name: string, value: unknown): void {
  const { style } = native(element as HTMLElement);
  if (isStyleMember(style, name)) fail('refused', `${quote(name)} is not a CSS property`);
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
