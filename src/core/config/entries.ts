// Short forms: `main, key: value, key: value`. Each behavior turns the entries into its JSON options.
import type { Data } from '../base/index.js';
import { type Fault, SyntaxFault, quote } from '../messages/index.js';
import { parseJson } from './json.js';

export interface Entry {
  /** `MAIN` for a first entry that has none. */
  key: string;
  text: string;
  /** Where the key and the text begin in the whole value. */
  keyIndex: number;
  index: number;
}

/** Also stands for the natural target or the default event in the JSON forms. */
export const MAIN = '.';

const KEY = /^([^\s,'"`(){}?]+):(?:\s+|$)/;
const CLOSERS: Record<string, string> = {
  '(': ')',
  '[': ']',
  '{': '}',
  "'": "'",
  '"': '"',
  '`': '`',
};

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

/** Those outside quotes and brackets. What is left unclosed is for the expression's parser to report. */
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

/** The entries as options. Those whose keys match `expressions` stay as written, and the rest are data. */
export function toOptions(value: string, expressions: RegExp): Data {
  const toOption = (entry: Entry) =>
    entry.key === MAIN || expressions.test(entry.key) ? entry.text : toData(entry, value);
  return Object.fromEntries(parseEntries(value).map((entry) => [entry.key, toOption(entry)]));
}

/** A lone word, as in `parseValAs: int`, needs no quotes. */
function toData({ key, text, index }: Entry, value: string): unknown {
  try {
    return /^(?!(true|false|null|Infinity)$)[a-z][\w.:-]*$/i.test(text) ? text : parseJson(text);
  } catch (error) {
    if ((error as Fault).code !== 'bad-json') throw error;
    throw new SyntaxFault(`expected JSON5 data for ${quote(key)}`, value, index);
  }
}
