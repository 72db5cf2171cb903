import { isSentence, parseEntries, unquote } from '../../core/config/index.js';

/** Sentences stay text, also in the quotes of JSON5. A key may come twice, so each entry is a map of its own. */
export function expand(text: string): unknown {
  const words = unquote(text) ?? text;
  if (isSentence(words) || !words.trim()) return words;
  return parseEntries(text).map((entry) => ({ [entry.key]: entry.text }));
}
