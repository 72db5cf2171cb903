import { isElement, isTemplate, tagOf } from '../dom/index.js';
import { countOf } from './extent.js';

/**
 * The HTML parser wraps rows that are written directly in a `<table>` in a `<tbody>`, but leaves
 * templates before the first row outside. This function moves those templates into the `<tbody>`,
 * so that they are siblings of their output again.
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
