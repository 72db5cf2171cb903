import { type Data, inBrowser, isPlainObject } from '../base/index.js';
import { fail, quote } from '../messages/index.js';

/** Other spellings of options, and the name each stands for. */
export const ALIASES: Record<string, string> = {
  o: 'observe',
  oc: 'observeClosest',
  os: 'observeSelf',
  ona: 'observeName',
  owo: 'observeWinObj',
  valFromTarget: 'vft',
  'value-from-target': 'vft',
  valFromEvent: 'vfe',
};

export function expectObject(value: unknown = {}, what = 'the value'): Data {
  return isPlainObject(value) ? value : fail('bad-option', `${what} must be an object`);
}

export function expectString(value: unknown, option: string): string {
  return typeof value === 'string' ? value : fail('bad-option', `${option} must be a string`);
}

export function optionalString(value: unknown, option: string): string | undefined {
  return value === undefined ? value : expectString(value, option);
}

export function optionalNumber(value: unknown, option: string): number | undefined {
  if (value === undefined) return value;
  return isNaN(Number(value)) ? fail('bad-option', `${option} must be a number`) : Number(value);
}

/** Checked up front, so that a bad selector is one error rather than one at each search. */
export function expectSelector(value: unknown, option: string): string {
  const selector = expectString(value, option);
  try {
    if (inBrowser) new DocumentFragment().querySelector(selector);
  } catch {
    fail('bad-selector', `${option} has the invalid selector ${quote(selector)}`);
  }
  return selector;
}

/** Looks a name up in a table of choices. */
export function choose<Choice>(
  choices: Record<string, Choice>,
  name: unknown,
  option: string,
): Choice {
  if (Object.hasOwn(choices, name as string)) return choices[name as string]!;
  return fail(
    'bad-option',
    `${option} is ${quote(name)}, not one of ${Object.keys(choices).join(' ')}`,
  );
}

export function withoutAliases(options: Data): Data {
  return Object.fromEntries(
    Object.entries(options).map(([name, value]) => [ALIASES[name] ?? name, value]),
  );
}
