import { isConnected } from '../../core/dom/index.js';
import type { Instance } from '../../core/registry/index.js';
import type { ProblemCode } from '../diagnosis/finding.js';
import { reviewOf } from './review.js';
import { warn } from './warn.js';

/** The errors that the runtime may let pass. */
const WARNED_OF: ProblemCode[] = ['unknown-option', 'wrong-type', 'curly-quotes'];

export function reviewOptions(instance: Instance): void {
  const findings = reviewOf(instance).findings.filter(
    ({ code, severity }) => severity === 'warning' || WARNED_OF.includes(code),
  );
  if (!findings.length) return;
  queueMicrotask(() => {
    // A pattern element has by now given way to a template, which gets the warnings instead.
    if (!isConnected(instance.element)) return;
    for (const { message, suggestion } of findings) warn(instance, message, suggestion);
  });
}
