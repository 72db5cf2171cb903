import { OFF, attributeOf, native } from '../../core/dom/index.js';

export function declarationsOf(hiddenStyle = 'display:none'): CSSStyleDeclaration {
  const { style } = document.createElement('p');
  style.cssText = hiddenStyle;
  return style;
}

/** Whether all that `hideElement` did to the element still stands. */
export function isHiddenBy(element: Element, hiddenStyle: string | undefined): boolean {
  const declarations = declarationsOf(hiddenStyle);
  const { style } = native(element as HTMLElement);
  return (
    attributeOf(element, OFF) !== null &&
    namesIn(declarations).every((name) => isOurs(name, style, declarations))
  );
}

function isOurs(name: string, style: CSSStyleDeclaration, ours: CSSStyleDeclaration): boolean {
  return (
    !!style.getPropertyPriority(name) &&
    style.getPropertyValue(name) === ours.getPropertyValue(name)
  );
}

/** Inline and important, so it wins over the page's rules with no style sheet, which a CSP may forbid. */
export function hideElement(element: Element, declarations: CSSStyleDeclaration): void {
  const view = native(element as HTMLElement);
  const { style } = view;
  const replaced = replacedDeclarations(element);
  const inline = namesIn(style);
  for (const name of namesIn(declarations)) {
    const value = style.getPropertyValue(name);
    // What the page has written since it was hidden is what it must show with.
    const isThePages = value && !style.getPropertyPriority(name) && view.getAttribute(OFF) !== '';
    if (replaced[name] && !isThePages) continue;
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
