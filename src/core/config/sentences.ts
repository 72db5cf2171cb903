import { camelCase, kebabCase } from '../base/index.js';
import { fail, quote } from '../messages/index.js';
import { checkPath } from './path.js';
import { type Phrase, parsePhrase, splitSteps } from './phrase.js';

/** Where a value goes: a path on the element or, with `behavior`, one option of that behavior. */
export interface SentenceTarget {
  behavior?: string;
  path: string[];
}

/** One `of …` sentence. Without a target, the value goes to the element's natural one. */
export interface Sentence extends Phrase {
  target?: SentenceTarget;
}

const OPENING = /^of(?![\p{L}\p{N}_$])/iu;
const BEHAVIOR_PREFIX = /^(\$0 ?\+|be ?enhanced ?: ?by ?:)/i;

/** Parses the sentences of a `be-observant` attribute. Throws an error that names a bad one. */
export function prsOf(text: string): Sentence[] {
  return text
    .trim()
    .replace(/\s+/g, ' ')
    .split(/\.(?: |$)/)
    .filter(Boolean)
    .map(parseSentence);
}

export function isSentence(text: string): boolean {
  return OPENING.test(text.trim());
}

export function namesBehavior(target: string): boolean {
  return BEHAVIOR_PREFIX.test(target);
}

export function parseTarget(text: string): SentenceTarget {
  const steps = splitSteps(text.replace(BEHAVIOR_PREFIX, '').replace(/^\$0[.:]/, ''), text);
  const path = checkPath(steps.map(camelCase));
  if (!namesBehavior(text)) return { path };
  if (path.length !== 2) fail('bad-binding', `${quote(text)} must name a behavior and one option`);
  return { behavior: behaviorName(path[0]!), path: path.slice(1) };
}

/** `beSearching` and `searching` give `be-searching`. */
export function behaviorName(name: string): string {
  return kebabCase(name).replace(/^(be-)?/, 'be-');
}

function parseSentence(sentence: string): Sentence {
  const [opening] = OPENING.exec(sentence) ?? [];
  if (!opening) fail('bad-binding', `the sentence ${quote(sentence)} must begin with "of"`);
  const [source, target, extra] = sentence
    .slice(opening.length)
    .split(/ and assign(?: to)?(?: |$)/i);
  if (target === '' || extra !== undefined) {
    fail('bad-binding', `the sentence ${quote(sentence)} needs one target after "and assign to"`);
  }
  const phrase = parsePhrase(source!);
  return target ? { ...phrase, target: parseTarget(target) } : phrase;
}
