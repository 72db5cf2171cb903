import { type Data, isObject, isPlainObject, toText } from '../base/collections.js';
import { attributeOf, isControl, isCustom, isElement, isText, native } from '../base/dom.js';
import { naturalProperty } from '../resolver/natural.js';
import { keepForDefinition } from '../resolver/watch.js';
import { writeControlValue } from './controls.js';
import { HTML_TARGET, checkNotScript, checkWrite } from './safety.js';

/** Assigns a property, unless it has the value already. With `always`, equal values are assigned too. */
export function writeProperty(owner: object, name: string, value: unknown, always?: boolean): void {
  if (isElement(owner)) {
    if (name === 'textContent' || (value == null && name === 'innerHTML')) {
      checkNotScript(owner);
      return writeText(owner, value);
    }
    if (name === 'value' && isControl(owner)) return writeControlValue(owner, value);
    if ((name === 'style' || name === 'dataset') && isPlainObject(value)) {
      const holder = native(owner as HTMLElement)[name];
      for (const key in value) writeProperty(holder, key, value[key]);
      return;
    }
  }
  checkWrite(owner, name, value);
  if (owner instanceof CSSStyleDeclaration && name.includes('-'))
    return owner.setProperty(name, toText(value));

  const isPlatform = isPlatformProperty(owner, name);
  const element = isElement(owner) ? owner : undefined;
  if (element && !isPlatform) keepForDefinition(element as Element & Data, name, value);
  const live = ((isPlatform && element ? native(element) : owner) as Data)[name];
  if (isPlatform && !HTML_TARGET.test(name)) {
    if (typeof live === 'boolean' || (element && name === 'hidden')) {
      if (value !== 'until-found') value = !!value;
    } else if (typeof live === 'string' || !element) value = toText(value);
    else value ??= null;
    // These read back as absolute URLs, and writing one again would reload a frame or a video.
    const isAddress = element && (name === 'src' || name === 'href');
    if (isAddress && !always && attributeOf(element, name) === value) return;
  }
  // The same object again may hold other data.
  if (!always && !isObject(value) && Object.is(live, value)) return;
  if (isPlatform && element && native(element) !== element)
    Reflect.set(HTMLFormElement.prototype, name, value, owner);
  else (owner as Data)[name] = value;
}

/** The caller has made sure that the element is not a script. */
export function writeText(element: Element, value: unknown): void {
  const text = toText(value);
  const view = native(element);
  const child = view.firstChild;
  if (isText(child) && !child.nextSibling) {
    if (child.data !== text) child.data = text;
  } else if (!child || view.textContent !== text) {
    element.textContent = text;
  }
}

/** `null` and `undefined` remove the attribute. */
export function writeAttribute(element: Element, name: string, value: unknown): void {
  if (value == null) return native(element).removeAttribute(name);
  checkWrite(element, name, value, true);
  if (attributeOf(element, name) === toText(value)) return;
  // A CSP forbids setting the attribute, but not the same declarations through the CSSOM.
  if (name === 'style') native(element as HTMLElement).style.cssText = toText(value);
  else native(element).setAttribute(name, value as string);
}

/** Writes what the element stands for: a control's value or check, or any other element's text. */
export function writeNatural(element: Element, value: unknown): void {
  const property = naturalProperty(element);
  if (property === 'checked') {
    const { type, value: own } = element as HTMLInputElement;
    if (Array.isArray(value)) value = value.map(toText).includes(own);
    else if (type === 'radio' && /string|number/.test(typeof value)) value = toText(value) === own;
  } else if (property === 'href' && typeof value === 'boolean') {
    value = `https://schema.org/${value ? 'True' : 'False'}`;
  }
  writeProperty(element, property, value);
}

/** The platform's properties take text or booleans; a page's own take any value as it is. */
function isPlatformProperty(owner: object, name: string): boolean {
  if (!isElement(owner))
    return owner instanceof CSSStyleDeclaration || owner instanceof DOMStringMap;
  const isOwnClass = isCustom(owner) || attributeOf(owner, 'is') !== null;
  return (
    name in
    (isOwnClass
      ? HTMLElement.prototype
      : (native(owner) === owner ? owner.constructor : HTMLFormElement).prototype)
  );
}
