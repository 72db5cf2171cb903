import type { Data } from '../../core/base/index.js';
import { fail } from '../../core/messages/index.js';
import type { Site } from '../../core/ownership/index.js';
import {
  MAIN,
  checkPath,
  expectObject,
  expectString,
  optionalNumber,
  optionalString,
  parseEntries,
  toOptions,
  unquote,
} from '../../core/config/index.js';
import { type Expression, From, Op, type Source } from '../../core/expression/index.js';
import { kindOf, readControl } from '../../core/controls/index.js';
import {
  type ValuePlan,
  asScope,
  bindingFromAttributes,
  compileBinding,
  findSource,
  parserOf,
  planValue,
} from '../../core/resolver/index.js';
import { namesakesOf } from './defaults.js';

export type Options = ReturnType<typeof compile>;

const OPTION = /^(debounce|trim|parseValAs|prop|on)$/;

export function expand(text: string): Data {
  const entries = parseEntries(text);
  // A single entry that is no option is taken whole as the binding, because a path may be quoted as
  // JSON5, and a phrase may have a colon between its steps.
  if (entries.length === 1 && !OPTION.test(entries[0]!.key)) return { to: unquote(text) ?? text };
  const { [MAIN]: to, ...options } = toOptions(text, /^to$/);
  return to === undefined ? options : { to, ...options };
}

export function compile(value: unknown) {
  const options = expectObject(value);
  const binding =
    options.to === undefined ? undefined : compileBinding(expectString(options.to, 'to'));
  if (binding && !isAssignablePath(binding.expression))
    fail('bad-binding', 'it needs a path on the host or on $item, or on the item of a named row');
  const prop = optionalString(options.prop, 'prop');
  return {
    binding: binding && asTargetBinding(binding),
    debounce: optionalNumber(options.debounce, 'debounce'),
    trim: !!options.trim,
    parse: parserOf(options),
    prop: prop && checkPath([prop])[0],
    on: optionalString(options.on, 'on'),
  };
}

function isAssignablePath(expression: Expression): boolean {
  if (expression.op !== Op.Source) return expression.op === Op.Member;
  return (
    expression.from === From.Declared ||
    (expression.from === From.Row && expression.path!.length > 1)
  );
}

function asTargetBinding(binding: ValuePlan): ValuePlan {
  const { expression } = binding;
  if (expression.op !== Op.Source) return binding;
  return planValue({ ...expression, mayDeclare: expression.path!.length === 1 }, binding.text);
}

/**
 * Returns the binding for an empty attribute, from the field's `name` or `id`. The name may be new
 * to a scope. In a scope, `user[email]` and `tags[]` are read as paths, the way servers read them.
 */
export function bindingOfBare(site: Site): ValuePlan {
  const control = site.element;
  const binding = bindingFromAttributes(site, ['name', 'id']);
  const source = { ...(binding.expression as Source), mayDeclare: true };
  const scope = asScope(findSource(site, source));
  if (scope) {
    const steps = source.path!.flatMap((step) => step.split(/[[\]]/).filter(Boolean));
    // Checkboxes, radios and a `<select multiple>` are bound to the whole of `tags[]`. Any other
    // field is bound to one member of the list.
    const holdsOne = !kindOf(control)?.box && !Array.isArray(readControl(control));
    if (holdsOne && source.path!.at(-1)!.endsWith('[]'))
      steps.push(String(namesakesOf(control, scope).indexOf(control)));
    if (steps.length) source.path = checkPath(steps);
  }
  return planValue(source);
}
