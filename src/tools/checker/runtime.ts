import type { Fault } from '../../core/base/errors.js';
import { type Finding, error } from '../diagnosis/finding.js';
import { fixFor } from '../diagnosis/fixes.js';

/** Runs a piece of the runtime, and gives what a page would report as a `be-error`. */
export function faultsOf(run: () => unknown): Finding[] {
  try {
    run();
    return [];
  } catch (thrown) {
    const { name, code, message } = thrown as Fault;
    return [asFinding(name === 'BeKitError' ? code : 'exception', message)];
  }
}

export function asFinding(code: Fault['code'], message: string): Finding {
  return error(code, message, fixFor(code, message) ?? 'Simplify the value to find the cause.');
}
