import { isObject, shared } from '../base/index.js';
import { fail } from '../messages/index.js';
import { checkDepth, parseJson5 } from './json5.js';

export const MAX_LENGTH = 4 * 1024 * 1024;

/** Objects that came out of attribute text. Elements with equal text share them. */
const parsed = shared('parsed', () => new WeakSet<object>());

/** How a behavior reads a value that is not JSON5. */
export interface TextReader {
  /** Takes it as it stands, unless it begins with a quote. */
  readonly acceptsText?: boolean;
  /** Turns its short form into its JSON form. */
  readonly expand?: (text: string) => unknown;
}

/** Reads an attribute's value; an empty one gives `undefined`. */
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

export function beginsLikeJson(text: string): boolean {
  return /^\s*([{[‘’“”]|\/[/*])/.test(text);
}

export function parseJson(text: string): unknown {
  const value = parseText(text);
  markParsed(value, 0);
  return value;
}

/** What is between the quotes, if the text is one JSON5 string. */
export function unquote(text: string): string | undefined {
  try {
    return /^["']/.test(text) ? (parseText(text) as string) : undefined;
  } catch {
    return undefined;
  }
}

/** A value that its taker may change: parsed data is copied, real objects keep their identity. */
export function unshared<Value>(value: Value): Value {
  return parsed.has(value as object) ? structuredClone(value) : value;
}

/** Tries `JSON.parse` first, because it reads large strict JSON several times faster. */
function parseText(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return parseJson5(text);
  }
}

/** Adds each object and array to `parsed`. It also limits their depth, which `JSON.parse` does not. */
function markParsed(value: unknown, depth: number): void {
  if (!isObject(value)) return;
  checkDepth(depth);
  parsed.add(value);
  for (const inner of Object.values(value)) markParsed(inner, depth + 1);
}
