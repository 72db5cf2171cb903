// A short form is an attribute value written as `main, key: value, key: value`. This module splits
// it into entries, which each behavior then turns into the options of its JSON form.
import type { Data } from '../base/index.js';
import { type Fault, SyntaxFault, quote } from '../messages/index.js';
import { parseJson } from './json.js';

/** One of the comma-separated parts of a short form. */
export interface Entry {
  /** The name before the colon. It is `MAIN` if the first entry is written without a key. */
  key: string;
  /** The text after the key and its colon, which is not parsed yet. */
  text: string;
  /** The position of the key in the whole attribute value, for error messages. */
  keyIndex: number;
  /** The position of `text` in the whole attribute value, for error messages. */
  index: number;
}

/**
 * The key given to a first entry that is written without one. In a JSON form, the same key stands
 * for the element's default target (such as its text) or its default event (such as `click`).
 */
export const MAIN = '.';

/** Matches the key of an entry. A space or the end must follow, so `a:b` has no key. */
const KEY = /^([^\s,'"`(){}?]+):(?:\s+|$)/;
/** Maps each opening bracket or quote to the character that closes it. */
const CLOSERS: Record<string, string> = {
  '(': ')',
  '[': ']',
  '{': '}',
  "'": "'",
  '"': '"',
  '`': '`',
};

/** Splits a short form into its entries. Only the first entry may be written without a key. */
export function parseEntries(value: string): Entry[] {
  const entries: Entry[] = [];
  let start = 0;
  for (const end of [...outerCommas(value), value.length]) {
    const piece = value.slice(start, end);
    const written = piece.trim();
    const keyIndex = start + piece.indexOf(written);
    const [head = '', key = MAIN] = KEY.exec(written) ?? [];
    if (written && !head && start)
      throw new SyntaxFault('expected a key, a colon and a space', value, keyIndex);
    if (written)
      entries.push({
        key,
        text: written.slice(head.length),
        keyIndex,
        index: keyIndex + head.length,
      });
    start = end + 1;
  }
  return entries;
}

/**
 * Returns the positions of the commas that are outside all quotes and brackets. An unclosed quote
 * or bracket is not an error here, because the parser of the entry's text reports it later.
 */
function outerCommas(value: string): number[] {
  const commas: number[] = [];
  const awaited: string[] = [];
  for (const { 0: mark, index } of value.matchAll(/\\[^]|\$?\{|[,'"`()[\]}]/g)) {
    const closer = awaited.at(-1);
    const isInText = !!closer && '\'"`'.includes(closer);
    if (mark === closer) awaited.pop();
    else if (mark === '${' && (!isInText || closer === '`')) awaited.push('}');
    else if (!isInText && CLOSERS[mark]) awaited.push(CLOSERS[mark]);
    else if (mark === ',' && !closer) commas.push(index);
  }
  return commas;
}

/**
 * Turns a short form into an object of options. The main entry, and each entry whose key matches
 * `expressions`, stays a string, to be compiled later. The other entries are parsed as data.
 */
export function toOptions(value: string, expressions: RegExp): Data {
  const toOption = (entry: Entry) =>
    entry.key === MAIN || expressions.test(entry.key) ? entry.text : toData(entry, value);
  return Object.fromEntries(parseEntries(value).map((entry) => [entry.key, toOption(entry)]));
}

/** Parses an entry as JSON5, except that a single word, as in `parseValAs: int`, is a string. */
function toData({ key, text, index }: Entry, value: string): unknown {
  try {
    return /^(?!(true|false|null|Infinity)$)[a-z][\w.:-]*$/i.test(text) ? text : parseJson(text);
  } catch (error) {
    if ((error as Fault).code !== 'bad-json') throw error;
    throw new SyntaxFault(`expected JSON5 data for ${quote(key)}`, value, index);
  }
}
