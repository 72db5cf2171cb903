// A format that lacks an argument gives empty text, as it does for a value that is yet to come.
import { isPlainObject } from '../../core/base/index.js';
import {
  type Expression,
  FORMATS,
  type Frame,
  Op,
  evaluate,
  nodesIn,
  parseStatements,
} from '../../core/expression/index.js';
import { compileBinding } from '../../core/resolver/index.js';
import { type Finding, warning } from './finding.js';

interface Signature {
  /** The numbers of arguments that it may have. */
  counts: number[];
  takes: string;
  example: string;
  /** Tests each argument after the first. */
  accepts: (setting: unknown) => boolean;
}

/** A constant reads no source, so the evaluator never turns to its frame. */
const NO_PAGE = {} as Frame;

const isOptions = (setting: unknown) => setting === undefined || isPlainObject(setting);

const SIGNATURES: Record<string, Signature> = {
  $number: {
    counts: [1, 2],
    takes: 'a number, and perhaps options of Intl.NumberFormat',
    example: '$number(n, {maximumFractionDigits: 2})',
    accepts: isOptions,
  },
  $money: {
    counts: [2],
    takes: "an amount and a currency's code",
    example: "$money(n, 'USD')",
    accepts: (setting) => typeof setting === 'string' && /^[a-z]{3}$/i.test(setting),
  },
  $date: {
    counts: [1, 2],
    takes: 'a date, and perhaps options of Intl.DateTimeFormat',
    example: "$date(day, {dateStyle: 'long'})",
    accepts: isOptions,
  },
  $plural: {
    counts: [3],
    takes: 'a count and two forms',
    example: "$plural(n, '# item', '# items')",
    accepts: (setting) => Object(setting) !== setting,
  },
};

export function checkFormats(text: string, isAction: boolean): Finding[] {
  if (!text.includes('$')) return [];
  try {
    return nodesIn(isAction ? parseStatements(text) : compileBinding(text).expression).flatMap(
      (node) =>
        node.op === Op.Call && node.callee.op === Op.Format
          ? checkArguments(node.callee.name, node.operands)
          : [],
    );
  } catch {
    // Bad syntax is reported where it is parsed.
    return [];
  }
}

function checkArguments(name: string, operands: Expression[]): Finding[] {
  const { counts, takes, example, accepts } = SIGNATURES[name]!;
  const constants = operands.slice(1).filter(isConstant);
  const settings = constants.map((constant) => evaluate(constant, {}, NO_PAGE));
  const fault = (problem: string) => [
    warning('bad-binding', `${name} ${problem}`, `Write it like ${example}.`),
  ];
  if (!counts.includes(operands.length) || !settings.every(accepts)) return fault(`takes ${takes}`);
  try {
    FORMATS[name]!('en', 1, ...(settings as never[]));
    return [];
  } catch (cause) {
    return fault(`cannot use these options (${(cause as Error).message})`);
  }
}

function isConstant(expression: Expression): boolean {
  return nodesIn(expression).every(({ op }) => op === Op.Literal || op === Op.Apply);
}
