import { attributeOf, native } from '../../core/base/dom.js';
import { OFF } from '../../core/base/markers.js';

/** Inline and important, so it wins over the page's rules with no style sheet, which a CSP may forbid. */
export function hideElement(element: Element, declarations: CSSStyleDeclaration): void {
  const view = native(element as HTMLElement);
  const { style } = view;
  const replaced = replacedDeclarations(element);
  const inline = namesIn(style);
  for (const name of namesIn(declarations)) {
    if (replaced[name]) continue;
    const value = style.getPropertyValue(name);
    // The parts of a shorthand with `var()` have no values of their own, so only the whole text keeps it.
    if (!value && inline.includes(name)) replaced.cssText ??= [view.getAttribute('style')!];
    replaced[name] = [value, style.getPropertyPriority(name)].filter(Boolean);
  }
  // For the same reason, these are the names as written.
  for (const name of declarations.cssText.match(/[\w-]+(?=:)/g) ?? [])
    style.setProperty(name, declarations.getPropertyValue(name), 'important');
  const record = JSON.stringify(replaced);
  if (record !== view.getAttribute(OFF)) view.setAttribute(OFF, record);
}

export function showElement(element: Element): void {
  const view = native(element as HTMLElement);
  if (!view.hasAttribute(OFF)) return;
  const { cssText, ...replaced } = replacedDeclarations(element);
  for (const [name, [value = '', priority]] of Object.entries(replaced))
    view.style.setProperty(name, value, priority);
  if (cssText) view.style.cssText = cssText[0]!;
  view.removeAttribute(OFF);
  if (view.getAttribute('style') === '') view.removeAttribute('style');
}

/** The value and priority of each property. A bare marker, as a server sends it, stands for `display`. */
function replacedDeclarations(element: Element): Record<string, string[]> {
  const record = attributeOf(element, OFF);
  return record === '' ? { display: [] } : (JSON.parse(record ?? '{}') as Record<string, string[]>);
}

function namesIn(style: CSSStyleDeclaration): string[] {
  return Array.from({ length: style.length }, (_, index) => style.item(index));
}
