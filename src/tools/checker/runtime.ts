import type { Fault, SyntaxFault } from '../../core/messages/index.js';
import { type Finding, error } from '../diagnosis/finding.js';
import { fixFor } from '../diagnosis/fixes.js';

/** Runs a piece of the runtime, and gives what a page would report as a `be-error`. */
export function faultsOf(run: () => unknown): Finding[] {
  try {
    run();
    return [];
  } catch (thrown) {
    const { name, code, message, text, index } = thrown as Fault & Partial<SyntaxFault>;
    if (text === undefined) return [asFinding(name === 'BeKitError' ? code : 'exception', message)];
    // The report has a column of its own, which counts in the file.
    const finding = asFinding(code, message.replace(/ at column \d+$/, ''));
    return [{ ...finding, within: { text, index: index! } }];
  }
}

export function asFinding(code: Fault['code'], message: string): Finding {
  return error(code, message, fixFor(code, message) ?? 'Simplify the value to find the cause.');
}
