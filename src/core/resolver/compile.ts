// This module compiles each way of writing a binding to a `ValuePlan`: an expression, a literal, an
// object of options, or a phrase. A phrase is the syntax of the original be-* packages, as in
// `not is open` or `@price * 2`.
import { type Data, camelCase, isPlainObject, kebabCase, toArray } from '../base/index.js';
import type { Fault } from '../messages/index.js';
import {
  type Path,
  type Phrase,
  checkPath,
  choose,
  expectSelector,
  expectString,
  optionalString,
  parsePath,
  parsePhrase,
  withoutAliases,
} from '../config/index.js';
import {
  ARITHMETIC,
  type Expression,
  From,
  Op,
  type Source,
  type Timing,
  apply,
  constantAt,
  literal,
  sourceForPath,
  not,
  parseExpression,
  sourcesIn,
} from '../expression/index.js';
import { withConversions } from './convert.js';
import { compileEventFilter } from './events.js';
import { isName } from './names.js';

/** A compiled binding. A plan refers to no element, so many elements can share it. */
export interface ValuePlan {
  readonly expression: Expression;
  /** The text of the expression. It is undefined for a phrase and for an object of options. */
  readonly text: string | undefined;
  /**
   * True for a phrase and for an object of options. Such a binding has no value until each of its
   * sources has had one.
   */
  readonly awaitsSources: boolean;
  readonly sources: Source[];
  /** True if any source is a name, whose meaning depends on the element's context. */
  readonly readsNames: boolean;
  /** Caches the result of `sourceKeyOf`. */
  key: string | undefined;
}

export function planValue(expression: Expression, text?: string): ValuePlan {
  const sources = sourcesIn(expression);
  const readsNames = sources.some(isName);
  return {
    expression,
    text,
    awaitsSources: text === undefined,
    sources,
    readsNames,
    key: undefined,
  };
}

/**
 * Matches text with a character that a phrase can have only after `@` or `#`. Finding that out from the
 * phrase parser's error would take longer than compiling the expression.
 */
