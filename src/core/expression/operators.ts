import { type Data, toText } from '../base/index.js';
import { rawOf } from '../updates/index.js';
import { checkPath } from '../config/index.js';
import type { Operation } from './tree.js';
import { checkPassed } from './safety.js';

/** Works on a field's text too. A missing value stays missing, rather than becoming `NaN`. */
function numeric(operate: (left: number, right: number) => number): Operation {
  return (left, right) => {
    if (left == null) return left;
    return right == null ? right : operate(Number(left), Number(right));
  };
}

export const ARITHMETIC = {
  '+': numeric((left, right) => left + right),
  '-': numeric((left, right) => left - right),
  '*': numeric((left, right) => left * right),
  '/': numeric((left, right) => left / right),
  '%': numeric((left, right) => left % right),
};

/** Any values may be compared, as in JavaScript. The types only say what TypeScript allows. */
export const COMPARISONS: Record<string, Operation> = {
  '===': (left, right) => rawOf(left) === rawOf(right),
  '!==': (left, right) => rawOf(left) !== rawOf(right),
  '==': (left, right) => rawOf(left) == rawOf(right),
  '!=': (left, right) => rawOf(left) != rawOf(right),
  '<': (left, right) => (left as number) < (right as number),
  '<=': (left, right) => (left as number) <= (right as number),
  '>': (left, right) => (left as number) > (right as number),
  '>=': (left, right) => (left as number) >= (right as number),
};

export const not: Operation = (value) => !value;
export const negate: Operation = (value) => (value == null ? value : -Number(value));
export const join: Operation = (...parts) => parts.map(toText).join('');
export const toLast: Operation = (...values) => values.at(-1);
export const toArrayOf: Operation = (...values) => values.map(checkPassed);

/** Takes keys and values in turn. */
export const toObjectOf: Operation = (...parts) => {
  const object: Data = {};
  for (let index = 0; index < parts.length; index += 2)
    object[toKey(parts[index])] = checkPassed(parts[index + 1]);
  return object;
};

/** Turned into text once, so that an object cannot show one key to the check and another to the read. */
export function toKey(value: unknown): string {
  return checkPath([String(value)])[0]!;
}
