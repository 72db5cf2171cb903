import { type Data, isObject } from '../base/collections.js';
import { unshared } from '../config/json.js';
import { choose, optionalNumber } from '../config/options.js';
import type { Phrase } from '../config/phrase.js';

/** `operand` is the value of a phrase's second source, as in `@price * @quantity`. */
export type Conversion = (value: unknown, operand?: unknown) => unknown;

/** A missing value stays missing, rather than becoming `NaN` or `"undefined"`. */
function unlessMissing(convert: (value: string) => unknown): Conversion {
  return (value) => (value == null ? value : convert(value as string));
}

export const PARSERS = {
  int: unlessMissing(parseInt),
  float: unlessMissing(parseFloat),
  number: unlessMissing(Number),
  bool: (value) => value === true || value === 'true',
  date: unlessMissing((value) => new Date(value)),
  truthy: Boolean,
  falsy: (value) => !value,
  string: unlessMissing((value: unknown) =>
    isObject(value) ? JSON.stringify(value) : String(value),
  ),
  object: (value) => (typeof value === 'string' ? (JSON.parse(value) as unknown) : value),
} satisfies Record<string, Conversion>;

const OPERATIONS = {
  '+': (left: number, right: number) => left + right,
  '-': (left: number, right: number) => left - right,
  '*': (left: number, right: number) => left * right,
  '/': (left: number, right: number) => left / right,
};

function arithmetic(operator: keyof typeof OPERATIONS, fixed?: number): Conversion {
  return (value, operand = fixed) => {
    if (value == null) return value;
    return operand == null ? operand : OPERATIONS[operator](Number(value), Number(operand));
  };
}

export function phraseConversions({ operator, operand, negate }: Phrase): Conversion[] {
  const steps: Conversion[] = [];
  if (operator) steps.push(arithmetic(operator, typeof operand === 'number' ? operand : undefined));
  if (negate) steps.push(PARSERS.falsy);
  return steps;
}

export function optionConversions(options: Data): Conversion[] {
  const { clone, parseValAs } = options;
  const translate = optionalNumber(options.translate, 'translate');
  const steps: Conversion[] = [];
  if (clone) steps.push((value) => structuredClone(value));
  if (parseValAs !== undefined) steps.push(choose<Conversion>(PARSERS, parseValAs, 'parseValAs'));
  if (translate !== undefined) steps.push(arithmetic('+', translate));
  if ('equals' in options) steps.push((value) => value === options.equals);
  if ('trueVal' in options || 'falseVal' in options) {
    steps.push((value) => {
      const replacement = value ? 'trueVal' : 'falseVal';
      return replacement in options ? unshared(options[replacement]) : value;
    });
  }
  return steps;
}

export function convert(value: unknown, steps: Conversion[], operand?: unknown): unknown {
  return steps.reduce((converted, step) => step(converted, operand), value);
}
