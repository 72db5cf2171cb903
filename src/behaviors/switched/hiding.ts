import {
  attributeOf,
  closest,
  isBlank,
  isComment,
  isElement,
  isText,
  native,
  selectAll,
} from '../../core/base/dom.js';
import { ranges } from '../../core/base/ownership.js';
import { HIDDEN, type Range, swapNode } from '../../core/range/range.js';

/** On a hidden element: the inline declarations that hiding replaced, as JSON. */
export const OFF = 'data-switched-off';
/** On a control that hiding disabled. */
const DISABLED = 'data-switched-disabled';
/** Begins a comment that stands for hidden text. */
const HIDDEN_TEXT = 'bk:';

const ENABLED_CONTROLS =
  ':is(:enabled,:disabled,[name]:not(:defined)):not(option,optgroup,[disabled])';

/** Hides the range's output. Calling it again takes in whatever has been added. */
export function conceal(range: Range): void {
  const declarations = document.createElement('p').style;
  declarations.cssText = range.hiddenStyle ?? 'display:none';
  range.hidden = true;
  range.template.toggleAttribute(HIDDEN, true);
  const { nodes } = range;
  for (const node of nodes) {
    if (isElement(node)) hideElement(native(node as HTMLElement), declarations);
    else if (isText(node) && !isBlank(node))
      swapNode(node, new Comment(HIDDEN_TEXT + encodeURI(node.data)));
  }
  for (const control of selectAll(nodes, ENABLED_CONTROLS)) {
    for (const name of [DISABLED, 'disabled']) control.toggleAttribute(name, true);
  }
}

export function reveal(range: Range): void {
  range.hidden = false;
  range.template.removeAttribute(HIDDEN);
  const { nodes } = range;
  for (const node of nodes) {
    if (isElement(node)) showElement(native(node as HTMLElement));
    else if (isComment(node) && node.data.startsWith(HIDDEN_TEXT)) {
      swapNode(node, new Text(decodeURI(node.data.slice(HIDDEN_TEXT.length))));
    }
  }
  for (const node of nodes) {
    const nested = ranges.get(node) as Range | undefined;
    if (nested?.hidden) conceal(nested);
  }
  for (const control of selectAll(nodes, `[${DISABLED}]`)) {
    if (!closest(control, `[${OFF}]`))
      for (const name of [DISABLED, 'disabled']) control.removeAttribute(name);
  }
  range.resume();
}

/** Inline and important, so it wins over the page's rules with no style sheet, which a CSP may forbid. */
function hideElement(element: HTMLElement, declarations: CSSStyleDeclaration): void {
  const { style } = element;
  const replaced = replacedDeclarations(element);
  for (const name of declarations) {
    replaced[name] ??= [style.getPropertyValue(name), style.getPropertyPriority(name)].filter(
      Boolean,
    );
    style.setProperty(name, declarations.getPropertyValue(name), 'important');
  }
  const record = JSON.stringify(replaced);
  if (record !== element.getAttribute(OFF)) element.setAttribute(OFF, record);
}

function showElement(element: HTMLElement): void {
  if (!element.hasAttribute(OFF)) return;
  for (const [name, [value = '', priority]] of Object.entries(replacedDeclarations(element))) {
    element.style.setProperty(name, value, priority);
  }
  element.removeAttribute(OFF);
  if (element.getAttribute('style') === '') element.removeAttribute('style');
}

/** The value and priority of each property. A bare marker, as a server sends it, stands for `display`. */
function replacedDeclarations(element: Element): Record<string, string[]> {
  const record = attributeOf(element, OFF);
  return record === '' ? { display: [] } : (JSON.parse(record ?? '{}') as Record<string, string[]>);
}
