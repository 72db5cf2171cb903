import { camelCase, kebabCase } from '../base/case.js';
import { type Data, isPlainObject, toArray } from '../base/collections.js';
import {
  choose,
  expectSelector,
  expectString,
  optionalString,
  withoutAliases,
} from '../config/options.js';
import { type Path, checkPath, parsePath } from '../config/path.js';
import { type Phrase, parsePhrase } from '../config/phrase.js';
import { type Conversion, optionConversions, phraseConversions } from './convert.js';
import { type EventTest, compileEventFilter } from './events.js';

/** Where a value comes from. */
export const enum From {
  Literal,
  Host,
  Row,
  Self,
  Parent,
  Nearest,
  Closest,
  Name,
  Id,
  Itemprop,
  Window,
}

/** Any binding, however it was written. It holds nothing of any one element. */
export interface Binding {
  from: From;
  /** The selector or name that finds the source. */
  query?: string;
  literal?: unknown;
  /** Absent for the source's natural value. */
  path?: Path | undefined;
  eventPath?: Path | undefined;
  on?: string | undefined;
  onSet?: string | undefined;
  eventTest?: EventTest | undefined;
  skipInit?: boolean;
  stopPropagation?: boolean;
  nudge?: boolean;
  conversions: Conversion[];
  /** The second source of a phrase's arithmetic. */
  operand?: Binding | undefined;
}

type Source = Pick<Binding, 'from' | 'query' | 'literal'>;

const SIGILS = { '@': From.Name, '#': From.Id, '|': From.Itemprop };

export const OF = {
  self: From.Self,
  parent: From.Parent,
  host: From.Host,
  upSearch: From.Nearest,
  closest: From.Closest,
};

export function compileBinding(written: unknown): Binding {
  if (typeof written === 'string') return compilePhrase(parsePhrase(written));
  return isPlainObject(written) ? compileOptions(withoutAliases(written)) : literal(written);
}

export function literal(value: unknown): Binding {
  return { from: From.Literal, literal: value, conversions: [] };
}

/** An option that may be given as a binding, or under `<name>Val` as a literal. */
export function compileOption(options: Data, name: string): Binding | undefined {
  if (`${name}Val` in options) return literal(options[`${name}Val`]);
  return name in options ? compileBinding(options[name]) : undefined;
}

export function compilePhrase(phrase: Phrase): Binding {
  return {
    ...phraseSource(phrase),
    conversions: phraseConversions(phrase),
    operand: typeof phrase.operand === 'object' ? compilePhrase(phrase.operand) : undefined,
  };
}

function phraseSource({ sigil, name, path }: Phrase): Source & Pick<Binding, 'path'> {
  if (sigil !== '/' && sigil !== '-') {
    return { from: SIGILS[sigil], query: name, path: path.length ? path : undefined };
  }
  const fullPath = checkPath([camelCase(name), ...path]);
  if (sigil === '/') return onHostOrRow(fullPath);
  const marker = kebabCase(fullPath[0]!);
  return {
    from: From.Nearest,
    query: expectSelector(`[-${marker}]`, name),
    path: fullPath,
  };
}

/** A path that begins with `$item` or `$index` is on the enclosing row; any other is on the host. */
export function onHostOrRow(path: Path): { from: From; path: Path } {
  const [first, ...rest] = path;
  if (first === '$item' || first === '$index')
    return { from: From.Row, path: [first.slice(1), ...rest] };
  return { from: From.Host, path };
}

/** The path in `vft`, where `true` and nothing both stand for the natural value. */
export function targetPath({ vft = true }: Data): Path | undefined {
  return vft === true ? undefined : parsePath(vft, 'vft');
}

export function eventPath({ vfe }: Data): Path | undefined {
  return vfe === undefined ? vfe : parsePath(vfe, 'vfe');
}

function compileOptions(options: Data): Binding {
  const source = compileSource(options);
  const onSet = optionalString(options.onSet, 'onSet');
  const path =
    targetPath(options) ?? (onSet && options.vft === undefined ? checkPath([onSet]) : undefined);
  return {
    ...source,
    path,
    ...(source.from === From.Host && path && onHostOrRow(path)),
    eventPath: eventPath(options),
    on: optionalString(options.on, 'on'),
    onSet: onSet && checkPath([onSet])[0],
    eventTest: compileEventFilter(options),
    skipInit: !!options.skipInit,
    stopPropagation: !!options.stopPropagation,
    nudge: !!options.nudge,
    conversions: optionConversions(options),
  };
}

function compileSource(options: Data): Source {
  const { observe, observeClosest, observeName, observeWinObj, observeSelf, of = 'host' } = options;
  if ('val' in options) return { from: From.Literal, literal: options.val };
  if (observe !== undefined)
    return { from: From.Nearest, query: expectSelector(observe, 'observe') };
  if (observeClosest !== undefined) {
    return { from: From.Closest, query: expectSelector(observeClosest, 'observeClosest') };
  }
  if (observeName !== undefined)
    return { from: From.Name, query: expectString(observeName, 'observeName') };
  if (observeWinObj !== undefined) {
    return { from: From.Window, query: expectString(observeWinObj, 'observeWinObj') };
  }
  if (observeSelf) return { from: From.Self };
  const [name, selector] = toArray(of);
  const from = choose(OF, name, 'of');
  return from === From.Nearest || from === From.Closest
    ? { from, query: expectSelector(selector, 'of') }
    : { from };
}
