import { type Data, isObject, parseDate } from '../base/index.js';
import { clone } from '../updates/index.js';
import { choose, optionalNumber, unshared } from '../config/index.js';
import {
  ARITHMETIC,
  COMPARISONS,
  type Expression,
  type Operation,
  apply,
  literal,
  not,
} from '../expression/index.js';

/** Wraps a conversion so that `null` and `undefined` do not become `NaN` or `"undefined"`. */
function unlessMissing(convert: (value: string) => unknown): Operation {
  return (value) => (value == null ? value : convert(value as string));
}

/** Maps each value of the option `parseValAs` to its conversion. */
export const PARSERS = {
  int: unlessMissing(parseInt),
  float: unlessMissing(parseFloat),
  number: unlessMissing(Number),
  bool: (value) => value === true || value === 'true',
  date: unlessMissing(parseDate),
  truthy: Boolean,
  falsy: not,
  string: unlessMissing((value: unknown) =>
    isObject(value) ? JSON.stringify(value) : String(value),
  ),
  object: (value) => (typeof value === 'string' ? (JSON.parse(value) as unknown) : value),
} satisfies Record<string, Operation>;

export function parserOf({ parseValAs }: Data): Operation | undefined {
  return parseValAs === undefined
    ? undefined
    : choose<Operation>(PARSERS, parseValAs, 'parseValAs');
}

/** Wraps an expression in the conversions that the options ask for. */
export function withConversions(expression: Expression, options: Data): Expression {
  const convert = (operation: Operation, ...more: Expression[]) =>
    (expression = apply(operation, [expression, ...more]));
  const parser = parserOf(options);
  const translate = optionalNumber(options.translate, 'translate');
  if (options.clone) convert(clone);
  if (parser) convert(parser);
  if (translate !== undefined) convert(ARITHMETIC['+'], literal(translate));
  if ('equals' in options) convert(COMPARISONS['===']!, literal(options.equals));
  if ('trueVal' in options || 'falseVal' in options) {
    convert((value) => {
      const replacement = value ? 'trueVal' : 'falseVal';
      return replacement in options ? unshared(options[replacement]) : value;
    });
  }
  return expression;
}
