import type { Data } from '../../core/base/index.js';
import { fail } from '../../core/messages/index.js';
import {
  MAIN,
  choose,
  expectObject,
  optionalNumber,
  optionalString,
  toOptions,
} from '../../core/config/index.js';
import { COMPARISONS } from '../../core/expression/index.js';
import { compileOption } from '../../core/resolver/index.js';

export type Options = ReturnType<typeof compile>;

export function expand(text: string): Data {
  const {
    [MAIN]: main,
    else: otherwise,
    ...options
  } = toOptions(text, /^(if|else|[lr]hs|ifNonEmptyArray)$/);
  const condition = main === 'else' ? undefined : (main ?? otherwise);
  if (main !== undefined && otherwise !== undefined && otherwise !== 'true')
    fail('bad-option', 'give a condition or "else: condition", not both');
  return {
    ...((main === 'else' || otherwise !== undefined) && { else: true }),
    ...(condition !== undefined && { if: condition }),
    ...options,
  };
}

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
    compare: choose(COMPARISONS, options.op ?? '===', 'op'),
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
