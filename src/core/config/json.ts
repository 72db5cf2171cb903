import parseJson5 from 'json5/lib/parse.js';
import { isObject } from '../base/collections.js';
import { Fault, fail } from '../base/errors.js';
import { shared } from '../base/shared.js';

export const MAX_LENGTH = 4 * 1024 * 1024;
const MAX_DEPTH = 64;
/** A bracket, or a string or comment, whose brackets do not count. The last may be unclosed. */
const TOKEN = /[[\]{}]|"[^"]*"?|'[^']*'?|\/\/.*|\/\*[^]*?(?:\*\/|$)/g;

/** Objects that came out of attribute text. Elements with equal text share them. */
const parsed = shared('parsed', () => new WeakSet<object>());

/**
 * Reads an attribute's value; an empty one gives `undefined`.
 * With `acceptsText`, a value that does not begin like JSON5 is returned as it stands.
 */
export function parseAttribute(text: string, acceptsText?: boolean): unknown {
  if (text.length > MAX_LENGTH) fail('limit', 'the attribute is over 4 MB');
  const trimmed = text.trim();
  if (!trimmed) return undefined;
  if (acceptsText && !/^([{["'‘’“”]|\/[/*])/.test(trimmed)) return trimmed;
  checkDepth(text);
  const value = parseText(text);
  markParsed(value);
  return value;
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
