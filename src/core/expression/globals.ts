import { type Data, isObject } from '../base/index.js';
import { fail } from '../messages/index.js';
import { trackContents } from '../updates/index.js';
import type { Path } from '../config/index.js';
import { type Method, checkReadable } from './safety.js';
import { NUMBER } from './scanner.js';

/**
 * Returns a deeply frozen copy in which each function is wrapped. A wrapper is not a built-in
 * function, so markup may pass it as an argument, as in `filter(Boolean)`.
 */
function toFrozenCopy(original: unknown): unknown {
  if (Object(original) !== original) return original;
  const copy =
    typeof original === 'function' ? (...values: unknown[]) => (original as Method)(...values) : {};
  for (const name of Object.getOwnPropertyNames(original)) {
    if (!/^(name|length|prototype|arguments|caller)$/.test(name))
      (copy as Data)[name] = toFrozenCopy((original as Data)[name]);
  }
  return Object.freeze(copy);
}

/**
 * Works like `Object.entries`, but checks each value. A missing object gives `undefined`, as a
 * missing step of a path does.
 */
function entriesOf(object: unknown): [string, unknown][] | undefined {
  if (object == null) return undefined;
  return Object.entries(checkReadable(object, 'Object')).map(([key, value]) => [
    key,
    checkReadable(value, key),
  ]);
}

/**
 * Works like `JSON.stringify`, but checks that markup may read each nested value. A replacer is
 * refused, because an array of keys could run any getter.
 */
function stringify(value: unknown, replacer?: unknown, indent?: number): string {
  if (replacer != null) fail('refused', 'a replacer for JSON.stringify is refused');
  const visit = (key: string, part: unknown) => {
    if (isObject(part)) trackContents(part);
    return checkReadable(part, key);
  };
  return JSON.stringify(value, visit, indent);
}

/** Holds the only JavaScript globals that an expression can use. */
export const GLOBALS = toFrozenCopy({
  Math,
  Number,
  String,
  Boolean,
  Object: {
    keys: (object: unknown) =>
      object == null ? undefined : Object.keys(checkReadable(object, 'keys')),
    values: (object: unknown) => entriesOf(object)?.map(([, value]) => value),
    entries: entriesOf,
  },
  Array: { isArray: Array.isArray },
  JSON: { stringify },
  // `Date.now` is looked up at each call, because a page's tests may replace the clock later.
  Date: { now: () => Date.now(), parse: Date.parse },
  encodeURIComponent,
}) as Data;

export const KEYWORDS = new Map<string, unknown>([
  ['true', true],
  ['false', false],
  ['null', null],
  ['undefined', undefined],
]);

/** Returns the value of a path that spells a number, a keyword or a constant like `Math.PI`. */
export function constantAt(path: Path): { value: unknown } | undefined {
  const text = path.join('.');
  if (path[0] && NUMBER.test(text)) return { value: Number(text) };
  if (KEYWORDS.has(text)) return { value: KEYWORDS.get(text) };
  const value = (GLOBALS[path[0]!] as Data | undefined)?.[path[1]!];
  return path.length === 2 && typeof value === 'number' && path[1] !== 'length'
    ? { value }
    : undefined;
}
