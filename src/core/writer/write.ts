import { type Data, isObject, isPlainObject, toText } from '../base/index.js';
import {
  attributeOf,
  isElement,
  isUnoverriddenBuiltIn,
  isPlatformProperty,
  isText,
  native,
  reflectedAttribute,
} from '../dom/index.js';
import { readMember } from '../expression/index.js';
import { announceAssignment, assignCustomProperty } from '../watching/index.js';
import {
  EDITABLE,
  showAndReapply,
  kindOf,
  noteTypedValue,
  isControlStateWrite,
} from '../controls/index.js';
import { naturalProperty } from '../resolver/index.js';
import { mergeInto } from './merge.js';
import {
  HTML_TARGET,
  checkNotScript,
  checkStaysText,
  checkWrite,
  isTrusted,
  toTextOnce,
} from './safety.js';

/** Assigns a property. The write is skipped if the value is unchanged, unless `always` is true. */
export function writeProperty(owner: object, name: string, value: unknown, always?: boolean): void {
  if (isElement(owner)) {
    if (name === 'textContent' || (value == null && name === 'innerHTML')) {
      checkNotScript(owner);
      noteTypedValue(owner, value);
      return writeText(owner, value);
    }
    if (value == null && name === 'srcdoc') return native(owner).removeAttribute(name);
    if (name === 'value') noteTypedValue(owner, value);
    if (isControlStateWrite(owner, name, value)) return showAndReapply(owner, value);
    if (
      (name === 'style' || name === 'dataset') &&
      isPlainObject(value) &&
      isUnoverriddenBuiltIn(owner, name)
    )
      return mergeInto(owner, name, value);
  }
  const isBuiltInProperty = isElement(owner) && isPlatformProperty(owner, name);
  if (
    isObject(value) &&
    (isBuiltInProperty || name === 'baseVal') &&
    typeof readMember(owner, name) === 'string'
  )
    value = toTextOnce(value);
  checkWrite(owner, name, value);
  if (isBuiltInProperty) writePlatformProperty(owner, name, value, always);
  else assignCustomProperty(owner, name, value, always);
}

function writePlatformProperty(
  element: Element,
  name: string,
  value: unknown,
  always?: boolean,
): void {
  const live = (native(element) as Element & Data)[name];
  const isPlain = /string|number|boolean/.test(typeof live) && !HTML_TARGET.test(name);
  const attribute = isPlain ? reflectedAttribute(element, name) : '';
  const written = attribute && attributeOf(element, attribute);
  if (attribute && meansNoAttribute(name, live, value) && isUnoverriddenBuiltIn(element, name)) {
    native(element).removeAttribute(attribute);
    if (written !== null || always) announceAssignment(element, name);
    return;
  }
  if (!HTML_TARGET.test(name) && !isTrusted(value, 'isScriptURL'))
    value = coerce(name, live, value);
  // A missing attribute is written even if the getter's default equals the value, because the two
  // may differ in meaning: a `<progress>` without `value` is indeterminate, not at 0. An empty
  // string is mostly exempt, because it would turn on attributes such as `download` and `pattern`.
  const needsAttribute = written === null && (value !== '' || name === 'value' || name === 'alt');
  // A URL is compared with the attribute, because the property returns an absolute URL. Writing the
  // same URL again would reload an iframe or a video.
  const isSameUrl = written === value && /^(src|href)$/.test(name);
  if (
    !always &&
    !needsAttribute &&
    (isSameUrl || (Object.is(live, value) && (!value || typeof value !== 'object')))
  )
    return;
  if (native(element) === element) (element as Element & Data)[name] = value;
  else Reflect.set(HTMLFormElement.prototype, name, value, element);
}

/**
 * Returns whether the value means that the attribute should be removed. Assigning such a value to
 * the property would turn it into 0 or an empty string.
 */
function meansNoAttribute(name: string, live: unknown, value: unknown): boolean {
  if (value == null || typeof live !== 'number') return value == null;
  return value === '' || Number.isNaN(value) || (value === -1 && name.endsWith('Length'));
}

function coerce(name: string, live: unknown, value: unknown): unknown {
  if (typeof live === 'boolean' || name === 'hidden')
    return value === 'until-found' ? value : !!value;
  return typeof live === 'string' ? toText(value) : (value ?? null);
}

/** Sets an element's text. The caller must have checked that the element is not a script. */
export function writeText(element: Element, value: unknown): void {
  const text = toText(value);
  checkStaysText(element, text);
  if (element.textContent !== text) replaceText(element, text);
}

/**
 * Replaces an element's content with text. If the only child is a text node, that node is reused,
 * because a selection or the marks of be-searching may refer to it.
 */
export function replaceText(element: Element, text: string): void {
  const child = native(element).firstChild;
  if (isText(child) && !child.nextSibling) child.data = text;
  else element.textContent = text;
}

/**
 * Writes a value to the element's default target: a control's value or checked state, or for any
 * other element the property that `naturalProperty` names, which is usually its text.
 */
export function writeNatural(element: Element, value: unknown): void {
  const kind = kindOf(element);
  if (kind === EDITABLE) checkWrite(element, 'innerText', value);
  if (kind) return showAndReapply(element, value);
  const property = naturalProperty(element);
  if (property === 'href' && typeof value === 'boolean')
    value = `https://schema.org/${value ? 'True' : 'False'}`;
  writeProperty(element, property, value);
}
