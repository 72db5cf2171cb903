import { camelCase } from '../base/index.js';
import { fail, quote } from '../messages/index.js';
import { checkPath } from './path.js';

/**
 * A phrase names the source of a value in words, as in `not @agree` or `price * 2`. Its grammar is
 * `[not] [sigil] name [operator operand]`.
 */
export interface Phrase {
  /** True if the phrase begins with `not`. */
  negate: boolean;
  /**
   * The character that says where to look for the name. `/`, the default, means a name in scope or
   * a property of the host. `@` means a form control's `name`, `#` an `id`, `-` a marker attribute
   * such as `-row-count`, and `|` an `itemprop`.
   */
  sigil: '/' | '@' | '#' | '-' | '|';
  /** The first step of the source as it was written, with each run of whitespace as one space. */
  name: string;
  /** The property names that follow `name`, converted to camelCase. */
  path: string[];
  operator?: '+' | '-' | '*' | '/';
  /** The right-hand side of `operator`, which is a number or a second source. */
  operand?: number | Phrase;
}

/** Matches the optional `not` and the optional sigil at the start of a phrase. */
const PREFIX = /^(not(?: |(?=[/@#|])))?([/@#|-])? ?\.?/i;
/** Matches an operator and a number at the end of a phrase. */
const ARITHMETIC = /( ?)([-+*/]) ?(-?(?:\d+(?:\.\d+)?|\.\d+))$/;
/**
 * Matches an operator that is followed by a second source. It needs a space on each side, which
 * distinguishes it from a dash in a name and from a sigil.
 */
const OPERATOR_BEFORE_SOURCE = / ([-+*/]) (?!-?\.?\d)/;
/** Matches a character that an ordinary step may not contain. */
const NOT_IN_WORDS = /[^\p{ID_Continue}$ -]/u;
/** Matches a step with brackets in a form control's name, as in `Order.Lines[0].Price`. */
const INDEXED_STEP = /^\w+(\[\w*\])+$/;

export function parsePhrase(text: string): Phrase {
  const words = text.trim().replace(/\s+/g, ' ');
  const [prefix, not, sigil = '/'] = PREFIX.exec(words)!;
  let rest = words.slice(prefix.length);
  let arithmetic: Pick<Phrase, 'operator' | 'operand'> | undefined;

  const [sum, space, operator, operand] = ARITHMETIC.exec(rest) ?? [];
  const [left, joiner, right, extra] = rest.split(OPERATOR_BEFORE_SOURCE);
  const other = right && !extra && parsePhrase(right);
  // A phrase may have only one operator, so that authors have no precedence rules to learn.
  if (other && !other.operator) {
    arithmetic = { operator: joiner as Phrase['operator'], operand: other };
    rest = left!;
  } else if (sum && (space || operator !== '-' || sigil === '/')) {
    // The condition leaves out `#item-2`, where the dash is part of the id and not a minus sign.
    arithmetic = { operator: operator as Phrase['operator'], operand: Number(operand) };
    rest = rest.slice(0, -sum.length);
  }

  // A `name` or an `id` need not consist of words: `user[email]` is a common name for a control.
  const steps = splitSteps(rest, text, '@#'.includes(sigil));
  return {
    negate: !!not,
    sigil: sigil as Phrase['sigil'],
    name: steps[0]!,
    path: checkPath(steps.slice(1).map(camelCase)),
    ...arithmetic,
  };
}

/**
 * Splits the text at each `.` and `:`, and throws unless every step consists of words. The error
 * message quotes `whole`. If `isName` is true, the text begins with a `name` or an `id`, so the
 * first step may hold any character but a space, and the later steps may have brackets.
 */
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
