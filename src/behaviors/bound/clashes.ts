import type { Data } from '../../core/base/index.js';
import { attributeOf, isLeftToPlatform, native, reflectedAttribute } from '../../core/dom/index.js';
import { quote, warn } from '../../core/messages/index.js';
import { Op } from '../../core/expression/index.js';
import { awaitedTag } from '../../core/watching/index.js';
import { type ValuePlan, findSource } from '../../core/resolver/index.js';
import type { Controller } from '../../core/registry/index.js';
import { isCheckbox } from './lists.js';

/** What comes of binding a name that the browser has given a meaning on the host, such as `title`. */
export const enum Clash {
  None,
  /** Its value is only the browser's default, which must not replace the control's. */
  Unset,
  /** It cannot hold what someone enters. */
  Unusable,
}

/** `isBare` says that the name is the field's own, which was chosen with no thought of the host. */
export function findClash(
  controller: Controller,
  { expression }: ValuePlan,
  isBare: boolean,
): Clash {
  const { element, context, plan } = controller;
  const [host] = context.hosts;
  if (expression.op !== Op.Source || !host) return Clash.None;
  const name = expression.path![0]!;
  if (!isLeftToPlatform(host, name) || findSource(controller, expression) !== host)
    return Clash.None;
  const value = (native(host) as Element & Data)[name];
  const isUnusable = isBare && !canHold(host, name, value, element);
  const isUnset = isBare ? attributeOf(host, name) === null : value === '';
  // A class that is on its way may define the property anew.
  if (awaitedTag(host)) return isUnusable || isUnset ? Clash.Unset : Clash.None;
  if (!isUnusable && !isUnset) return Clash.None;
  warn(
    element,
    plan.definition.name,
    `${quote(name)} is a built-in property of the host. Bind another name, or keep the state in be-scoped`,
  );
  return isUnusable ? Clash.Unusable : Clash.Unset;
}

/** Whether the property takes what the control gives, and leaves the host usable. */
function canHold(host: Element, name: string, value: unknown, control: Element): boolean {
  if (/^(id|hidden|inert)$/.test(name) || Object(value) === value) return false;
  return typeof value === 'boolean' ? isCheckbox(control) : !!reflectedAttribute(host, name);
}
