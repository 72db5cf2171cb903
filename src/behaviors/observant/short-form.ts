import { isSentence, parseEntries, unquote } from '../../core/config/index.js';

/**
 * Expands a short form to a map from targets to bindings. A value in the sentence syntax stays a
 * string, even if it is quoted as JSON5.
 */
export function expand(text: string): unknown {
  const words = unquote(text) ?? text;
  if (isSentence(words) || !words.trim()) return words;
  return Object.fromEntries(parseEntries(text).map((entry) => [entry.key, entry.text]));
}
