// Checkboxes that keep their values in one array.
import { toText } from '../../core/base/index.js';
import { isNode, ownAttributeOf, rootOf } from '../../core/dom/index.js';
import { type Block, type Scope, indexBy, rowOf, rowsAround } from '../../core/ownership/index.js';
import { kindOf, readControl, valueOfBox } from '../../core/controls/index.js';
import { hostOf } from '../../core/resolver/index.js';
import type { Instance } from '../../core/registry/index.js';

/** The arrays that checkboxes have made. */
export const toggledArrays = new WeakSet<object>();
/** Those among them that hold the server's ticks, with no edit since. */
export const offeredArrays = new WeakSet<object>();

export function isCheckbox(control: Element): boolean {
  return kindOf(control)?.box === 'checkbox';
}

/** A new array or set that holds `own`, which the checkbox stands for, only if it is checked. */
export function toggleMember(members: Iterable<unknown>, box: Element, own: unknown): object {
  const kept = [...members].filter((member) => toText(member) !== toText(own));
  if (readControl(box)) kept.push(own);
  const toggled = Array.isArray(members) ? kept : new Set(kept);
  toggledArrays.add(toggled);
  return toggled;
}

/** Whether a checkbox is one of several choices for a property that has no value to tell by. */
export function isOneOfMany({ element: box, attribute, text }: Instance, source: object): boolean {
  const own = valueOfBox(box);
  const name = ownAttributeOf(box, 'name');
  if (!isCheckbox(box) || own === 'on') return false;
  const isOnItem = !isNode(source);
  // A list may come to have more rows.
  const isRepeated = () => rowOf(box) && rowOf(box) !== (isOnItem ? source : rowOf(source));
  if ((!isOnItem && name?.endsWith('[]')) || isRepeated()) return true;
  const scope = isOnItem || rootOf(source) === rootOf(box) ? (source as Scope) : rootOf(box);
  const isAlike = (other: Element) =>
    isCheckbox(other) &&
    valueOfBox(other) !== own &&
    (isOnItem ? rowsAround(other).includes(source as Block) : hostOf(other) === source) &&
    (text ? true : name !== null && ownAttributeOf(other, 'name') === name);
  return !!attribute && !!indexBy(attribute, scope).get(text!)?.some(isAlike);
}
