import { type Data, inBrowser, isPlainObject } from '../base/index.js';
import { fail, quote } from '../messages/index.js';

/** Maps each alternative spelling of an option to the name that the library uses for it. */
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

/** Returns the value if it is a plain object, and throws otherwise. `undefined` gives `{}`. */
export function expectObject(value: unknown = {}, what = 'the value'): Data {
  return isPlainObject(value) ? value : fail('bad-option', `${what} must be an object`);
}

export function expectString(value: unknown, option: string): string {
  return typeof value === 'string' ? value : fail('bad-option', `${option} must be a string`);
}

export function optionalString(value: unknown, option: string): string | undefined {
  return value === undefined ? value : expectString(value, option);
}

/** Converts the value to a number, so `'5'` is accepted too. `undefined` is left as it is. */
export function optionalNumber(value: unknown, option: string): number | undefined {
  if (value === undefined) return value;
  return isNaN(Number(value)) ? fail('bad-option', `${option} must be a number`) : Number(value);
}

/**
 * Returns the value if it is a valid CSS selector, and throws otherwise. Checking it in advance
 * gives one error, where each later query would give another. Node has no selector parser, so any
 * string passes there.
 */
export function expectSelector(value: unknown, option: string): string {
  const selector = expectString(value, option);
  try {
    if (inBrowser) new DocumentFragment().querySelector(selector);
  } catch {
    fail('bad-selector', `${option} has the invalid selector ${quote(selector)}`);
  }
  return selector;
}

/** Returns the choice with the given name, or throws an error that lists the valid names. */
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

/** Returns a copy of the options in which each alias is replaced by the name it stands for. */
export function withoutAliases(options: Data): Data {
  return Object.fromEntries(
    Object.entries(options).map(([name, value]) => [ALIASES[name] ?? name, value]),
  );
}
