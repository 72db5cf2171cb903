// This module supports checkboxes that are bound to one array or set of their checked values.
import { toText } from '../../core/base/index.js';
import { originalAttributeOf, rootOf } from '../../core/dom/index.js';
import { indexBy, rowOf, siteOf } from '../../core/ownership/index.js';
import type { Source } from '../../core/expression/index.js';
import { kindOf, valueOfBox } from '../../core/controls/index.js';
import { asRow, asScope, findSource } from '../../core/resolver/index.js';
import type { Controller } from '../../core/registry/index.js';

export function isCheckbox(control: Element): boolean {
  return kindOf(control)?.box === 'checkbox';
}

/** A tick is a checkbox's value together with its checked state. */
export type Tick = [member: unknown, isOn: unknown];

/** Returns a copy of the array or set, with the checked values added and the unchecked removed. */
export function withTicks(members: Iterable<unknown>, ticks: Tick[]): object {
  const latest = new Map(ticks.map((tick) => [toText(tick[0]), tick]));
  const kept = [...members].filter((member) => !latest.has(toText(member)));
  for (const [member, isOn] of latest.values()) if (isOn) kept.push(member);
  return Array.isArray(members) ? kept : new Set(kept);
}

/**
 * Returns whether a checkbox is one of several choices for the same name, and so needs an array
 * rather than a boolean. The markup has to decide, because the name has no value yet.
 */
export function isOneOfMany(
  { element: box, plan: { attribute, text } }: Controller,
  source: Source,
  owner: object,
): boolean {
  const own = valueOfBox(box);
  const name = originalAttributeOf(box, 'name');
  if (!isCheckbox(box) || own === 'on') return false;
  const row = asRow(owner, source);
  const holder = asScope(owner)?.element ?? (owner as Element);
  // A checkbox in a repeated row counts even if it is alone, because more rows may be added.
  const isRepeated = () => rowOf(box) && rowOf(box) !== (row ?? rowOf(holder));
  if ((!row && name?.endsWith('[]')) || isRepeated()) return true;
  const area = row ?? (rootOf(holder) === rootOf(box) ? holder : rootOf(box));
  const isAlike = (other: Element) =>
    isCheckbox(other) &&
    valueOfBox(other) !== own &&
    findSource(siteOf(other), source) === owner &&
    (text ? true : name !== null && originalAttributeOf(other, 'name') === name);
  return !!attribute && !!indexBy(attribute, area).get(text)?.some(isAlike);
}
