// Names that nothing declares, because their author took them for JavaScript's, Alpine's or ours.
import type { Data } from '../../core/base/index.js';
import { quote } from '../../core/messages/index.js';
import {
  type Expression,
  FORMATS,
  GLOBALS,
  Op,
  type Source,
  sourceForPath,
  nodesIn,
} from '../../core/expression/index.js';
import { nearest } from './nearest.js';

export const USE_METHOD = 'use a method of defineScope, or of a custom element around it';
export const ELSE_FIX = 'Write "else: condition".';

const OUR_NAMES = [...Object.keys(FORMATS), '$event', '$value', '$fire', '$item', '$index'];

/** By name, which `$&` stands for in the advice. */
const HABITS: [RegExp, string][] = [
  [/^parse(Int|Float)$/, 'Write Number.$&, or Number().'],
  [/^is(NaN|Finite)$/, 'Write Number.$&(Number(value)).'],
  [
    /^(window|document|console|localStorage|sessionStorage|navigator)$/,
    `Expressions have no $&. To reach it, ${USE_METHOD}.`,
  ],
  [/^(this|\$data)$/, 'Expressions have no $&. Write a name by itself, or $el for the element.'],
  [/^\$(event|value|fire)$/, 'Only an action has $&.'],
  [/^\$refs$/, "In place of $refs.box, write #box for an id, or @box for a control's name."],
  [/^\$dispatch$/, "Write $fire('name', detail), in be-noticed."],
  [/^\$store$/, 'Share state through a defineScope that returns one object, named in be-scoped.'],
  [/^\$watch$/, 'Derive a value with be-computed, or call effect() in a script.'],
  [/^\$nextTick$/, 'Write await settled(), in a method of defineScope.'],
  [/^\$persist$/, 'Give the name a plain value in be-scoped, and list it in be-persistent.'],
  [/^\$root$/, 'Give that element an id, and write #id. The element itself is $el.'],
];

/** What to write in place of a name that is known from elsewhere. `text` is the attribute's. */
export function habitHint({ path = [], isCalled }: Source, text: string): string | undefined {
  const [name = '', member] = path;
  if (name.startsWith('else') && /^\s*else([\s-]|if\s)/.test(text))
    return `A space joins words into one name. ${ELSE_FIX}`;
  if (Object.hasOwn(GLOBALS, name)) {
    const isLacking = member ? !membersOf(name).includes(member) : isCalled;
    return isLacking ? membersHint(name, member) : undefined;
  }
  const advice = HABITS.find(([pattern]) => pattern.test(name))?.[1];
  if (advice) return advice.split('$&').join(name);
  const meant = name.startsWith('$') && nearest(name, OUR_NAMES);
  return meant ? `Did you mean "${meant}"?` : undefined;
}

/** Whether no page would have a name of its own like this one. It may have a `document`, but hardly calls it. */
export function isForeign(source: Source, text: string): boolean {
  if (!habitHint(source, text)) return false;
  const [name = '', member] = source.path!;
  if (!Object.hasOwn(GLOBALS, name)) return !!source.isCalled || /^(\$|this$|else)/.test(name);
  // A server may well name a property `Date`, whose members are then those of a text.
  const original = Reflect.get(globalThis, name) as Data;
  return !member || typeof original[member] === 'function' || !!nearest(member, membersOf(name));
}

/** For a call of a name that nothing declares. */
export function callHint({ path, isCalled }: Source): string | undefined {
  if (!isCalled) return undefined;
  return path!.length > 1
    ? `Give it a first value in be-scoped. To reach a global, ${USE_METHOD}.`
    : `Markup cannot call a global function. To call one, ${USE_METHOD}.`;
}

/** What the global offers in place of that member, or of a call of the global itself. */
export function membersHint(name: string, member = ''): string | undefined {
  const members = membersOf(name);
  if (!members.length) return undefined;
  const meant = nearest(member, members);
  return meant
    ? `Did you mean "${name}.${meant}"?`
    : `In expressions, ${name} has only ${members.join(', ')}. For anything else, ${USE_METHOD}.`;
}

/** What an expression asks of globals that they lack, as paths such as `Date.UTC`, or `Date` for `Date()`. */
export function lackingIn(expression: Expression): Source[] {
  return nodesIn(expression).flatMap((node) => {
    const start = node.op === Op.Member ? node.object : node.op === Op.Call && node.callee;
    if (!start || start.op !== Op.Source || !start.fallback) return [];
    const { value } = start.fallback;
    if (node.op !== Op.Member)
      return typeof value === 'function' ? [] : { ...sourceForPath(start.path!), isCalled: true };
    const { key } = node;
    return typeof key !== 'string' || key in Object(value)
      ? []
      : sourceForPath([...start.path!, key]);
  });
}

/** The problem with a source that `habitHint` has advice for. */
export function describeUndeclared({ path = [] }: Source): string {
  const [name = '', member] = path;
  return Object.hasOwn(GLOBALS, name)
    ? `expressions have no ${quote(member ? `${name}.${member}` : `${name}()`)}`
    : `nothing declares ${quote(name)}`;
}

function membersOf(name: string): string[] {
  return Object.hasOwn(GLOBALS, name) ? Object.keys(GLOBALS[name] as object) : [];
}
