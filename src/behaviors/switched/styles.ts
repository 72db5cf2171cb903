import { getOrCreate } from '../../core/base/index.js';
import { HIDDEN_MARKER, attributeOf, native } from '../../core/dom/index.js';

/** These are the CSS declarations of a `hiddenStyle` option, as the browser has parsed them. */
interface Declarations {
  /**
   * Lists the properties with shorthands kept whole. These are the ones to set, because the
   * longhands of a shorthand that uses `var()` have no values.
   */
  written: [name: string, value: string][];
  /** Lists the properties with each shorthand expanded into its longhands. */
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

/** Returns whether the element still has the marker and the styles that `hideElement` set. */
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
 * Hides an element with `!important` inline declarations, which win over the page's rules and need
 * no style sheet, which a Content Security Policy may forbid. The replaced declarations are saved
 * as JSON in the `HIDDEN_MARKER` attribute.
 */
export function hideElement(element: Element, hiddenStyle: string | undefined): void {
  const view = native(element as HTMLElement);
  const { style } = view;
  const { written, longhands } = declarationsOf(hiddenStyle);
  const marker = view.getAttribute(HIDDEN_MARKER);
  const replaced = parseMarker(marker);
  const inline = namesIn(style);
  for (const [name, hiding] of longhands) {
    const isInline = inline.includes(name);
    const [value, priority] = isInline
      ? [style.getPropertyValue(name), style.getPropertyPriority(name)]
      : [];
    // A value that the page has written while the element was hidden is the one to restore.
    const isRewritten = value && !priority && marker !== '';
    if (replaced[name] && !isRewritten) continue;
    // The longhands of a shorthand with `var()` have no values, so the whole `style` text is saved.
    if (isInline && !value) replaced.cssText ??= [view.getAttribute('style')!];
    // htmx copies the style of a hidden element to its successor, which must not stay hidden.
    replaced[name] = priority && value === hiding ? [] : [value!, priority!].filter(Boolean);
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

/**
 * Returns the saved value and priority of each property. An empty marker, as a server sends it,
 * means that `display` is to be removed when the element is shown.
 */
function parseMarker(marker: string | null): Record<string, string[]> {
  if (marker === null) return {};
  return marker ? (JSON.parse(marker) as Record<string, string[]>) : { display: [] };
}

function namesIn(style: CSSStyleDeclaration): string[] {
  const names: string[] = [];
  for (let index = 0; index < style.length; index++) names.push(style.item(index));
  return names;
}
