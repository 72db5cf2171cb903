// Checkboxes that keep their values in one array.
import { toText } from '../../core/base/collections.js';
import { rootOf } from '../../core/base/dom.js';
import { type Scope, indexBy } from '../../core/base/indexes.js';
import { ownAttributeOf } from '../../core/base/markers.js';
import { rowOf } from '../../core/base/ownership.js';
import { kindOf, readControl, valueOfBox } from '../../core/controls/kinds.js';
import type { Instance } from '../../core/registry/instance.js';
import { From } from '../../core/resolver/compile.js';
import type { Connection } from '../../core/resolver/connection.js';
import { hostOf } from '../../core/resolver/host.js';

/** The arrays that checkboxes have made. */
export const toggledArrays = new WeakSet<object>();
/** Those among them that hold the server's ticks, with no edit since. */
export const offeredArrays = new WeakSet<object>();

export function isCheckbox(control: Element): boolean {
  return kindOf(control)?.box === 'checkbox';
}

/** A new array or set that holds the checkbox's value only if it is checked. */
export function toggleMember(members: Iterable<unknown>, box: Element): object {
  const own = valueOfBox(box);
  const kept = [...members].filter((member) => toText(member) !== toText(own));
  if (readControl(box)) kept.push(own);
  const toggled = Array.isArray(members) ? kept : new Set(kept);
  toggledArrays.add(toggled);
  return toggled;
}

/** Whether a checkbox is one of several choices for a property that has no value to tell by. */
export function isOneOfMany(
  { element: box, attribute, text }: Instance,
  { binding, source }: Connection,
): boolean {
  const own = valueOfBox(box);
  const name = ownAttributeOf(box, 'name');
  if (!isCheckbox(box) || own === 'on') return false;
  const isOnItem = binding.from === From.Row;
  // A list may come to have more rows.
  const isRepeated = () => rowOf(box) && rowOf(box) !== rowOf(source as Node);
  if (!isOnItem && (name?.endsWith('[]') || isRepeated())) return true;
  const scope =
    isOnItem || rootOf(source as Node) === rootOf(box) ? (source as Scope) : rootOf(box);
  const isAlike = (other: Element) =>
    isCheckbox(other) &&
    valueOfBox(other) !== own &&
    (isOnItem ? rowOf(other) : hostOf(other)) === source &&
    (text ? true : name !== null && ownAttributeOf(other, 'name') === name);
  return !!attribute && !!indexBy(attribute, scope).get(text!)?.some(isAlike);
}
