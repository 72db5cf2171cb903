// The front ends for bindings: phrases, expressions, literals and option objects.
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
  named,
  not,
  parseExpression,
  sourcesIn,
} from '../expression/index.js';
import { converted } from './convert.js';
import { compileEventFilter } from './events.js';
import { isName } from './names.js';

/** What every way of writing a binding compiles to. It holds nothing of any one element. */
export interface ValuePlan {
  readonly expression: Expression;
  /** An expression as it was written. It is absent for a phrase and for options. */
  readonly text: string | undefined;
  /** True for a phrase and for options, which have no value until each of their sources has had one. */
  readonly awaitsSources: boolean;
  readonly sources: Source[];
  /** Whether any of the sources is a name, whose meaning depends on the element's context. */
  readonly readsNames: boolean;
  /** The sources as text, once something has needed that. */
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

const SIGILS = { '@': From.Name, '#': From.Id, '|': From.Itemprop };
/** A phrase would take `@a>5` for one name. */
const OPERATOR = /[!%&(*+/<=>?|]/;
/** A phrase would take `-2` for a marker, `.5` for a path, and `10-n` or `1e-3` for a name. */
const NUMBER_FIRST = /^\s*(not\s+)?(-\s?\.?\d|\.\d|\d[\d.]*(e[+-]|-\D))/;

export const OF = {
  self: From.Self,
  parent: From.Parent,
  host: From.Host,
  upSearch: From.Nearest,
  closest: From.Closest,
};

export function compileBinding(written: unknown): ValuePlan {
  if (typeof written !== 'string')
    return compileOptions(isPlainObject(written) ? withoutAliases(written) : { val: written });
  const phrase = attempt(() => parsePhrase(written));
  const parse = () => parseExpression(written);
  if (!phrase) return planValue(parse(), written);
  const expression = mayBeMisread(phrase, written) && attempt(parse);
  return expression ? planValue(expression, written) : compilePhrase(phrase);
}

/** An option that may be given as a binding, or under `<name>Val` as a literal. */
export function compileOption(options: Data, name: string): ValuePlan | undefined {
  if (`${name}Val` in options) return compileOptions({ val: options[`${name}Val`] });
  return name in options ? compileBinding(options[name]) : undefined;
}

export function compilePhrase(phrase: Phrase): ValuePlan {
  return planValue(phraseExpression(phrase));
}

/** Such a phrase stands only if it is no expression, as `@size%` is none. */
function mayBeMisread({ name, operand }: Phrase, text: string): boolean {
  return (
    NUMBER_FIRST.test(text) ||
    OPERATOR.test(name + (typeof operand === 'object' ? operand.name : ''))
  );
}

/** `undefined` for bad syntax. */
function attempt<Result>(parse: () => Result): Result | undefined {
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
  // To a phrase, `2` and `true` are names like any other.
  if (sigil === '/') return { ...named(fullPath), fallback: constantAt(fullPath) };
  const query = expectSelector(`[-${kebabCase(fullPath[0]!)}]`, name);
  return { op: Op.Source, from: From.Nearest, query, path: fullPath };
}

/** The path in `vft`, where `true` and nothing both stand for the natural value. */
export function targetPath({ vft = true }: Data): Path | undefined {
  return vft === true ? undefined : parsePath(vft, 'vft');
}

export function eventPath({ vfe }: Data): Path | undefined {
  return vfe === undefined ? vfe : parsePath(vfe, 'vfe');
}

function compileOptions(options: Data): ValuePlan {
  const start = 'val' in options ? literal(options.val) : compileSource(options);
  return planValue(converted(start, options));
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
    ...(from === From.Host && path && named(path)),
    // A name with none of these options is like any other. `observeName` always reads the element itself.
    timing: from === From.Name || Object.values(timing).some(Boolean) ? timing : undefined,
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
  if (observeName !== undefined) return [From.Name, expectString(observeName, 'observeName')];
  if (observeWinObj !== undefined)
    return [From.Window, expectString(observeWinObj, 'observeWinObj')];
  if (observeSelf) return [From.Self];
  const [name, selector] = toArray(of);
  const from = choose(OF, name, 'of');
  return from === From.Nearest || from === From.Closest
    ? [from, expectSelector(selector, 'of')]
    : [from];
}
