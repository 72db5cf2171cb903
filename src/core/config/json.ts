import { isObject, shared } from '../base/index.js';
import { fail } from '../messages/index.js';
import { checkDepth, parseJson5 } from './json5.js';

/** The greatest length that an attribute's value may have, in UTF-16 code units. */
export const MAX_LENGTH = 4 * 1024 * 1024;

/**
 * Holds every object and array that was parsed from text. Elements whose attributes have the same
 * text share these objects, so `unshared` copies them for code that may change them.
 */
const parsed = shared('parsed', () => new WeakSet<object>());

/** Describes how a behavior reads an attribute value that does not begin like JSON5. */
export interface TextReader {
  /** If true, a value that does not begin with a quote is passed on as plain text. */
  readonly acceptsText?: boolean;
  /**
   * Converts the behavior's short form to its JSON form. It takes precedence over `acceptsText`.
   */
  readonly expand?: (text: string) => unknown;
}

/**
 * Parses an attribute's value as JSON5, a short form or plain text, depending on how it begins and
 * on what the behavior accepts. A value that is empty or only whitespace gives `undefined`.
 */
export function parseAttribute(text: string, reader: TextReader = {}): unknown {
  if (text.length > MAX_LENGTH) fail('limit', 'the attribute is over 4 MB');
  const trimmed = text.trim();
  if (!trimmed) return undefined;
  if (!beginsLikeJson(trimmed)) {
    if (reader.expand) return reader.expand(trimmed);
    if (reader.acceptsText && !/^["']/.test(trimmed)) return trimmed;
  }
  return parseJson(text);
}

/**
 * Returns whether the text begins with `{`, `[`, a comment or a curly quote. A curly quote is never
 * valid there, but treating it as JSON5 leads to an error message that points it out.
 */
export function beginsLikeJson(text: string): boolean {
  return /^\s*([{[‘’“”]|\/[/*])/.test(text);
}

/** Parses JSON5 text, and records the resulting objects so that `unshared` can recognize them. */
export function parseJson(text: string): unknown {
  const value = parseText(text);
  markParsed(value, 0);
  return value;
}

/** Returns the string's value if the whole text is one JSON5 string, and `undefined` otherwise. */
export function unquote(text: string): string | undefined {
  try {
    return /^["']/.test(text) ? (parseText(text) as string) : undefined;
  } catch {
    return undefined;
  }
}

/**
 * Returns a value that the caller may change. Data that was parsed from text is copied, because
 * other elements may be using it. Any other value, such as an object from a script, is returned as
 * it is.
 */
export function unshared<Value>(value: Value): Value {
  return isObject(value) && parsed.has(value) ? (copyParsed(value) as Value) : value;
}

/** Parsed data has no cycles or classes, and this copies it many times faster than `structuredClone`. */
function copyParsed(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(copyParsed);
  if (!isObject(value)) return value;
  return Object.fromEntries(
    Object.entries(value).map(([key, member]) => [key, copyParsed(member)]),
  );
}

/** Tries `JSON.parse` first, because it reads large strict JSON several times faster. */
function parseText(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return parseJson5(text);
  }
}

/**
 * Adds every object and array in the value to `parsed`. It also enforces the limit on nesting,
 * which `JSON.parse` does not know about.
 */
function markParsed(value: unknown, depth: number): void {
  if (!isObject(value)) return;
  checkDepth(depth);
  parsed.add(value);
  for (const inner of Object.values(value)) markParsed(inner, depth + 1);
}
