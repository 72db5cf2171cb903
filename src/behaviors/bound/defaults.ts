// A control's default is what the markup gives it. This module lets a default fill in data that has
// no value, and lets a server replace the value of a field that has declared its own name.
import { getOrCreate, isObject } from '../../core/base/index.js';
import {
  attributeOf,
  isNode,
  isParsed,
  isTemplate,
  native,
  originalAttributeOf,
} from '../../core/dom/index.js';
import { Cause, afterFlush, oncePerBatch, rawOf } from '../../core/updates/index.js';
import { type NameScope, indexBy } from '../../core/ownership/index.js';
import { ownerOfLastStep } from '../../core/expression/index.js';
import { awaitedTag } from '../../core/watching/index.js';
import {
  type Control,
  awaitsOptions,
  copyInDefaultState,
  differsFromDefault,
  isBeingClicked,
  isChooser,
  isNativeControl,
  isRadio,
  isSettling,
  kindOf,
  peersOf,
  readControl,
} from '../../core/controls/index.js';
import { asScope } from '../../core/resolver/index.js';
import { isCheckbox } from './lists.js';
import { createMissingParents } from './slot.js';
import { State, type TwoWay } from './two-way.js';

/** Holds the arrays that were filled in from the checkboxes' initial state, with no edit since. */
const filledInArrays = new WeakSet<object>();

/** Returns whether the data has no value yet, or one to which the control may still add its own. */
export function isUnset({ control, startsUnset }: TwoWay, value: unknown, change: Cause): boolean {
  if (value === undefined || (startsUnset && change !== Cause.Assigned)) return true;
  return (
    filledInArrays.has(rawOf(value) as object) && (isSettling(control) || !!readControl(control))
  );
}

/** Writes the control's entry to data that has no value, unless it is too early for that. */
export function fillInData(twoWay: TwoWay): void {
  const { controller, control, field, options, place, owner } = twoWay;
  const entry = (twoWay.shown = field.read());
  const scope = asScope(owner);
  if (twoWay.startsUnset) return;
  if (scope && options.isBare) {
    createMissingParents(place);
    getOrCreate(scope.declaredByFields, place.path[0]!, () => new Map());
    hasNewDefault(twoWay);
  }
  if (entry === undefined || !mayFillInNow(twoWay, entry)) return;
  const send = () => {
    if (isNativeControl(control) && !differsFromDefault(control))
      scope?.persistentNames.get(place.path[0]!)?.takeAsDefault();
    twoWay.send();
    if (isCheckbox(control) && isObject(twoWay.stored)) filledInArrays.add(twoWay.stored);
  };
  // An unchecked radio goes last, because another radio for the same data may be checked.
  if (!isRadio(control) || entry !== null) send();
  else afterFlush(() => twoWay.state === State.Unset && twoWay.isRunning && controller.guard(send));
}

function mayFillInNow({ controller, control, owner, place }: TwoWay, entry: unknown): boolean {
  const holder = ownerOfLastStep(place);
  if (!isObject(holder) || !Object.isExtensible(holder)) return false;
  if (isSettling(control) || isBeingClicked(control)) return false;
  // An empty control waits for its options, and for the defaults of a host that is not defined yet.
  if (!entry && (awaitedTag(holder) || awaitsOptions(control))) return false;
  const around = asScope(owner)?.element ?? owner;
  const mayBeOneOfMany = isCheckbox(control) && attributeOf(control, 'value') !== null;
  if (!mayBeOneOfMany || !isNode(around) || isParsed(around)) return true;
  // More checkboxes for the same name may still be parsed, so the binding tries again later.
  controller.listen(native(control).ownerDocument, 'readystatechange', () =>
    controller.requestUpdate(),
  );
  return false;
}

/**
 * Records the control's default, and returns whether the server sent a different one for the same
 * path before, which then replaces the data. This applies only to names that a field with an empty
 * be-bound has declared. Defaults are recorded by path, because a morph may reuse an element for
 * another field.
 */
export function hasNewDefault(twoWay: TwoWay): boolean {
  const { controller, control, options } = twoWay;
  const scope = options.isBare && asScope(twoWay.owner);
  if (!scope || !isNativeControl(control)) return false;
  const { path } = twoWay.place;
  const defaults = scope.declaredByFields.get(path[0]!);
  // A field that a template created does not count. Its markup is not from the server, and its row
  // may have shown another item before.
  if (!defaults || controller.context.findBlock(({ template }) => isTemplate(template)))
    return false;
  // Fields of one name may each have a value of their own.
  if (!kindOf(control)!.box && namesakesOf(control, scope).length > 1) return false;
  const key = [...path, control.type, isCheckbox(control) && control.value].join();
  const [before, now] = [defaults.get(key), describeDefault(control)];
  defaults.set(key, now);
  const persistent = scope.persistentNames.get(path[0]!);
  if ((before ?? now) === now || persistent?.isStored) return false;
  persistent?.takeAsDefault();
  return true;
}

function describeDefault(control: Control): string {
  if (isChooser(control)) return String(readControl(copyInDefaultState(control)));
  if (control.type !== 'radio')
    return isCheckbox(control) ? String(control.defaultChecked) : control.defaultValue;
  const peers = peersOf(control) as Control[];
  // Every radio of a group needs the same result, so the group is searched only once.
  return oncePerBatch(
    peers,
    'default',
    () => peers.findLast((one) => one.defaultChecked)?.value ?? '',
  );
}

/** Returns the fields in the scope that have the control's name, the control included. */
export function namesakesOf(control: Element, { element }: NameScope): Element[] {
  return indexBy('name', element).get(originalAttributeOf(control, 'name')!) ?? [control];
}