const NO_PHRASE = /^[\p{ID_Continue}$\s.:|/*+-]*[^\p{ID_Continue}$\s.:|/*+@#-]/u;
const SIGILS = { '@': From.FieldName, '#': From.Id, '|': From.Itemprop };
/** Matches an operator that the phrase parser has read as part of a name, as in `@a>5`. */
const OPERATOR = /[!%&(*+/<=>?|]/;
/**
 * Matches a leading number that the phrase parser would misread: `-2` as a name after the sigil
 * `-`, `.5` as a path, and `10-n` or `1e-3` as a name.
 */
const NUMBER_FIRST = /^\s*(not\s+)?(-\s?\.?\d|\.\d|\d[\d.]*(e[+-]|-\D))/;

/** Maps each value of the option `of` to the place where the source is looked for. */
export const OF = {
  self: From.Self,
  parent: From.Parent,
  host: From.Declared,
  upSearch: From.Nearest,
  closest: From.Closest,
};

export function compileBinding(written: unknown): ValuePlan {
  if (typeof written !== 'string')
    return compileOptions(isPlainObject(written) ? withoutAliases(written) : { val: written });
  const phrase = !NO_PHRASE.test(written) && tryParse(() => parsePhrase(written));
  const parse = () => parseExpression(written);
  if (!phrase) return planValue(parse(), written);
  const expression = mayBeMisread(phrase, written) && tryParse(parse);
  return expression ? planValue(expression, written) : compilePhrase(phrase);
}

/** Compiles an option that is given either as a binding, or as a literal under `<name>Val`. */
export function compileOption(options: Data, name: string): ValuePlan | undefined {
  if (`${name}Val` in options) return compileOptions({ val: options[`${name}Val`] });
  return name in options ? compileBinding(options[name]) : undefined;
}

export function compilePhrase(phrase: Phrase): ValuePlan {
  return planValue(phraseExpression(phrase));
}

/**
 * Returns whether text that parses as a phrase is more likely meant as an expression. Such text is
 * treated as a phrase only if it is not a valid expression, as with `@size%`.
 */
function mayBeMisread({ name, operand }: Phrase, text: string): boolean {
  return (
    NUMBER_FIRST.test(text) ||
    OPERATOR.test(name + (typeof operand === 'object' ? operand.name : ''))
  );
}

/** Calls a parser, and returns `undefined` in place of throwing a syntax error. */
function tryParse<Result>(parse: () => Result): Result | undefined {
  try {
    return parse();
  } catch (error) {
    if ((error as Fault).code === 'bad-binding') return undefined;
    throw error;
  }
}

function phraseExpression(phrase: Phrase): Expression {
  const { operator, operand, negate } = phrase;
  let expression: Expression = phraseSource(phrase);
  if (operator) {
    const right = typeof operand === 'object' ? phraseExpression(operand) : literal(operand);
    expression = apply(ARITHMETIC[operator], [expression, right]);
  }
  return negate ? apply(not, [expression]) : expression;
}

function phraseSource({ sigil, name, path }: Phrase): Source {
  if (sigil !== '/' && sigil !== '-')
    return {
      op: Op.Source,
      from: SIGILS[sigil],
      query: name,
      path: path.length ? path : undefined,
    };
  const fullPath = checkPath([camelCase(name), ...path]);
  // The phrase parser reads `2` and `true` as names, so their constant values are the fallback.
  if (sigil === '/') return { ...sourceForPath(fullPath), fallback: constantAt(fullPath) };
  const query = expectSelector(`[-${kebabCase(fullPath[0]!)}]`, name);
  return { op: Op.Source, from: From.Nearest, query, path: fullPath };
}

/**
 * Parses the option `vft` (value from target). Returns `undefined`, which means the natural value,
 * if the option is `true` or absent.
 */
export function targetPath({ vft = true }: Data): Path | undefined {
  return vft === true ? undefined : parsePath(vft, 'vft');
}

/** Parses the option `vfe` (value from event), which is a path to read on the event. */
export function eventPath({ vfe }: Data): Path | undefined {
  return vfe === undefined ? vfe : parsePath(vfe, 'vfe');
}

function compileOptions(options: Data): ValuePlan {
  const start = 'val' in options ? literal(options.val) : compileSource(options);
  return planValue(withConversions(start, options));
}

function compileSource(options: Data): Source {
  const [from, query] = findOrigin(options);
  const timing = compileTiming(options);
  const { onSet } = timing;
  const path = targetPath(options) ?? (onSet && options.vft === undefined ? [onSet] : undefined);
  return {
    op: Op.Source,
    from,
    query,
    path,
    ...(from === From.Declared && path && sourceForPath(path)),
    // Without timing options, `timing` stays unset, so that a name is treated as a plain name.
    // `observeName` always sets it, so that the path is read on the element and never on its value.
    timing: from === From.FieldName || Object.values(timing).some(Boolean) ? timing : undefined,
  };
}

function compileTiming(options: Data): Timing {
  const onSet = optionalString(options.onSet, 'onSet');
  return {
    on: optionalString(options.on, 'on'),
    onSet: onSet && checkPath([onSet])[0],
    eventPath: eventPath(options),
    eventTest: compileEventFilter(options),
    skipInit: !!options.skipInit,
    stopPropagation: !!options.stopPropagation,
    nudge: !!options.nudge,
  };
}

function findOrigin(options: Data): [from: From, query?: string] {
  const { observe, observeClosest, observeName, observeWinObj, observeSelf, of = 'host' } = options;
  if (observe !== undefined) return [From.Nearest, expectSelector(observe, 'observe')];
  if (observeClosest !== undefined)
    return [From.Closest, expectSelector(observeClosest, 'observeClosest')];
  if (observeName !== undefined) return [From.FieldName, expectString(observeName, 'observeName')];
  if (observeWinObj !== undefined)
    return [From.Window, expectString(observeWinObj, 'observeWinObj')];
  if (observeSelf) return [From.Self];
  const [name, selector] = toArray(of);
  const from = choose(OF, name, 'of');
  return from === From.Nearest || from === From.Closest
    ? [from, expectSelector(selector, 'of')]
    : [from];
}
