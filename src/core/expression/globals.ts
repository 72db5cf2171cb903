import { type Data, isObject } from '../base/index.js';
import { fail } from '../messages/index.js';
import { trackContents } from '../updates/index.js';
import type { Path } from '../config/index.js';
import { type Method, admit } from './safety.js';
import { NUMBER } from './scanner.js';

/** A frozen copy whose functions count as ours, so that they can be passed on, as in `filter(Boolean)`. */
function offer(original: unknown): unknown {
  if (Object(original) !== original) return original;
  const copy =
    typeof original === 'function' ? (...values: unknown[]) => (original as Method)(...values) : {};
  for (const name of Object.getOwnPropertyNames(original)) {
    if (!/^(name|length|prototype|arguments|caller)$/.test(name))
      (copy as Data)[name] = offer((original as Data)[name]);
  }
  return Object.freeze(copy);
}

/** A missing object has no entries to give, like any other missing link. */
function entriesOf(object: unknown): [string, unknown][] | undefined {
  if (object == null) return undefined;
  return Object.entries(admit(object, 'Object')).map(([key, value]) => [key, admit(value, key)]);
}

/** It looks into its value, so each part must be one that markup may read. A list of keys would run any getter. */
function stringify(value: unknown, replacer?: unknown, indent?: number): string {
  if (replacer != null) fail('refused', 'a replacer for JSON.stringify is refused');
  const visit = (key: string, part: unknown) => {
    if (isObject(part)) trackContents(part);
    return admit(part, key);
  };
  return JSON.stringify(value, visit, indent);
}

/** All that an expression knows of JavaScript's globals. */
export const GLOBALS = offer({
  Math,
  Number,
  String,
  Boolean,
  Object: {
    keys: (object: unknown) => (object == null ? undefined : Object.keys(admit(object, 'keys'))),
    values: (object: unknown) => entriesOf(object)?.map(([, value]) => value),
    entries: entriesOf,
  },
  Array: { isArray: Array.isArray },
  JSON: { stringify },
  // A page's tests may replace the clock later.
  Date: { now: () => Date.now(), parse: Date.parse },
  encodeURIComponent,
}) as Data;

export const KEYWORDS = new Map<string, unknown>([
  ['true', true],
  ['false', false],
  ['null', null],
  ['undefined', undefined],
]);

/** The number, keyword or constant such as `Math.PI` that the steps of a path spell. */
export function constantAt(path: Path): { value: unknown } | undefined {
  const text = path.join('.');
  if (path[0] && NUMBER.test(text)) return { value: Number(text) };
  if (KEYWORDS.has(text)) return { value: KEYWORDS.get(text) };
  const value = (GLOBALS[path[0]!] as Data | undefined)?.[path[1]!];
  return path.length === 2 && typeof value === 'number' && path[1] !== 'length'
    ? { value }
    : undefined;
}
