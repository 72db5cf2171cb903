// Which side gives the other its value when a binding starts, or after a morph.
import { getOrCreate, isObject } from '../../core/base/index.js';
import { attributeOf, isNode, isParsed, native } from '../../core/dom/index.js';
import { holderAt } from '../../core/expression/index.js';
import { awaitedTag } from '../../core/watching/index.js';
import { awaitsOptions, isBeingTicked, isSettling } from '../../core/controls/index.js';
import { asScope } from '../../core/resolver/index.js';
import type { Controller } from '../../core/registry/index.js';
import { isCheckbox } from './lists.js';
import { makeWayTo } from './slot.js';
import type { TwoWay } from './two-way.js';

/** A bare field's name is now one of the scope's, and follows what the server sends for it. */
export function declareInScope({ owner, options, place, sent }: TwoWay): void {
  const scope = asScope(owner);
  if (!scope || !options.isBare) return;
  makeWayTo(place);
  getOrCreate(scope.declaredByFields, place.path[0]!, () => new Map());
  sent.isNewsTo(scope, place.path);
}

/** Whether the control's value can fill in one that the data lacks, as things stand. */
export function mayOffer(
  controller: Controller,
  { control, owner, place }: TwoWay,
  value: unknown,
): boolean {
  const holder = holderAt(place);
  if (value === undefined || !isObject(holder) || !Object.isExtensible(holder)) return false;
  if (isSettling(control) || isBeingTicked(control)) return false;
  // An empty control waits for its options, and for the defaults of a host that is yet to be defined.
  if (!value && (awaitedTag(holder) || awaitsOptions(control))) return false;
  const around = asScope(owner)?.element ?? owner;
  const mayBeOneOfMany = isCheckbox(control) && attributeOf(control, 'value') !== null;
  if (!mayBeOneOfMany || !isNode(around) || isParsed(around)) return true;
  // More boxes for the same name may be on their way.
  controller.listen(native(control).ownerDocument, 'readystatechange', () =>
    controller.requestUpdate(),
  );
  return false;
}

/** Whether the control is newer than a scope's value. */
export function outranksScope(twoWay: TwoWay, value: unknown): boolean {
  const { sent, place, field, options, hasStarted } = twoWay;
  const scope = asScope(twoWay.owner);
  if (!scope) return false;
  if (options.isBare && sent.isNewsTo(scope, place.path)) return true;
  if (hasStarted || value === undefined || scope.isShared || scope.restored.has(place.path[0]!))
    return false;
  // It was edited before the library came, and the state is only what the markup showed.
  return sent.wasEdited && sent.shows(field.toEntry(value));
}
