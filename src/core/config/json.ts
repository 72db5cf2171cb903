import parseJson5 from 'json5/lib/parse.js';
import { isObject, shared } from '../base/index.js';
import { Fault, fail } from '../messages/index.js';

export const MAX_LENGTH = 4 * 1024 * 1024;
export const MAX_DEPTH = 64;
/** A bracket, or a string or comment, whose brackets do not count. The last may be unclosed. */
const TOKEN = /[[\]{}]|"[^"]*"?|'[^']*'?|\/\/.*|\/\*[^]*?(?:\*\/|$)/g;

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
  checkDepth(text);
  const value = parseText(text);
  markParsed(value);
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

/** Ahead of the parsers, which take seconds over millions of open brackets. */
function checkDepth(text: string): void {
  let depth = 0;
  for (const [token] of text.replace(/\\[\\"']/g, '_').matchAll(TOKEN)) {
    if (']}'.includes(token)) depth--;
    else if ('[{'.includes(token) && ++depth > MAX_DEPTH)
      fail('limit', `the attribute is nested over ${MAX_DEPTH} deep`);
  }
}

function parseText(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    // Not strict JSON, so the slower parser decides.
  }
  try {
    return parseJson5(text);
  } catch (cause) {
    const problem = (cause as Error).message.replace(/ (\d+):(\d+)$/, ' line $1, column $2');
    throw new Fault('bad-json', `bad ${problem}${likelyCause(problem, text)}`, { cause });
  }
}

function likelyCause(problem: string, text: string): string {
  const curly = /[‘’“”]/.test(text) ? ' (curly quotes?)' : '';
  return problem.includes('end of input') ? `${curly} (cut short by an apostrophe?)` : curly;
}

function markParsed(value: unknown): void {
  if (!isObject(value)) return;
  parsed.add(value);
  for (const inner of Object.values(value)) markParsed(inner);
}
