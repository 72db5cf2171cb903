import { isElement, isTemplate, tagOf } from '../dom/index.js';
import { countOf } from './extent.js';

/**
 * The parser puts a `<tbody>` around rows that stand directly in a table, and leaves the templates
 * before the first row outside it. This moves them in, so that they stand before their output again.
 */
export function rejoinTableRows(template: HTMLTemplateElement): void {
  if (tagOf(template.parentNode as Element) !== 'table') return;
  if (!countOf(template) || !makesTableRows(template)) return;
  let body: Element | null = template;
  while (body && isTemplate(body)) body = body.nextElementSibling;
  if (body?.localName !== 'tbody') return;
  for (let at; (at = body.previousSibling) && (isTemplate(at) || !isElement(at));) body.prepend(at);
}

function makesTableRows(element: Element): boolean {
  return isTemplate(element)
    ? [...element.content.children].some(makesTableRows)
    : tagOf(element) === 'tr';
}
