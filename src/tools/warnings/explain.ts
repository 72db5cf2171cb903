import { attributeOf } from '../../core/dom/index.js';
import type { SyntaxFault } from '../../core/messages/index.js';
import { type ErrorReport, NO_HOST, behaviorOn } from '../../core/inspection/index.js';
import { Lines } from '../diagnosis/excerpt.js';
import { fixFor } from '../diagnosis/fixes.js';
import { diagnoseSyntax } from '../diagnosis/syntax.js';
import { adviceForHost } from './hosts.js';
import { isInBrokenScope } from './names.js';
import { reviewOf } from './review.js';

/** Adds lines to an error's message: the fix and, for bad syntax, the place. */
export function explain(reporting: ErrorReport): void {
  const { element, detail } = reporting;
  // The usual advice is to make a host, which such an element is already.
  const own = detail.message.endsWith(NO_HOST) && adviceForHost(element);
  if (own) detail.message = detail.message.replace(NO_HOST, 'there is no host around it');
  const advice = own || adviceFor(reporting);
  if (advice) detail.message += `\n${advice}`;
}

function adviceFor({
  element,
  detail: { behavior: name, code, message },
  error,
}: ErrorReport): string | undefined {
  const behavior = behaviorOn(element, name);
  const slip = code === 'bad-binding' && behavior && reviewOf(behavior).slip;
  if (slip) return slip.suggestion;
  if (/no host|needs be-scoped/.test(message) && isInBrokenScope(element))
    return 'Mend the be-scoped around it first, which could not be read.';
  const { text: written, index } = Object(error) as Partial<SyntaxFault>;
  if (code === 'bad-binding' && written !== undefined)
    return `${caretAt(written, index!)}\n${fixFor(code, message)}`;
  if (code === 'bad-json') {
    // With no behavior, it is a `<be-hive>`.
    const text = behavior?.text ?? attributeOf(element, 'overrides') ?? '';
    const syntax = diagnoseSyntax(text, name === 'be-scoped');
    return syntax && `${caretAt(text, syntax.index)}\n${syntax.suggestion}`;
  }
  // A misspelt option or choice often surfaces as another fault, such as a missing `rhs`.
  const findings = code === 'bad-option' && behavior ? reviewOf(behavior).findings : [];
  const cause = findings.find(({ severity }) => severity === 'error') ?? findings[0];
  return cause ? `Likely cause: ${cause.message}. ${cause.suggestion}` : fixFor(code, message);
}

function caretAt(text: string, index: number): string {
  const lines = new Lines(text);
  return lines.excerpt(lines.positionOf(index));
}
