import { type Finding, error } from '../diagnosis/finding.js';
import { CURLY, STRAIGHTEN, diagnoseSyntax } from '../diagnosis/syntax.js';
import type { Attribute, Element, Markup } from './markup.js';

const CUT_SHORT: Record<string, [message: string, suggestion: string]> = {
  "'": [
    'this apostrophe ends the attribute early',
    'Write &#39; for an apostrophe, and double quotes around strings.',
  ],
  '"': [
    'this double quote ends the attribute early',
    'Put single quotes around the attribute, or write &quot; inside it.',
  ],
  '': ['the attribute has no quotes, so it ends here', 'Put single quotes around the whole value.'],
};

/** Finds a value that HTML delimits otherwise than its author meant. */
export function checkQuoting(
  markup: Markup,
  element: Element,
  attribute: Attribute,
): Finding | undefined {
  const { value, quote, end } = attribute;
  if (!quote && CURLY.test(value.charAt(0)))
    return {
      ...error('curly-quotes', 'curly quotes do not enclose an attribute', STRAIGHTEN),
      index: 0,
    };

  // The rest of a value that was cut short turns into attributes with strange names.
  const later = element.attrs.slice(
    element.attrs.findIndex(({ name }) => name === attribute.name) + 1,
  );
  const hasDebris = later.some(({ name }) => /['"}\]]/.test(name));
  const runsOn = /[^\s/>]/.test(markup.html.charAt(end));
  if (!hasDebris && !runsOn && (quote || value !== 'of')) return undefined;
  const isUnfinished = /^\s*[{["']/.test(value)
    ? diagnoseSyntax(value)?.index === value.length
    : !quote && value === 'of';
  if (!isUnfinished && !(hasDebris && runsOn)) return undefined;
  return { ...error('cut-short', ...CUT_SHORT[quote]!), index: value.length };
}
