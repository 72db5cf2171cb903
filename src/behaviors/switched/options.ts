import { fail } from '../../core/base/errors.js';
import { choose, expectObject, optionalNumber, optionalString } from '../../core/config/options.js';
import { compileOption } from '../../core/resolver/compile.js';

type Comparison = (left: number, right: number) => boolean;

export const OPERATORS: Record<string, Comparison> = {
  '===': (left, right) => left === right,
  '!==': (left, right) => left !== right,
  '==': (left, right) => left == right,
  '!=': (left, right) => left != right,
  '<': (left, right) => left < right,
  '<=': (left, right) => left <= right,
  '>': (left, right) => left > right,
  '>=': (left, right) => left >= right,
};

export type Options = ReturnType<typeof compile>;

export function compile(value: unknown) {
  const options = expectObject(value);
  const lhs = compileOption(options, 'lhs');
  const rhs = compileOption(options, 'rhs');
  if (!lhs !== !rhs) fail('bad-option', 'a comparison needs both lhs and rhs');
  return {
    condition: compileOption(options, 'if'),
    array: compileOption(options, 'ifNonEmptyArray'),
    media: optionalString(options.ifMediaMatches, 'ifMediaMatches'),
    lhs,
    rhs,
    compare: choose(OPERATORS, options.op ?? '===', 'op'),
    isElse: !!options.else,
    minMem: !!options.minMem,
    hiddenStyle: optionalString(options.hiddenStyle, 'hiddenStyle'),
    setAttr: optionalString(options.setAttr, 'setAttr'),
    displayDelay: optionalNumber(options.displayDelay, 'displayDelay') ?? 0,
    isLazy: !!options.lazyDisplay,
    lazyDelay: optionalNumber(options.lazyDelay, 'lazyDelay') ?? 50,
    lazyLoadClass: optionalString(options.lazyLoadClass, 'lazyLoadClass') ?? 'be-lazy-loaded',
  };
}
