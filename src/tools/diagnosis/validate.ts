import type { Data } from '../../core/base/index.js';
import { quote } from '../../core/messages/index.js';
import type { Role, Shape, Table } from '../options/shape.js';
import type { Part } from '../options/walk.js';
import { checkEventKeys, checkEventOption } from './events.js';
import { type Finding, error, warning } from './finding.js';
import { checkFormats } from './formats.js';
import { nearest } from './nearest.js';
import { CURLY, STRAIGHTEN } from './syntax.js';

/** What people write for an operator when they think of another language. */
const MEANT_OPERATORS = new Map(
  Object.entries({
    '=': '===',
    eq: '===',
    equals: '===',
    '<>': '!==',
    ne: '!==',
    lt: '<',
    '=<': '<=',
    lte: '<=',
    gt: '>',
    '=>': '>=',
    gte: '>=',
  }),
);

const ROLES_WITHOUT_PROSE: (Role | undefined)[] = [
  'selector',
  'path',
  'phrase',
  'sentences',
  'action',
  'statements',
];

/** Holds one part of a value against the tables. `isShort` if the value was written in short form. */
export function validate(part: Part, isShort = false): Finding[] {
  return findingsOf(part, isShort).map((finding) => ({ trail: part.trail, ...finding }));
}

function findingsOf(part: Part, isShort: boolean): Finding[] {
  const { value, shape, trail, fits } = part;
  if (!fits) return [wrongType(part)];
  if (shape.kind === 'choice') return checkChoice(part, shape.choices);
  if (shape.kind === 'options' && !shape.others) {
    return Object.keys(value as Data)
      .filter((key) => !Object.hasOwn(shape.table, key))
      .map((key) => ({ ...unknownOption(key, shape.table), trail: [...trail, key], atKey: true }));
  }
  if (shape.kind === 'map' && shape.keys === 'event')
    return checkEventKeys(part, isShort && !part.parent);
  if (shape.kind === 'string' && shape.role === 'event') return checkEventOption(part);
  if (shape.kind === 'tuple') {
    const { length } = value as unknown[];
    if (length >= shape.required && (shape.rest || length <= shape.items.length)) return [];
    const count = `${shape.required < shape.items.length ? 'at most ' : ''}${shape.items.length}`;
    const message = `${labelOf(part)} takes ${count} items, not ${length}`;
    return [error('wrong-type', message, helpFor(part))];
  }
  if (
    shape.kind === 'string' &&
    ROLES_WITHOUT_PROSE.includes(shape.role) &&
    hasBareCurly(value as string)
  )
    return [error('curly-quotes', `${labelOf(part)} has curly quotes`, STRAIGHTEN)];
  if (shape.kind === 'string' && /^(phrase|action|statements)$/.test(shape.role ?? ''))
    return checkFormats(value as string, shape.role !== 'phrase');
  return [];
}

/** Between straight quotes, as in `[title="it’s"]`, a curly one is text. */
function hasBareCurly(text: string): boolean {
  return CURLY.test(text.replace(/"[^"]*"|'[^']*'|`[^`]*`/g, ''));
}

function unknownOption(key: string, table: Table): Finding {
  const names = Object.keys(table);
  const meant = nearest(key, names);
  const suggestion = meant
    ? `Did you mean "${meant}"?`
    : `The options here are ${names.filter((name) => !table[name]!.aliasOf).join(', ')}.`;
  return error('unknown-option', `unknown option ${quote(key)}`, suggestion);
}

function checkChoice(part: Part, choices: string[]): Finding[] {
  const written = part.value as string;
  if (choices.includes(written)) return [];
  const meant = nearest(MEANT_OPERATORS.get(written) ?? written, choices);
  const suggestion = `${meant ? `Did you mean "${meant}"? ` : ''}The choices are ${choices.join(' ')}`;
  return [error('bad-option', `${labelOf(part)} cannot be ${quote(written)}`, suggestion)];
}

function wrongType(part: Part): Finding {
  const { value, shape } = part;
  const expected = [...new Set(describe(shape))];
  const message = `${labelOf(part)} must be ${expected.join(' or ')}, not ${typeOf(value)}`;
  const text = typeof value === 'string' ? value.trim() : '';
  const unquote = `Write ${text} without quotes.`;
  // The runtime reads a number from text, so this one works as it is.
  if (shape.kind === 'number' && text && !isNaN(Number(text)))
    return warning('wrong-type', message, unquote);
  const isQuotedFlag = shape.kind === 'boolean' && /^(true|false)$/.test(text);
  return error('wrong-type', message, isQuotedFlag ? unquote : helpFor(part));
}

function describe(shape: Shape): string[] {
  switch (shape.kind) {
    case 'union':
      return shape.members.flatMap(describe);
    case 'boolean':
      return ['true', 'false'];
    case 'choice':
      return shape.choices.map((choice) => `"${choice}"`);
    case 'list':
    case 'tuple':
      return ['an array'];
    case 'map':
    case 'options':
      return ['an object'];
    case 'number':
      return ['a number'];
    case 'string':
      // A value of the wrong type was written as JSON5, where there is no short form.
      return shape.role === 'short' ? [] : ['a string'];
    default:
      return [shape.kind];
  }
}

function typeOf(value: unknown): string {
  if (value === null || typeof value === 'boolean') return String(value);
  if (typeof value === 'string') return `the string ${quote(value)}`;
  if (Array.isArray(value)) return 'an array';
  return typeof value === 'object' ? 'an object' : `a ${typeof value}`;
}

export function labelOf({ trail, parent }: Part): string {
  const key = trail.at(-1);
  if (!parent) return 'the value';
  return typeof key === 'number' ? `item ${key + 1} of ${labelOf(parent)}` : quote(key);
}

/** The help text of the closest option or named shape. */
function helpFor({ shape, trail, parent }: Part): string {
  const table = parent?.shape.kind === 'options' ? parent.shape.table : undefined;
  const help = table?.[trail.at(-1)!]?.help ?? shape.help;
  if (help) return `What it is for: ${help}`;
  return parent ? helpFor(parent) : 'Change its type.';
}
