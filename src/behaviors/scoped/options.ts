import { type Data, isPlainObject } from '../../core/base/index.js';
import { fail, quote } from '../../core/messages/index.js';
import { expectObject, optionalString, parseJson } from '../../core/config/index.js';
import { SCOPE_NAME } from '../../core/state/index.js';

export interface Options {
  /** The name of the `defineScope` definition, if the attribute gives one. */
  name: string | undefined;
  values: Data;
}

/**
 * Expands `cart {id: 5}` to `['cart', {id: 5}]`. The JSON form is an array, because any object
 * would be taken as the state itself.
 */
export function expand(text: string): unknown {
  const [name] = SCOPE_NAME.exec(text) ?? [];
  const rest = text.slice(name?.length);
  if (!name || name.endsWith(':') || !/^\s*(\{|$)/.test(rest)) {
    fail(
      'bad-option',
      `${quote(text)} is neither data in braces, like {open: false}, nor the name of a scope`,
    );
  }
  // The name is replaced by spaces, so that a syntax error reports the right column.
  return rest ? [name, parseJson(' '.repeat(name.length) + rest)] : [name];
}

export function compile(value: unknown): Options {
  const isNamed = Array.isArray(value) && typeof value[0] === 'string';
  const [name, written] = isNamed ? (value as unknown[]) : [undefined, value];
  const values = expectObject(written, 'the state');
  if (Object.hasOwn(values, '__proto__')) fail('refused', 'the name "__proto__" is refused');
  return { name: optionalString(name, 'the name'), values };
}

/** Returns whether two parsed JSON values are deeply equal, ignoring the order of their keys. */
export function isSameData(one: unknown, other: unknown): boolean {
  const isData = (value: unknown): value is Data => Array.isArray(value) || isPlainObject(value);
  if (one === other || !isData(one) || !isData(other)) return Object.is(one, other);
  const keys = Object.keys(one);
  return (
    Array.isArray(one) === Array.isArray(other) &&
    keys.length === Object.keys(other).length &&
    keys.every((key) => Object.hasOwn(other, key) && isSameData(one[key], other[key]))
  );
}
