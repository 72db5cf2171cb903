import { isObject, toText } from '../base/index.js';
import { isElement, isNode, native, tagOf } from '../dom/index.js';
import { fail, quote } from '../messages/index.js';

declare const trustedTypes:
  Record<'isHTML' | 'isScriptURL', (value: unknown) => boolean> | undefined;

export const HTML_TARGET = /^(innerHTML|outerHTML|srcdoc)$/i;
const URL_TARGET = /^((xlink:)?href|src|(form)?action|baseVal|protocol)$/i;
/** Matches the link properties that, in a `javascript:` URL, are part of the script. */
const URL_PART = /^(search|hash|pathname|host|hostname|port|username|password)$/;
/** Matches the attributes through which an SVG animation can set the URL of a link. */
const ANIMATED_VALUE = /^(to|from|by|values)$/;

/** The text in these elements is not escaped when a page is saved as HTML, as by a history cache. */
export const RAW_TEXT_TAG = /^(style|noscript|iframe|xmp|noembed|noframes|plaintext)$/;

/**
 * Returns whether the name is that of an event handler. Any `on…` attribute counts, except for
 * ordinary words such as `once`, because some browser may have an event of that name.
 */
function isHandler(name: string, isAttribute: boolean): boolean {
  return (
    /^on(?!(ce|e|line|ly)$)[a-z]+$/i.test(name) &&
    (isAttribute || (typeof HTMLElement !== 'undefined' && name in HTMLBodyElement.prototype))
  );
}

/** Throws if the write could make the browser treat the value as script or HTML. */
export function checkWrite(owner: object, name: string, value: unknown, isAttribute = false): void {
  const element = isElement(owner) ? owner : undefined;
  if (isNode(owner)) {
    checkNotScript(element ?? owner.parentElement);
    if (!element || name === 'innerText') checkStaysText(element ?? owner.parentElement, value);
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
    // The previous URL is removed, because it belongs to data that the element no longer shows.
    if (element) native(element).removeAttribute(name);
    fail('refused', `a javascript: URL for ${name} is refused`);
  }
}

export function checkNotScript(element: Element | null | undefined): void {
  if (element && tagOf(element) === 'script') fail('refused', 'writing to a script is refused');
}

/**
 * Throws if text in the element would become markup once the page is saved as HTML and parsed again.
 * An end tag would close the element, and a parser without scripts reads any tag in a `<noscript>`.
 */
export function checkStaysText(element: Element | null, text: unknown): void {
  const tag = element ? tagOf(element) : '';
  const markup = tag === 'noscript' ? '<' : `</${tag}`;
  if (RAW_TEXT_TAG.test(tag) && toText(text).toLowerCase().includes(markup))
    fail('refused', `${quote(markup)} in the text of a ${tag} is refused`);
}

export function isTrusted(value: unknown, test: 'isHTML' | 'isScriptURL'): boolean {
  return typeof trustedTypes !== 'undefined' && trustedTypes[test](value);
}

/**
 * Converts an object to a string, unless it is a Trusted Types value. `toString()` may return a
 * different string at each call, so the string that is checked must also be the one written.
 */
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

/** URL parsers skip leading control characters and spaces, and tabs and line breaks anywhere. */
function isScriptUrl(url: string): boolean {
  return /^[\0- ]*javascript:/i.test(url.replace(/[\t\n\r]/g, ''));
}
