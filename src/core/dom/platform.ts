// A platform property is one that the browser defines on an element, as opposed to one that a
// custom element's class or a script adds.
import { type Data, getOrCreate } from '../base/index.js';
import { attributeOf, isCustom, native, tagOf, windowOf } from './nodes.js';

/**
 * Matches the properties that throw when `reflectedAttribute` assigns its test value. The first
 * three throw only under a Trusted Types policy.
 */
const UNTESTABLE_PROPERTY = /^(src|data|codeBase|contentEditable)$/;

/** Caches the attribute that each property reflects, or `''`, for each built-in prototype. */
const reflections = new WeakMap<object, Map<string, string>>();

/** Returns the prototype that holds the element's built-in members, skipping any custom class. */
function platformPrototypeOf(element: Element): object {
  if (isCustom(element) || attributeOf(element, 'is') !== null) return HTMLElement.prototype;
  return (native(element) === element ? element.constructor : HTMLFormElement).prototype as object;
}

/**
 * Returns whether the browser defines the property on the element. Such a property takes strings or
 * booleans, whereas a property that the page defines takes any value unconverted.
 */
export function isPlatformProperty(element: Element, name: string): boolean {
  return name in platformPrototypeOf(element);
}

/**
 * Returns whether the browser defines the property, and neither the element's class nor an own
 * property of the element overrides it.
 */
export function isUnoverriddenBuiltIn(element: Element, name: string): boolean {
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

/**
 * Returns the attribute that a platform property reflects, or `''` if there is none. The attribute
 * is found by assigning the property on a throwaway element.
 */
export function reflectedAttribute(element: Element, name: string): string {
  const known = getOrCreate(reflections, platformPrototypeOf(element), () => new Map());
  return getOrCreate(known, name, () => {
    if (UNTESTABLE_PROPERTY.test(name)) return name.toLowerCase();
    // An element in a template's document loads no resources.
    const inert = document.createElement('template').content.ownerDocument;
    const testElement = inert.createElement(isCustom(element) ? 'span' : tagOf(element));
    const properties = testElement as HTMLElement & Data;
    try {
      // Assigning `false` creates only an enumerated attribute, such as `draggable="false"`. A
      // boolean attribute stays absent, and so is not reported.
      properties[name] = typeof properties[name] === 'boolean' ? false : '1';
    } catch {
      // The property is read-only, or cannot be set on a newly created element.
    }
    return testElement.getAttributeNames()[0] ?? '';
  });
}
