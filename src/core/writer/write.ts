import { type Data, isObject, isPlainObject, toText } from '../base/index.js';
import {
  attributeOf,
  isElement,
  isLeftToPlatform,
  isPlatformProperty,
  isText,
  native,
  reflectedAttribute,
} from '../dom/index.js';
import { readMember } from '../expression/index.js';
import { announceAssignment, assignOwn } from '../watching/index.js';
import {
  EDITABLE,
  showAndReapply,
  kindOf,
  noteTypedValue,
  takesValueAsControl,
} from '../controls/index.js';
import { naturalProperty } from '../resolver/index.js';
import { mergeInto } from './merge.js';
import { HTML_TARGET, checkNotScript, checkWrite, isTrusted, toTextOnce } from './safety.js';

/** Assigns a property, unless it has the value already. With `always`, equal values are assigned too. */
export function writeProperty(owner: object, name: string, value: unknown, always?: boolean): void {
  if (isElement(owner)) {
    if (name === 'textContent' || (value == null && name === 'innerHTML')) {
      checkNotScript(owner);
      return writeText(owner, value);
    }
    if (value == null && name === 'srcdoc') return native(owner).removeAttribute(name);
    if (name === 'value') noteTypedValue(owner, value);
    if (takesValueAsControl(owner, name, value)) return showAndReapply(owner, value);
    if (
      (name === 'style' || name === 'dataset') &&
      isPlainObject(value) &&
      isLeftToPlatform(owner, name)
    )
      return mergeInto(owner, name, value);
  }
  const isPlatforms = isElement(owner) && isPlatformProperty(owner, name);
  if (
    isObject(value) &&
    (isPlatforms || name === 'baseVal') &&
    typeof readMember(owner, name) === 'string'
  )
    value = toTextOnce(value);
  checkWrite(owner, name, value);
  if (isPlatforms) writePlatformProperty(owner, name, value, always);
  else assignOwn(owner, name, value, always);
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
  if (attribute && meansNone(name, live, value) && isLeftToPlatform(element, name)) {
    native(element).removeAttribute(attribute);
    if (written !== null || always) announceAssignment(element, name);
    return;
  }
  if (!HTML_TARGET.test(name) && !isTrusted(value, 'isScriptURL'))
    value = coerce(name, live, value);
  // With no attribute, a getter gives a default, which need not mean the same: `<progress>` is not at 0.
  // But empty text mostly stands for none, and would turn on the likes of `download` and `pattern`.
  const isUnsaid = written === null && (value !== '' || name === 'value' || name === 'alt');
  // Addresses read back as absolute URLs, and writing one again would reload a frame or a video.
  const isSame = written === value && /^(src|href)$/.test(name);
  if (
    !always &&
    !isUnsaid &&
    (isSame || (Object.is(live, value) && (!value || typeof value !== 'object')))
  )
    return;
  if (native(element) === element) (element as Element & Data)[name] = value;
  else Reflect.set(HTMLFormElement.prototype, name, value, element);
}

/** Whether the value stands for an attribute's absence. Assigned, it would become 0 or empty text. */
function meansNone(name: string, live: unknown, value: unknown): boolean {
  if (value == null || typeof live !== 'number') return value == null;
  return value === '' || Number.isNaN(value) || (value === -1 && name.endsWith('Length'));
}

function coerce(name: string, live: unknown, value: unknown): unknown {
  if (typeof live === 'boolean' || name === 'hidden')
    return value === 'until-found' ? value : !!value;
  return typeof live === 'string' ? toText(value) : (value ?? null);
}

/** The caller has made sure that the element is not a script. */
export function writeText(element: Element, value: unknown): void {
  const text = toText(value);
  if (text !== value) noteTypedValue(element, value);
  if (native(element).textContent !== text) replaceText(element, text);
}

/** An only text node is kept, since a selection or a search's marks may refer to it. */
export function replaceText(element: Element, text: string): void {
  const child = native(element).firstChild;
  if (isText(child) && !child.nextSibling) child.data = text;
  else element.textContent = text;
}

/** Writes what the element stands for: a control's value or check, or any other element's text. */
export function writeNatural(element: Element, value: unknown): void {
  const kind = kindOf(element);
  if (kind === EDITABLE) checkNotScript(element);
  if (kind) return showAndReapply(element, value);
  const property = naturalProperty(element);
  if (property === 'href' && typeof value === 'boolean')
    value = `https://schema.org/${value ? 'True' : 'False'}`;
  writeProperty(element, property, value);
}
