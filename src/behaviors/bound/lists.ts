// Checkboxes that keep their values in one array.
import { toText } from '../../core/base/index.js';
import { ownAttributeOf, rootOf } from '../../core/dom/index.js';
import { indexBy, rowOf, siteOf } from '../../core/ownership/index.js';
import type { Source } from '../../core/expression/index.js';
import { kindOf, valueOfBox } from '../../core/controls/index.js';
import { asRow, asScope, findSource } from '../../core/resolver/index.js';
import type { Controller } from '../../core/registry/index.js';

/** The arrays that checkboxes have made. */
export const toggledArrays = new WeakSet<object>();
/** Those among them that hold the server's ticks, with no edit since. */
export const offeredArrays = new WeakSet<object>();

export function isCheckbox(control: Element): boolean {
  return kindOf(control)?.box === 'checkbox';
}

/** What a checkbox stands for, and whether it is on. */
export type Tick = [member: unknown, isOn: unknown];

/** A new array or set that holds each tick's member only if that is on. */
export function withTicks(members: Iterable<unknown>, ticks: Tick[]): object {
  const latest = new Map(ticks.map((tick) => [toText(tick[0]), tick]));
  const kept = [...members].filter((member) => !latest.has(toText(member)));
  for (const [member, isOn] of latest.values()) if (isOn) kept.push(member);
  const toggled = Array.isArray(members) ? kept : new Set(kept);
  toggledArrays.add(toggled);
  return toggled;
}

/** Whether a checkbox is one of several choices for a name that has no value to tell by. */
export function isOneOfMany(
  { element: box, plan: { attribute, text } }: Controller,
  source: Source,
  owner: object,
): boolean {
  const own = valueOfBox(box);
  const name = ownAttributeOf(box, 'name');
  if (!isCheckbox(box) || own === 'on') return false;
  const row = asRow(owner, source);
  const holder = asScope(owner)?.element ?? (owner as Element);
  // A list may come to have more rows.
  const isRepeated = () => rowOf(box) && rowOf(box) !== (row ?? rowOf(holder));
  if ((!row && name?.endsWith('[]')) || isRepeated()) return true;
  const area = row ?? (rootOf(holder) === rootOf(box) ? holder : rootOf(box));
  const isAlike = (other: Element) =>
    isCheckbox(other) &&
    valueOfBox(other) !== own &&
    findSource(siteOf(other), source) === owner &&
    (text ? true : name !== null && ownAttributeOf(other, 'name') === name);
  return !!attribute && !!indexBy(attribute, area).get(text)?.some(isAlike);
}
