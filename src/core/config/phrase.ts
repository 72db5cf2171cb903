import { camelCase } from '../base/index.js';
import { fail, quote } from '../messages/index.js';
import { checkPath } from './path.js';

/** A source in words: `[not] [sigil] name [operator number-or-source]`. */
export interface Phrase {
  negate: boolean;
  /** `/` host, `@` name, `#` id, `-` marker, `|` itemprop. */
  sigil: '/' | '@' | '#' | '-' | '|';
  /** The first step as typed, with single spaces. */
  name: string;
  /** The steps after the name, in camelCase. */
  path: string[];
  operator?: '+' | '-' | '*' | '/';
  operand?: number | Phrase;
}

const PREFIX = /^(not(?: |(?=[/@#|])))?([/@#|-])? ?\.?/i;
const ARITHMETIC = /( ?)([-+*/]) ?(-?(?:\d+(?:\.\d+)?|\.\d+))$/;
/** The spaces tell it from a dash in a name, and from a sigil. */
const OPERATOR_BEFORE_SOURCE = / ([-+*/]) (?!-?\.?\d)/;
const NOT_IN_WORDS = /[^\p{ID_Continue}$ -]/u;
/** Part of a field's name, as in `Order.Lines[0].Price`. */
const INDEXED_STEP = /^\w+(\[\w*\])+$/;

export function parsePhrase(text: string): Phrase {
  const words = text.trim().replace(/\s+/g, ' ');
  const [prefix, not, sigil = '/'] = PREFIX.exec(words)!;
  let rest = words.slice(prefix.length);
  let arithmetic: Pick<Phrase, 'operator' | 'operand'> | undefined;

  const [sum, space, operator, operand] = ARITHMETIC.exec(rest) ?? [];
  const [left, joiner, right, extra] = rest.split(OPERATOR_BEFORE_SOURCE);
  const other = right && !extra && parsePhrase(right);
  // One operator at most, so that there is no precedence to learn.
  if (other && !other.operator) {
    arithmetic = { operator: joiner as Phrase['operator'], operand: other };
    rest = left!;
  } else if (sum && (space || operator !== '-' || sigil === '/')) {
    // In `#item-2` the dash belongs to the id.
    arithmetic = { operator: operator as Phrase['operator'], operand: Number(operand) };
    rest = rest.slice(0, -sum.length);
  }

  // Names and ids are whatever the page calls them, such as `user[email]`.
  const steps = splitSteps(rest, text, '@#'.includes(sigil));
  return {
    negate: !!not,
    sigil: sigil as Phrase['sigil'],
    name: steps[0]!,
    path: checkPath(steps.slice(1).map(camelCase)),
    ...arithmetic,
  };
}

/** Splits at `.` and `:`, and makes sure that each step is made of words. */
export function splitSteps(text: string, whole: string, isName?: boolean): string[] {
  return text.split(/[.:]/).map((spaced, index) => {
    const step = spaced.trim();
    const isFree = isName && (index ? INDEXED_STEP.test(step) : !step.includes(' '));
    if (!step || (!isFree && (NOT_IN_WORDS.test(step) || / -|- /.test(step)))) {
      fail(
        'bad-binding',
        `cannot read ${quote(whole)}: expected [not] [sigil] name [operator number or source]`,
      );
    }
    return step;
  });
}
