import { type Data, getOrCreate, toText } from '../base/index.js';
import { attributeOf, isPlatformProperty, native } from '../dom/index.js';
import { checkWrite, toTextOnce } from './safety.js';

const NAMESPACES: Record<string, string> = {
  xlink: 'http://www.w3.org/1999/xlink',
  xml: 'http://www.w3.org/XML/1998/namespace',
};

/** Matches the boolean attributes whose property has a different spelling, such as `readOnly`. */
const CAMEL_CASE_BOOLEAN =
  /^(readonly|(form)?novalidate|allowfullscreen|ismap|itemscope|playsinline)$/i;

/** Returns the keywords for off and on, if the attribute is an enumerated one like `draggable`. */
export function keywordsOf(name: string): [string, string] | undefined {
  if (/^(aria-.*|draggable|spellcheck|contenteditable|writingsuggestions)$/i.test(name))
    return ['false', 'true'];
  if (/^auto(complete|correct|capitalize)$/i.test(name)) return ['off', 'on'];
  return /^translate$/i.test(name) ? ['no', 'yes'] : undefined;
}

/**
 * Sets an attribute, or removes it for `null` and `undefined`. A boolean becomes the keyword of an
 * enumerated attribute, and `false` or `0` removes a boolean attribute.
 */
export function writeAttribute(element: Element, name: string, value: unknown): void {
  const keywords = typeof value === 'boolean' && keywordsOf(name);
  if (keywords) value = keywords[Number(value)];
  if (value == null || ((value === false || value === 0) && isBooleanAttribute(element, name)))
    return native(element).removeAttribute(name);
  value = toTextOnce(value);
  checkWrite(element, name, value, true);
  if (attributeOf(element, name) === toText(value)) return;
  const namespace = NAMESPACES[/^(xlink|xml):/.exec(name)?.[1] ?? ''];
  // A Content Security Policy may forbid setting the `style` attribute, but still allows the same
  // declarations to be set through the CSSOM.
  if (name === 'style') native(element as HTMLElement).style.cssText = toText(value);
  else if (namespace) native(element).setAttributeNS(namespace, name, value as string);
  else native(element).setAttribute(name, value as string);
}

/** Returns whether the attribute is on whenever it is present, even with the value `"false"`. */
export function isBooleanAttribute(element: Element, name: string): boolean {
  // A component decides what its other attributes mean, and some components parse "false".
  const isKnown = name === 'disabled' || name === 'required' || isPlatformProperty(element, name);
  return (
    CAMEL_CASE_BOOLEAN.test(name) ||
    (isKnown && typeof (native(element) as Element & Data)[name] === 'boolean')
  );
}

/** Holds each element's sets of classes or parts that are on, keyed by list, writer and names. */
const tokenSets = new WeakMap<Element, Map<string, string[]>>();

/**
 * Turns a set of classes or parts on or off together. A name stays on while another set, or the
 * same set from another `writer`, still needs it.
 */
export function writeTokens(
  element: Element,
  list: 'classList' | 'part',
  tokens: string[],
  isOn: boolean,
  writer = '',
): void {
  // Reading `classList` or `part` creates a `DOMTokenList`, which most rows never need.
  if (!isOn && !native(element).hasAttribute(list === 'part' ? list : 'class')) return;
  const live = native(element)[list];
  const key = `${list}${writer} ${tokens.join(' ')}`;
  if (isOn) getOrCreate(tokenSets, element, () => new Map()).set(key, tokens);
  else tokenSets.get(element)?.delete(key);
  const kept = isOn ? tokens : tokens.filter((token) => isTokenHeld(element, list, token));
  for (const token of tokens) live.toggle(token, kept.includes(token));
}

/** Returns whether the class or part is in a set that was turned on and still has all its names. */
export function isTokenHeld(element: Element, list: 'classList' | 'part', token: string): boolean {
  const isLive = (one: string) => native(element)[list].contains(one);
  return [...(tokenSets.get(element) ?? [])].some(
    ([key, set]) => key.startsWith(list) && set.includes(token) && set.every(isLive),
  );
}
