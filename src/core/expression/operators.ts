import { type Data, toText } from '../base/index.js';
import { rawOf } from '../updates/index.js';
import { checkPath } from '../config/index.js';
import type { Operation } from './tree.js';
import { checkPassed } from './safety.js';

/**
 * Makes an arithmetic operator that converts its operands to numbers, so that it works on the text
 * of a form field too. If an operand is `null` or `undefined`, that is the result, and not `NaN`.
 */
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

/** These operators compare any values, as in JavaScript. The casts only satisfy TypeScript. */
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
export const lastOperand: Operation = (...values) => values.at(-1);
export const toArrayOf: Operation = (...values) => values.map(checkPassed);

/** Builds an object from arguments that alternate between keys and values. */
export const toObjectOf: Operation = (...parts) => {
  const object: Data = {};
  for (let index = 0; index < parts.length; index += 2)
    object[toKey(parts[index])] = checkPassed(parts[index + 1]);
  return object;
};

/**
 * Converts a computed key to a string, and checks the string. The conversion happens only once, so
 * that an object's `toString` cannot give one key to the check and another to the read.
 */
export function toKey(value: unknown): string {
  return checkPath([String(value)])[0]!;
}
