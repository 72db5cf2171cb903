import { quote } from '../../core/messages/index.js';
import { expectSelector } from '../../core/config/index.js';
import type { Finding } from '../diagnosis/finding.js';
import { asFinding, faultsOf } from './runtime.js';

const ESCAPE_OR_STRING =
  /\\[\da-f]{1,6}\s?|\\[^]|"(?:[^"\\]|\\[^])*"?|'(?:[^'\\]|\\[^])*'?|\/\*[^]*?\*\//gi;
const ATTRIBUTE = /\[([^\]]*)\]/g;
const WORD = String.raw`(?!-?\d)[-\w\P{ASCII}]+`;
const ATTRIBUTE_TEST = new RegExp(
  String.raw`^\s*(\*?\|)?${WORD}\s*([~|^$*]?=\s*(${WORD}|"")\s*[is]?\s*)?$`,
  'iu',
);
const SURELY_WRONG = [
  /^\s*(,|>|\+|~|$)/,
  /[,>+~]\s*(,|>|\+|~|$)/,
  /[.#](-?\d|[\s.#,>+~:[]|$)/,
  /[\]{};!?@%]/,
];

/** A browser decides for itself. Elsewhere only the mistakes that every browser rejects are found. */
export function checkSelector(selector: string, label: string): Finding[] {
  const faults = faultsOf(() => expectSelector(selector, label));
  if (faults.length || !isSurelyWrong(selector)) return faults;
  return [asFinding('bad-selector', `${label} has the invalid selector ${quote(selector)}`)];
}

function isSurelyWrong(selector: string): boolean {
  const bare = selector.replace(ESCAPE_OR_STRING, (piece) =>
    piece.startsWith('\\') ? 'x' : piece.startsWith('/') ? '' : '""',
  );
  // `:is()` forgives mistakes and `:has()` may begin with a combinator, so a parenthesis ends the check.
  const outer = bare.replace(/\([^]*/, '');
  return (
    [...outer.matchAll(ATTRIBUTE)].some(([, test]) => !ATTRIBUTE_TEST.test(test!)) ||
    SURELY_WRONG.some((pattern) => pattern.test(outer.replace(ATTRIBUTE, 'x')))
  );
}
