import { type Data, getOrCreate } from '../base/index.js';
import { attributeOf, isCustom, native, tagOf, windowOf } from './nodes.js';

/** These refuse a trial value, the first three under a Trusted Types policy. */
const KNOWN = /^(src|data|codeBase|contentEditable)$/;

/** By the prototype of a built-in element: the attribute behind each property, or `''`. */
const reflections = new WeakMap<object, Map<string, string>>();

/** The prototype that holds what the browser gives the element, as opposed to a class of the page's. */
function platformPrototypeOf(element: Element): object {
  if (isCustom(element) || attributeOf(element, 'is') !== null) return HTMLElement.prototype;
  return (native(element) === element ? element.constructor : HTMLFormElement).prototype as object;
}

/** The platform's properties take text or booleans; a page's own take any value as it is. */
export function isPlatformProperty(element: Element, name: string): boolean {
  return name in platformPrototypeOf(element);
}

/** Whether the property is the platform's, and neither the page nor the element's class has put its own in front. */
export function isLeftToPlatform(element: Element, name: string): boolean {
  if (!isPlatformProperty(element, name) || Object.keys(element).includes(name)) return false;
  if (!isCustom(element)) return true;
  const platform = windowOf(element).HTMLElement.prototype;
  for (
    let at: object | null = element.constructor.prototype as object;
    at && at !== platform;
    at = Reflect.getPrototypeOf(at)
  ) {
    if (Object.hasOwn(at, name)) return false;
  }
  return true;
}

/** The attribute that one of the platform's properties stands for, found by assigning to a spare element. */
export function reflectedAttribute(element: Element, name: string): string {
  const known = getOrCreate(reflections, platformPrototypeOf(element), () => new Map());
  return getOrCreate(known, name, () => {
    if (KNOWN.test(name)) return name.toLowerCase();
    // A template's document loads nothing.
    const inert = document.createElement('template').content.ownerDocument;
    const spare = inert.createElement(isCustom(element) ? 'span' : tagOf(element));
    const properties = spare as HTMLElement & Data;
    try {
      // Only an enumerated attribute, such as `draggable`, is there to say false.
      properties[name] = typeof properties[name] === 'boolean' ? false : '1';
    } catch {
      // It is read-only, or means nothing to a bare element.
    }
    return spare.getAttributeNames()[0] ?? '';
  });
}
