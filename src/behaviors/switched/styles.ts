import { getOrCreate } from '../../core/base/index.js';
import { HIDDEN_MARKER, attributeOf, native } from '../../core/dom/index.js';

/** A `hiddenStyle`, as the browser has parsed it. */
interface Declarations {
  /** Each property as it was written. The parts of a shorthand with `var()` have no values to set. */
  written: [name: string, value: string][];
  /** The same, with each shorthand taken apart. */
  longhands: [name: string, value: string][];
}

const parsedStyles = new Map<string, Declarations>();

function declarationsOf(hiddenStyle = 'display:none'): Declarations {
  return getOrCreate(parsedStyles, hiddenStyle, () => {
    const { style } = document.createElement('p');
    style.cssText = hiddenStyle;
    const withValue = (name: string): [string, string] => [name, style.getPropertyValue(name)];
    return {
      written: (style.cssText.match(/[\w-]+(?=:)/g) ?? []).map(withValue),
      longhands: namesIn(style).map(withValue),
    };
  });
}

/** Whether all that `hideElement` did to the element still stands. */
export function isHiddenBy(element: Element, hiddenStyle: string | undefined): boolean {
  const { style } = native(element as HTMLElement);
  return (
    attributeOf(element, HIDDEN_MARKER) !== null &&
    declarationsOf(hiddenStyle).longhands.every(
      ([name, value]) => style.getPropertyPriority(name) && style.getPropertyValue(name) === value,
    )
  );
}

/**
 * Hides an element with important inline declarations. Those win over the page's rules and need no
 * style sheet, which a CSP may forbid. The declarations that they replace are kept in a marker.
 */
export function hideElement(element: Element, hiddenStyle: string | undefined): void {
  const view = native(element as HTMLElement);
  const { style } = view;
  const { written, longhands } = declarationsOf(hiddenStyle);
  const marker = view.getAttribute(HIDDEN_MARKER);
  const replaced = parseMarker(marker);
  const inline = namesIn(style);
  for (const [name] of longhands) {
    const isInline = inline.includes(name);
    const [value, priority] = isInline
      ? [style.getPropertyValue(name), style.getPropertyPriority(name)]
      : [];
    // A value that the page has written while the element was hidden is the one to restore.
    const isRewritten = value && !priority && marker !== '';
    if (replaced[name] && !isRewritten) continue;
    // The parts of a shorthand with `var()` have no values of their own, so only the whole text keeps it.
    if (isInline && !value) replaced.cssText ??= [view.getAttribute('style')!];
    replaced[name] = [value!, priority!].filter(Boolean);
  }
  for (const [name, value] of written) style.setProperty(name, value, 'important');
  const record = JSON.stringify(replaced);
  if (record !== marker) view.setAttribute(HIDDEN_MARKER, record);
}

export function showElement(element: Element): void {
  const view = native(element as HTMLElement);
  const marker = view.getAttribute(HIDDEN_MARKER);
  if (marker === null) return;
  const { cssText, ...replaced } = parseMarker(marker);
  for (const [name, [value = '', priority]] of Object.entries(replaced))
    view.style.setProperty(name, value, priority);
  if (cssText) view.style.cssText = cssText[0]!;
  view.removeAttribute(HIDDEN_MARKER);
  if (view.getAttribute('style') === '') view.removeAttribute('style');
}

/** The value and priority of each property. A bare marker, as a server sends it, stands for `display`. */
function parseMarker(marker: string | null): Record<string, string[]> {
  if (marker === null) return {};
  return marker ? (JSON.parse(marker) as Record<string, string[]>) : { display: [] };
}

function namesIn(style: CSSStyleDeclaration): string[] {
  const names: string[] = [];
  for (let index = 0; index < style.length; index++) names.push(style.item(index));
  return names;
}
