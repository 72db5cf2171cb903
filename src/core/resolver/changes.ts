// This module chooses the events, assignments and mutations that signal a change to a source.
import { type Data, kebabCase } from '../base/index.js';
import { isCustom, isElement, isPlatformProperty, native, tagOf } from '../dom/index.js';
import {
  type Listener,
  type Stop,
  Topic,
  subscribe,
  syncSubscriptions,
  subscribeToEvent,
} from '../messages/index.js';
import { Cause, watchOnce } from '../updates/index.js';
import type { NameScope } from '../ownership/index.js';
import type { Path } from '../config/index.js';
import { From, type Source, readPath } from '../expression/index.js';
import { awaitedTag, watch, watchContent, watchUpdates, whenDefined } from '../watching/index.js';
import {
  Change,
  editEventsOf,
  isNativeControl,
  isRadio,
  kindOf,
  watchControl,
  watchGroupOf,
} from '../controls/index.js';
import { naturalProperty } from './natural.js';

/** Describes a source whose owner has been found, and the listeners to call when it changes. */
export interface Subscription {
  /**
   * The element that reads the source. Its position decides which checkboxes belong to the group
   * that an `@name` refers to.
   */
  reader?: Element;
  owner: object;
  source: Source;
  /** The path to read on the owner. Without a path, the owner's natural value is read. */
  path: Path | undefined;
  /** Runs when the watched property is assigned, or one of the watched events fires. */
  onChange: Listener<Event | undefined>;
  /** Runs at any other sign of a change, such as a DOM mutation or a host that has rendered. */
  onOtherChange: Listener<Cause>;
}

/** Subscribes to everything that may change a source's value. */
export function subscribeToChanges(subscription: Subscription): Stop[] {
  const { owner, source, path, onChange, onOtherChange } = subscription;
  const onSilentChange = () => onOtherChange(Cause.Mutated);
  const { from, timing: { on, onSet } = {} } = source;
  const property = path?.[0] ?? naturalProperty(owner);
  const hasDefaultTiming = !on && !onSet;
  const isControl =
    isNativeControl(owner) ||
    (from !== From.Declared &&
      kindOf(owner) &&
      (!path || /^(value|checked|selected)$/.test(property)));

  const defaultEventTypes = [
    `${kebabCase(property)}-changed`,
    ...(isControl ? editEventsOf(owner as Element) : []),
  ];
  const types = hasDefaultTiming ? defaultEventTypes : on ? [on] : [];
  const stops = types.map((type) => subscribeToEvent(owner as EventTarget, type, onChange));
  // A custom element fires no event for the value that it starts with.
  if (on && awaitedTag(owner)) stops.push(whenDefined(owner as Element, onSilentChange));
  if (onSet || (hasDefaultTiming && (path || !isControl)))
    stops.push(watch(owner, onSet ?? property, onChange));
  if (hasDefaultTiming && from === From.Declared && isCustom(owner as Element))
    stops.push(watchUpdates(owner as Element, onOtherChange));
  if (source.isCalled && isElement(owner) && tagOf(owner) === 'form')
    stops.push(...subscribeToFields(owner, onSilentChange));
  else if (isControl)
    stops.push(...subscribeToControl(owner as Element, subscription, types, hasDefaultTiming));
  else if (hasDefaultTiming && isElement(owner)) {
    if (!path) stops.push(watchContent(owner, onSilentChange));
    // Observing a host's whole subtree is expensive, so on a host this is done only for `open`,
    // which the browser changes on a `<dialog>` or a `<details>`.
    else if ((from !== From.Declared || property === 'open') && isPlatformProperty(owner, property))
      stops.push(watchPropertyByMutations(owner, property, onSilentChange));
  }
  return stops;
}

/**
 * Subscribes to a name in a scope. A scope's data is reactive, so reading the name normally tracks
 * it. Only a source with the option `on` or `skipInit` needs a subscription.
 */
export function subscribeToScope(
  scope: NameScope,
  { path, timing }: Source,
  onChange: Subscription['onChange'],
): Stop[] {
  if (timing?.on) return [subscribeToEvent(scope.element, timing.on, onChange)];
  if (!timing?.skipInit) return [];
  const read = () => readPath(scope.objectWithName(path![0]!), path!);
  return [watchOnce(read, () => onChange(undefined))];
}

function subscribeToControl(
  control: Element,
  subscription: Subscription,
  types: string[],
  hasDefaultTiming: boolean,
): Stop[] {
  const { reader, source, path, onChange, onOtherChange } = subscription;
  const onSilentChange = () => onOtherChange(Cause.Mutated);
  const byName = source.from === From.FieldName;
  const onOwnChange = (change: Change) => {
    // The source listens for the control's events itself.
    if (change === Change.Edited || (!hasDefaultTiming && change < Change.Reset)) return;
    if (change <= Change.PartlyAssigned && !path) onChange(undefined);
    else onSilentChange();
  };
  const onGroupChange = (cause: Event | Change) => {
    // A control that was found by `@name` represents its whole group, so an event on any member of
    // the group counts as an event on the source.
    if (byName && typeof cause === 'object' && types.includes(cause.type)) onChange(cause);
    else if (hasDefaultTiming || (isRadio(control) && cause !== Change.MarkupChanged))
      onSilentChange();
  };
  return [
    watchControl(control, onOwnChange),
    watchGroupOf(control, onGroupChange, byName ? reader : undefined),
  ];
}

/**
 * Subscribes to all fields of a form, including those that are added later. The result of a form's
 * method, such as `checkValidity()`, depends on the fields.
 */
function subscribeToFields(form: Element, listener: () => void): Stop[] {
  const stops = new Map<Element, Stop>();
  const watchFields = (fields = [...native(form as HTMLFormElement).elements].filter(kindOf)) =>
    syncSubscriptions(stops, fields, (field) => watchControl(field, listener));
  watchFields();
  return [
    ...editEventsOf(form).map((type) => subscribeToEvent(form, type, listener)),
    subscribe(form, Topic.Descendants, () => {
      watchFields();
      listener();
    }),
    () => watchFields([]),
  ];
}

/**
 * Watches a built-in property by comparing its value after each mutation of the element. The
 * browser changes some properties, such as `open` of a dialog, without calling their setters.
 */
function watchPropertyByMutations(element: Element, property: string, listener: () => void): Stop {
  const read = () => (native(element) as Element & Data)[property];
  let last = read();
  return watchContent(element, () => {
    if (!Object.is(last, (last = read()))) listener();
  });
}
