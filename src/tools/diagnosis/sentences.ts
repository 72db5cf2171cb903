// A name may have several words, so a misspelt keyword of a sentence just becomes part of one.
import { quote } from '../../core/messages/index.js';
import { beginsLikeJson, prsOf, unquote } from '../../core/config/index.js';
import { type Finding, error } from './finding.js';
import { distance } from './nearest.js';

const ASSIGN = 'and assign to';
const OTHER_VERB = /^(set|pass|bind|write|put|send|copy|apply)$/i;
const LIKE_TO = /^(to|too|tto|ot|t[ip0]|[fry]o|into|onto)$/i;

/** For the text of a `be-observant` that is a slip or two away from being sentences. */
export function diagnoseSentences(text: string): (Finding & { index: number }) | undefined {
  const written = (unquote(text.trim()) ?? text).trim().replace(/\s+/g, ' ');
  if (beginsLikeJson(written) || /['"`]/.test(written)) return undefined;
  const meant = written
    .replace(/[,;](?= of )/gi, '.')
    .replace(/(?<=^of .{1,200}\w)(?: and)?(?= of [@#|]\w)/gi, '.')
    .split(/(?<=\.) /)
    .map((sentence) => mendOpening(mendAssignment(sentence)))
    .join(' ');
  if (meant === written || !isReadable(meant)) return undefined;
  const words = written.split(' ');
  const meantWords = meant.split(' ');
  const first = words.findIndex((word, at) => word !== meantWords[at]);
  const start = text.search(/[^\s'"]/);
  const index = start + ([...text.slice(start).matchAll(/\S+/g)][first]?.index ?? 0);
  const message = `${quote(written)} has a slip in the keywords "of … ${ASSIGN} …"`;
  return { ...error('bad-binding', message, `Did you mean "${meant}"?`), index };
}

function mendOpening(sentence: string): string {
  const [first = '', ...rest] = sentence.split(' ');
  const isSentenceLike = /^[@#]\w/.test(rest[0] ?? '') || sentence.includes(` ${ASSIGN} `);
  if (/^of(?![\p{L}\p{N}_$])/iu.test(first))
    return sentence.replace(/^(of) (nto|ont|nott|no|nt|nit)(?= [@#|]\w)/i, '$1 not');
  if (!isSentenceLike) return sentence;
  if (/^[a-z]+$/i.test(first) && distance(first, 'of') <= 1 && !/^and$/i.test(rest[0]!))
    return ['of', ...rest].join(' ');
  return sentence.includes(` ${ASSIGN} `) ? `of ${sentence}` : sentence;
}

function mendAssignment(sentence: string): string {
  // A name before these words may look like them, as in `of last assigned to and assign to title`.
  if (new RegExp(` ${ASSIGN} `, 'i').test(sentence)) return sentence;
  const words = sentence.replace(/ (and)?-?(assign)-?(to)?(?= )/i, spaceOut).split(' ');
  for (let at = 1; at < words.length; at++) {
    const length = countKeywords(words.slice(at, at + 4), at > 1);
    if (length) return words.toSpliced(at, length, ASSIGN).join(' ');
  }
  return sentence;
}

function spaceOut(_: string, and = '', assign = '', to = ''): string {
  return ` ${[and, assign, to].filter(Boolean).join(' ')}`;
}

/** How many of the words stand for "and assign to". None if they are right, or may be a name. */
function countKeywords(words: string[], followsName: boolean): number {
  const [first = '', second = '', third = '', target] = words;
  // `task assigned to` is a name, and has no target after it.
  if (followsName && distance(first, 'assign') <= 1 && /^to$/i.test(second) && third) return 2;
  const slipsInAnd = /^(&&?|then)$/i.test(first) ? 1 : distance(first, 'and');
  if (slipsInAnd > 1 || !third) return 0;
  const slipsInAssign = distance(second, 'assign');
  if (target && LIKE_TO.test(third))
    return slipsInAssign <= 2 || (!slipsInAnd && OTHER_VERB.test(second)) ? 3 : 0;
  // The "to" may be left out.
  return slipsInAnd + slipsInAssign === 1 ? 2 : 0;
}

function isReadable(sentences: string): boolean {
  try {
    return prsOf(sentences).length > 0;
  } catch {
    return false;
  }
}
