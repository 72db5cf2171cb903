import { camelCase, kebabCase } from '../base/index.js';
import { fail, quote } from '../messages/index.js';
import { checkPath } from './path.js';
import { type Phrase, parsePhrase, splitSteps } from './phrase.js';

/**
 * Describes where a sentence assigns its value. `path` is a property path on the element. If
 * `behavior` is set, `path` instead holds the name of one option of that behavior.
 */
export interface SentenceTarget {
  behavior?: string;
  path: string[];
}

/**
 * A sentence has the form `of <phrase> [and assign to <target>]`. If it has no target, the value
 * goes to the element's default target, such as its text.
 */
export interface Sentence extends Phrase {
  target?: SentenceTarget;
}

/** Matches the word `of` that begins a sentence, but not a longer word such as `offset`. */
const OPENING = /^of(?![\p{L}\p{N}_$])/iu;
/** Matches `$0+` or `beEnhanced:by:`, which begin a target that is an option of a behavior. */
const BEHAVIOR_PREFIX = /^(\$0 ?\+|be ?enhanced ?: ?by ?:)/i;

/** Parses the sentences of a `be-observant` attribute. Throws an error that quotes any bad one. */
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

/** Returns whether the target is an option of a behavior, as in `$0+beSearching:forText`. */
export function namesBehavior(target: string): boolean {
  return BEHAVIOR_PREFIX.test(target);
}

/** Parses the target of an assignment. A leading `$0` stands for the element itself. */
export function parseTarget(text: string): SentenceTarget {
  const steps = splitSteps(text.replace(BEHAVIOR_PREFIX, '').replace(/^\$0[.:]/, ''), text);
  const path = checkPath(steps.map(camelCase));
  if (!namesBehavior(text)) return { path };
  if (path.length !== 2) fail('bad-binding', `${quote(text)} must name a behavior and one option`);
  return { behavior: behaviorName(path[0]!), path: path.slice(1) };
}

/** Returns a behavior's attribute name. Both `beSearching` and `searching` give `be-searching`. */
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
