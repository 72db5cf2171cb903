// Literals such as `val: '@qty'`, whose author may have expected them to be looked up.
import type { Data } from '../../core/base/index.js';
import { quote } from '../../core/messages/index.js';
import { From, Op, type Source, sourcesIn } from '../../core/expression/index.js';
import { compileBinding } from '../../core/resolver/index.js';
import { ACTION_OPTIONS } from '../options/action.js';
import type { Part } from '../options/walk.js';
import { type Finding, warning } from './finding.js';
import { notate, notateEntries } from './notation.js';

/** A literal that reads like a binding. So do `@handle` and `#fff`, so the page has to decide. */
export interface Suspect {
  /** It is a slip if the page has this source. Absent where it is one in any case. */
  source: Source | undefined;
  finding: Finding;
}

const LITERAL_OPTION = /^(val|(if|ifNonEmptyArray|lhs|rhs|list|true|false)Val|equals)$/;
const NEVER_TEXT = /^(if|ifNonEmptyArray|list)Val$/;
const SIGIL = /^(not |!)?[@#|/-][\p{L}_]/u;
const VAL_OBJECT = /^\{\s*val:\s*(['"])(.*)\1\s*\}$/;
const VARIABLE = /^!?\$(item|index|el|event|value)(?![\w$-])/;
/** Where `#top` and `/cart` are most likely what they look like. */
const TAKES_ADDRESS =
  /href|src|action|hash|url|link|path|route|page|navigate|target|selector|anchor|color|fill/i;
/** They act on an action's value, which statements would not use. */
const CONVERSIONS = ['parseValAs', 'translate', 'equals', 'trueVal', 'falseVal'];
const OTHER_RECIPIENT = /^(to(Closest|NearestUpMatch|UpShadow|coho)|as)$/;

export function suspectsIn(parts: Part[]): Suspect[] {
  return parts.flatMap((part) => suspectOf(part) ?? objectInShortForm(part) ?? []);
}

/** Whether an element that a source leads to could have been meant for its value. */
export function givesValue({ from, path }: Source, tag: string, hasChildren: boolean): boolean {
  if (/^(input|select|textarea|output)$|-/.test(tag)) return true;
  // An id is also what links and selectors point to, but mostly that of a section.
  return from === From.Id ? !!path || !hasChildren : from !== From.FieldName;
}

function suspectOf({ value: text, trail, parent }: Part): Suspect | undefined {
  const key = String(trail.at(-1));
  if (typeof text !== 'string' || parent?.shape.kind !== 'options' || !LITERAL_OPTION.test(key))
    return undefined;
  const options = parent.value as Data;
  if (key === 'val' && options.parseValAs === 'string') return undefined;
  const source = SIGIL.test(text) ? firstSourceOf(text) : undefined;
  if (!source && !VARIABLE.test(text)) return undefined;
  const isAction = parent.shape === ACTION_OPTIONS;
  const destination = isAction ? [options.prop, options.fn] : [options.lhs, parent.trail.at(-1)];
  const names = destination.filter((one) => typeof one === 'string').join();
  if (/^[#/]/.test(text) && TAKES_ADDRESS.test(names)) return undefined;

  const isSure = NEVER_TEXT.test(key) || (key === 'val' && needsNumber(options));
  const fix = isAction ? fixAction(key, text, options) : fixBinding(key, text, options, source);
  const message = `${key} is a literal, so ${quote(text)} is not looked up`;
  const suggestion = isSure ? fix : `${fix} If the text is meant, ${howToKeep(key, text)}.`;
  return {
    source: isSure ? undefined : source,
    finding: { ...warning('literal-binding', message, suggestion), trail },
  };
}

/** In an expression, `{val: '@qty'}` is no binding but an object. */
function objectInShortForm({ value, trail }: Part): Suspect | undefined {
  const [, , text = ''] = (typeof value === 'string' && VAL_OBJECT.exec(value)) || [];
  const source = SIGIL.test(text) && firstSourceOf(text);
  if (!source) return undefined;
  const message = `${quote(value)} is an object here, so ${quote(text)} is not looked up`;
  const finding = warning('literal-binding', message, `Write ${text} in place of the object.`);
  return { source, finding: { ...finding, trail } };
}

function firstSourceOf(text: string): Source | undefined {
  try {
    return sourcesIn(compileBinding(text).expression)[0];
  } catch {
    // What is no binding was meant as text.
    return undefined;
  }
}

function needsNumber({ translate, parseValAs }: Data): boolean {
  return translate !== undefined || /^(int|float|number)$/.test(String(parseValAs));
}

function howToKeep(key: string, text: string): string {
  if (key === 'val') return "add parseValAs: 'string'";
  return isConversion(key)
    ? 'put it in quotes there'
    : `write ${key.slice(0, -3)}: ${notate({ val: text, parseValAs: 'string' })}`;
}

function isConversion(key: string): boolean {
  return /^(equals|trueVal|falseVal)$/.test(key);
}

function expressionLike(key: string, text: string): string {
  if (key === 'equals') return `… === ${text}`;
  return key === 'trueVal' ? `… ? ${text} : …` : `… ? … : ${text}`;
}

function fixBinding(key: string, text: string, options: Data, source?: Source): string {
  if (isConversion(key))
    return `Write an expression in place of the object: ${expressionLike(key, text)}.`;
  if (key !== 'val') return `Write ${key.slice(0, -3)}: ${notate(text)}.`;
  const origin = Object.keys(options).length > 1 && originOf(text, source);
  return origin
    ? `Write ${notateEntries(origin)} in place of val.`
    : `Write ${notate(text)} in place of the object.`;
}

/** The options that lead to the same source, unless the text is more than a source. */
function originOf(text: string, source: Source | undefined): Data | undefined {
  if (!source) return /^\$(item|index|el)[\w.]*$/.test(text) ? { vft: text } : undefined;
  if (compileBinding(text).expression.op !== Op.Source) return undefined;
  const { from, query, path } = source;
  const onIt = path && { vft: path.join('.') };
  if (from === From.FieldName) return { observeName: query, ...onIt };
  if (from === From.Id) return { observe: `#${query}`, ...onIt };
  if (from === From.Itemprop) return { observe: `[itemprop=${query}]`, ...onIt };
  return { ...(query && { observe: query }), ...onIt };
}

function fixAction(key: string, text: string, options: Data): string {
  // Statements have no sigil for the host, an itemprop or a marker.
  const value = text.replace(/^not /, '!').replace(/^(!?)\//, '$1');
  if (/^!?[|-]/.test(value))
    return `Give it a name with be-computed="given: ${text}", and use that name in do.`;
  if (isConversion(key)) return `Write statements in do, with ${expressionLike(key, value)}.`;
  const { prop, fn, fire, plusEq, toSelf } = options;
  const conversion = CONVERSIONS.find((name) => name in options);
  if (conversion)
    return `Write statements in do, which read ${value} and do the work of ${conversion}.`;
  if (Object.keys(options).some((name) => OTHER_RECIPIENT.test(name)))
    return `Write statements in do, which can read ${value} and assign to $el or to an #id.`;
  const owner = toSelf ? '$el.' : '';
  const statements = [
    typeof prop === 'string' && `${owner}${prop} ${plusEq ? '+=' : '='} ${value}`,
    typeof fire === 'string' && `$fire(\`${fire}\`, ${value})`,
    typeof fn === 'string' && `${owner}${fn}(${value})`,
  ].filter(Boolean);
  if (!statements.length) return `Drop val, and write ${value} in do.`;
  const replaced = ['prop', 'fire', 'fn'].filter((name) => typeof options[name] === 'string');
  return `Write do: ${notate(statements.join('; '))} in place of ${replaced.join(', ')} and val.`;
}
