import { attributeOf } from '../../core/base/dom.js';
import type { ErrorDetail } from '../../core/base/errors.js';
import { instanceOf } from '../../core/registry/instances.js';
import { Lines } from '../diagnosis/excerpt.js';
import { fixFor } from '../diagnosis/fixes.js';
import { diagnoseSyntax } from '../diagnosis/syntax.js';
import { reviewOf } from './review.js';

interface Reporting {
  element: Element;
  detail: ErrorDetail;
}

/** Adds lines to an error's message: the fix and, for bad JSON5, the place. */
export function explain(reporting: Reporting): void {
  const advice = adviceFor(reporting);
  if (advice) reporting.detail.message += `\n${advice}`;
}

function adviceFor({
  element,
  detail: { behavior, code, message },
}: Reporting): string | undefined {
  const instance = instanceOf(element, behavior);
  if (code === 'bad-json') {
    // With no instance, it is a `<be-hive>`.
    const text = instance?.text ?? attributeOf(element, 'overrides') ?? '';
    const syntax = diagnoseSyntax(text);
    const lines = new Lines(text);
    return syntax && `${lines.excerpt(lines.positionOf(syntax.index))}\n${syntax.suggestion}`;
  }
  // A misspelt option or choice often surfaces as another fault, such as a missing `rhs`.
  const cause = code === 'bad-option' && instance && reviewOf(instance).findings[0];
  return cause ? `Likely cause: ${cause.message}. ${cause.suggestion}` : fixFor(code, message);
}
