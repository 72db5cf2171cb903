// An early entry is what a control holds without be-bound having seen the edit: it was typed before
// the library started, or the browser has restored it from an earlier visit. It counts as an edit
// only if it is certain to be meant for this data, and the data is still what the server sent.
import { isObject } from '../../core/base/index.js';
import { isTemplate, rootOf, selectAll } from '../../core/dom/index.js';
import { rawOf } from '../../core/updates/index.js';
import { type Context, fromSnapshot } from '../../core/ownership/index.js';
import { Op, ownerOfLastStep, readMember } from '../../core/expression/index.js';
import {
  type Control,
  asNonEdit,
  checkedAmong,
  copyInDefaultState,
  differsFromDefault,
  formOf,
  isNativeControl,
  isRadio,
  isRevisited,
  peersOf,
  readControl,
  showValue,
} from '../../core/controls/index.js';
import { asScope } from '../../core/resolver/index.js';
import { isSame } from './field.js';
import { State, type TwoWay } from './two-way.js';

export function holdsEarlyEntry({ control, options }: TwoWay): boolean {
  return (
    !options.prop && isNativeControl(control) && differsFromDefault(speakerFor(control) as Control)
  );
}

/** Sends an early entry or a waiting edit to the data, or else gives the entry up. */
export function settleEarlyEntry(twoWay: TwoWay, value: unknown): void {
  const { state, control, field } = twoWay;
  const isWaiting = state === State.EditWaiting;
  if (!isWaiting && state !== State.EarlyEntry) return;
  if (!isWaiting && !isMeantForData(twoWay)) returnToDefault(speakerFor(control), control);
  else if (
    field.read() !== undefined &&
    (isWaiting || (value !== undefined && isAsSent(twoWay, value)))
  )
    return twoWay.send();
  twoWay.restartAs(State.Unset);
}

/** Returns the checked radio of a radio's group, which holds the group's entry, or else the control. */
function speakerFor(control: Element): Element {
  return (isRadio(control) && checkedAmong(peersOf(control))[0]) || control;
}

function returnToDefault(...controls: Element[]): void {
  for (const control of controls.filter(isNativeControl))
    asNonEdit(() => showValue(control, readControl(copyInDefaultState(control))));
}

/**
 * Returns whether the control shows the same data now as when the entry was made. A browser and a
 * snapshot know a field only by its position, where another row or record may have been then.
 */
function isMeantForData({
  controller: { context },
  control,
  options,
  owner,
  place,
}: TwoWay): boolean {
  const isRestored = isRevisited(control);
  const isCopy =
    fromSnapshot.has(control) || context.findBlock(({ template }) => fromSnapshot.has(template));
  if (!isRestored && !isCopy) return !context.row || hasOnlyServerData(context);
  const scope = asScope(owner);
  // A scope that has outlived the snapshot has newer data.
  if (isCopy && !fromSnapshot.has(scope?.element as Node)) return false;
  const name = place.path[0]!;
  if (!ownerOfLastStep(place)) return false;
  // The storage has each edit of a persistent name, and the changes of other tabs as well.
  if (context.row || scope?.computes(name) || scope?.persistentNames.has(name)) return false;
  if (options.binding.expression.op !== Op.Source) return false;
  const named = readMember(place.start, name);
  if (isObject(named) && isListItem(named, context)) return false;
  return !(isRestored && mayBeShifted(control, context));
}

/**
 * Returns whether an object is an item of a list in the scopes around, so that a name such as `current`
 * may have held another item before. Getters are not run, since one may throw.
 */
function isListItem(object: object, context: Context): boolean {
  const found = new Set<unknown>();
  for (let at: Context | undefined = context; at; at = at.parent) found.add(rawOf(at.scope?.state));
  for (const holder of found) {
    if (!isObject(holder)) continue;
    for (const { value } of Object.values(Object.getOwnPropertyDescriptors(holder))) {
      if (Array.isArray(holder) && rawOf(value) === rawOf(object)) return true;
      found.add(rawOf(value));
    }
  }
  return false;
}

function hasOnlyServerData({ ownScope: scope, parent }: Context): boolean {
  const hasOtherData =
    scope && [...scope.persistentNames.values()].some(({ isStored }) => isStored);
  return !hasOtherData && !scope?.isShared && (!parent || hasOnlyServerData(parent));
}

/**
 * Returns whether the browser may have given the control another's value. It counts through the
 * controls of one name and type, and a template may have made more or fewer of them.
 */
function mayBeShifted(control: Element, context: Context): boolean {
  const { type, name } = control as Control;
  const makesAlike = (template: Element): boolean =>
    isTemplate(template) &&
    selectAll([template.content], '*').some(
      (one) =>
        ((one as Control).type === type && (one as Control).name === name) || makesAlike(one),
    );
  const elements = selectAll([formOf(control) ?? rootOf(control)], '*');
  // A name tells a template's field from all others, unless another template makes it too.
  const isOwn = (one: Element) => name && context.findBlock(({ template }) => template === one);
  return elements.slice(0, elements.indexOf(control)).some((one) => makesAlike(one) && !isOwn(one));
}

/** Returns whether the data's value is only the one that the server sent, which an entry replaces. */
function isAsSent(
  { controller, control, field, owner, place, wasRestoredAtStart }: TwoWay,
  value: unknown,
): boolean {
  const scope = asScope(owner);
  if (!isRevisited(control) && !controller.context.scope) return false;
  if (scope?.isShared || scope?.persistentNames.get(place.path[0]!)?.isStored) return false;
  // The data of a scope's attribute is a default too, even if the field does not have it. But a record
  // may have been replaced by another during the earlier visit.
  const isAttributeData = scope && !scope.name && !readMember(ownerOfLastStep(place), 'id');
  if (isAttributeData && wasRestoredAtStart) return true;
  if (!isNativeControl(control)) return !value;
  // The data is compared by writing it, because a browser cleans a value as it cleans a default.
  const copy = copyInDefaultState(speakerFor(control));
  const sent = readControl(copy);
  showValue(copy, field.toEntry(value));
  return isSame(readControl(copy), sent);
}
