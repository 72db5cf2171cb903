// This module decides whether the control or the data supplies the value, when a binding starts and
// after a morph.
import { getOrCreate, isObject } from '../../core/base/index.js';
import { attributeOf, isNode, isParsed, native } from '../../core/dom/index.js';
import { ownerOfLastStep } from '../../core/expression/index.js';
import { awaitedTag } from '../../core/watching/index.js';
import { awaitsOptions, isBeingClicked, isSettling } from '../../core/controls/index.js';
import { asScope } from '../../core/resolver/index.js';
import type { Controller } from '../../core/registry/index.js';
import { isCheckbox } from './lists.js';
import { createMissingParents } from './slot.js';
import type { TwoWay } from './two-way.js';

/**
 * Declares the name of a field with an empty be-bound in its scope, and records the server's value
 * for the field, so that a different value can be recognized later.
 */
export function declareInScope({ owner, options, place, sent }: TwoWay): void {
  const scope = asScope(owner);
  if (!scope || !options.isBare) return;
  createMissingParents(place);
  getOrCreate(scope.declaredByFields, place.path[0]!, () => new Map());
  sent.isNewsTo(scope, place.path);
}

/** Returns whether the control's value may be written now to data that has no value yet. */
export function mayFillInData(
  controller: Controller,
  { control, owner, place }: TwoWay,
  value: unknown,
): boolean {
  const holder = ownerOfLastStep(place);
  if (value === undefined || !isObject(holder) || !Object.isExtensible(holder)) return false;
  if (isSettling(control) || isBeingClicked(control)) return false;
  // An empty control waits for its options, and for the defaults of a host that is not defined yet.
  if (!value && (awaitedTag(holder) || awaitsOptions(control))) return false;
  const around = asScope(owner)?.element ?? owner;
  const mayBeOneOfMany = isCheckbox(control) && attributeOf(control, 'value') !== null;
  if (!mayBeOneOfMany || !isNode(around) || isParsed(around)) return true;
  // More checkboxes for the same name may still be parsed, so the binding tries again later.
  controller.listen(native(control).ownerDocument, 'readystatechange', () =>
    controller.requestUpdate(),
  );
  return false;
}

/** Returns whether the control's value is newer than the scope's value, and should replace it. */
export function isNewerThanScope(twoWay: TwoWay, value: unknown): boolean {
  const { sent, place, field, options, hasStarted } = twoWay;
  const scope = asScope(twoWay.owner);
  if (!scope) return false;
  if (options.isBare && sent.isNewsTo(scope, place.path)) return true;
  if (hasStarted || value === undefined || scope.isShared || scope.restored.has(place.path[0]!))
    return false;
  // The control wins if the user edited it before be-bound started, and the scope's value is only
  // the one that the markup had.
  return sent.wasEdited && sent.shows(field.toEntry(value));
}
