import { HOSTISH, attributeOf, isConnected, native, tagOf } from '../../core/dom/index.js';
import type { BehaviorView } from '../../core/inspection/index.js';
import { type Bearer, checkDirectiveKeys } from '../diagnosis/directives.js';
import type { ProblemCode } from '../diagnosis/finding.js';
import { reviewOf } from './review.js';
import { warn } from './warn.js';

/** The errors that the runtime may let pass. */
const WARNED_OF: ProblemCode[] = ['unknown-option', 'wrong-type', 'curly-quotes'];

export function reviewOptions(behavior: BehaviorView): void {
  const { element, name } = behavior;
  const review = reviewOf(behavior);
  const findings = [
    ...review.findings.filter(
      ({ code, severity }) => severity === 'warning' || WARNED_OF.includes(code),
    ),
    ...checkDirectiveKeys(name, review.parts[0]?.value, bearerOf(element)),
  ];
  if (!findings.length) return;
  queueMicrotask(() => {
    // A pattern element has by now given way to a template, which gets the warnings instead.
    if (!isConnected(element)) return;
    for (const { message, suggestion } of findings) warn(behavior, message, suggestion);
  });
}

function bearerOf(element: Element): Bearer {
  const tag = tagOf(element);
  const isOpen =
    tag.includes('-') || [HOSTISH, 'is'].some((name) => attributeOf(element, name) !== null);
  return { tag, isOpen, html: () => native(element).outerHTML };
}
