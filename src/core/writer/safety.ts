import { isObject, toText } from '../base/index.js';
import { isElement, isNode, native, tagOf } from '../dom/index.js';
import { fail, quote } from '../messages/index.js';

declare const trustedTypes:
  Record<'isHTML' | 'isScriptURL', (value: unknown) => boolean> | undefined;

export const HTML_TARGET = /^(innerHTML|outerHTML|srcdoc)$/i;
const URL_TARGET = /^((xlink:)?href|src|(form)?action|baseVal|protocol)$/i;
/** In a `javascript:` link, each of these is a piece of the script. */
const URL_PART = /^(search|hash|pathname|host|hostname|port|username|password)$/;
/** What an SVG animation can put into a link. */
const ANIMATED_VALUE = /^(to|from|by|values)$/;

/** Whether the name is an event handler's. Any `on…` attribute but a plain word may be one, in some browser. */
function isHandler(name: string, isAttribute: boolean): boolean {
  return (
    /^on(?!(ce|e|line|ly)$)[a-z]+$/i.test(name) &&
    (isAttribute || (typeof HTMLElement !== 'undefined' && name in HTMLBodyElement.prototype))
  );
}

/** Throws unless the write leaves data as data. */
export function checkWrite(owner: object, name: string, value: unknown, isAttribute = false): void {
  const element = isElement(owner) ? owner : undefined;
  if (isNode(owner)) {
    checkNotScript(element ?? owner.parentElement);
    if ('ownerElement' in owner && !element)
      fail('refused', 'writing to an attribute node is refused');
    if (isHandler(name, isAttribute))
      fail('refused', `the event handler ${quote(name)} is refused; use be-noticed`);
    if (HTML_TARGET.test(name) && !isTrusted(value, 'isHTML')) {
      fail('refused', `${name} takes only a TrustedHTML; use textContent for text`);
    }
  }
  if (
    !isAttribute &&
    URL_PART.test(name) &&
    (element as HTMLAnchorElement | undefined)?.protocol === 'javascript:'
  )
    fail('refused', `${name} of a javascript: URL is refused`);
  if ((element ?? name === 'baseVal') && urlsIn(element, name, value).some(isScriptUrl)) {
    // The address from before would now belong to other data.
    if (element) native(element).removeAttribute(name);
    fail('refused', `a javascript: URL for ${name} is refused`);
  }
}

export function checkNotScript(element: Element | null | undefined): void {
  if (element && tagOf(element) === 'script') fail('refused', 'writing to a script is refused');
}

export function isTrusted(value: unknown, test: 'isHTML' | 'isScriptURL'): boolean {
  return typeof trustedTypes !== 'undefined' && trustedTypes[test](value);
}

/** An object may give other text each time that it is asked, so the text that is checked must be the one written. */
export function toTextOnce(value: unknown): unknown {
  const staysAsItIs =
    !isObject(value) || isTrusted(value, 'isHTML') || isTrusted(value, 'isScriptURL');
  return staysAsItIs ? value : toText(value);
}

function urlsIn(element: Element | undefined, name: string, value: unknown): string[] {
  if (typeof value?.toString !== 'function') return [];
  if (URL_TARGET.test(name)) return [toText(value) + (name === 'protocol' ? ':' : '')];
  const tag = element && tagOf(element);
  if (tag === 'object' && name.toLowerCase() === 'data') return [toText(value)];
  return (tag === 'set' || tag === 'animate') && ANIMATED_VALUE.test(name)
    ? toText(value).split(';')
    : [];
}

/** URL parsers skip control characters and spaces at the start, and tabs and line breaks anywhere. */
function isScriptUrl(url: string): boolean {
  return /^[\0- ]*javascript:/i.test(url.replace(/[\t\n\r]/g, ''));
}
