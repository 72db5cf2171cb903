import { attributeOf } from '../../core/dom/index.js';
import type { ErrorDetail, SyntaxFault } from '../../core/messages/index.js';
import { instanceOf } from '../../core/registry/index.js';
import { NO_HOST } from '../../core/actions/index.js';
import { Lines } from '../diagnosis/excerpt.js';
import { fixFor } from '../diagnosis/fixes.js';
import { diagnoseSyntax } from '../diagnosis/syntax.js';
import { adviceForHost } from './hosts.js';
import { isInBrokenScope } from './names.js';
import { reviewOf } from './review.js';

interface Reporting {
  element: Element;
  detail: ErrorDetail;
  error: unknown;
}

/** Adds lines to an error's message: the fix and, for bad syntax, the place. */
export function explain(reporting: Reporting): void {
  const { element, detail } = reporting;
  // The usual advice is to make a host, which such an element is already.
  const own = detail.message.endsWith(NO_HOST) && adviceForHost(element);
  if (own) detail.message = detail.message.replace(NO_HOST, 'there is no host around it');
  const advice = own || adviceFor(reporting);
  if (advice) detail.message += `\n${advice}`;
}

function adviceFor({
  element,
  detail: { behavior, code, message },
  error,
}: Reporting): string | undefined {
  const instance = instanceOf(element, behavior);
  const slip = code === 'bad-binding' && instance && reviewOf(instance).slip;
  if (slip) return slip.suggestion;
  if (/no host|needs be-scoped/.test(message) && isInBrokenScope(element))
    return 'Mend the be-scoped around it first, which could not be read.';
  const { text: written, index } = Object(error) as Partial<SyntaxFault>;
  if (code === 'bad-binding' && written !== undefined)
    return `${caretAt(written, index!)}\n${fixFor(code, message)}`;
  if (code === 'bad-json') {
    // With no instance, it is a `<be-hive>`.
    const text = instance?.text ?? attributeOf(element, 'overrides') ?? '';
    const syntax = diagnoseSyntax(text, behavior === 'be-scoped');
    return syntax && `${caretAt(text, syntax.index)}\n${syntax.suggestion}`;
  }
  // A misspelt option or choice often surfaces as another fault, such as a missing `rhs`.
  const findings = code === 'bad-option' && instance ? reviewOf(instance).findings : [];
  const cause = findings.find(({ severity }) => severity === 'error') ?? findings[0];
  return cause ? `Likely cause: ${cause.message}. ${cause.suggestion}` : fixFor(code, message);
}

function caretAt(text: string, index: number): string {
  const lines = new Lines(text);
  return lines.excerpt(lines.positionOf(index));
}
