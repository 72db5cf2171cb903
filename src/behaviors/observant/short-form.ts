import { isSentence, parseEntries, unquote } from '../../core/config/index.js';

/** Sentences stay text, also in the quotes of JSON5. */
export function expand(text: string): unknown {
  const words = unquote(text) ?? text;
  if (isSentence(words) || !words.trim()) return words;
  return Object.fromEntries(parseEntries(text).map((entry) => [entry.key, entry.text]));
}
