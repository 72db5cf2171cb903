import type { Data } from '../../core/base/index.js';
import {
  attributeOf,
  isUnoverriddenBuiltIn,
  native,
  reflectedAttribute,
} from '../../core/dom/index.js';
import { quote, warn } from '../../core/messages/index.js';
import { Op } from '../../core/expression/index.js';
import { awaitedTag } from '../../core/watching/index.js';
import { type ValuePlan, findSource } from '../../core/resolver/index.js';
import type { Controller } from '../../core/registry/index.js';
import { isCheckbox } from './lists.js';

/**
 * Describes the result of binding a name that is a built-in property of the host, such as `title`.
 */
export const enum Clash {
  None,
  /**
   * The property has only the browser's default value, which must not replace the control's value.
   */
  Unset,
  /** The property cannot hold what the user enters. */
  Unusable,
}

/**
 * Checks whether the bound name is a built-in property of the host, and warns if that is a problem.
 * `isBare` is true if the name comes from the field's `name` or `id`, which was probably chosen
 * without the host in mind.
 */
export function findClash(
  controller: Controller,
  { expression }: ValuePlan,
  isBare: boolean,
): Clash {
  const { element, context, plan } = controller;
  const [host] = context.hosts;
  if (expression.op !== Op.Source || !host) return Clash.None;
  const name = expression.path![0]!;
  if (!isUnoverriddenBuiltIn(host, name) || findSource(controller, expression) !== host)
    return Clash.None;
  const value = (native(host) as Element & Data)[name];
  const isUnusable = isBare && !canHold(host, name, value, element);
  const isUnset = isBare ? attributeOf(host, name) === null : value === '';
  // The host's class is not defined yet and may override the property, so there is no warning.
  if (awaitedTag(host)) return isUnusable || isUnset ? Clash.Unset : Clash.None;
  if (!isUnusable && !isUnset) return Clash.None;
  warn(
    element,
    plan.definition.name,
    `${quote(name)} is a built-in property of the host. Bind another name, or keep the state in be-scoped`,
  );
  return isUnusable ? Clash.Unusable : Clash.Unset;
}

/** Returns whether the host's property can store the control's value without breaking the host. */
function canHold(host: Element, name: string, value: unknown, control: Element): boolean {
  if (/^(id|hidden|inert)$/.test(name) || Object(value) === value) return false;
  return typeof value === 'boolean' ? isCheckbox(control) : !!reflectedAttribute(host, name);
}
