import { type Data, kebabCase } from '../base/index.js';
import { isCustom, isElement, isPlatformProperty, native, tagOf } from '../dom/index.js';
import {
  type Listener,
  type Stop,
  Topic,
  subscribe,
  subscribeEach,
  subscribeToEvent,
} from '../messages/index.js';
import { Cause, watchOnce } from '../updates/index.js';
import type { NameScope } from '../ownership/index.js';
import type { Path } from '../config/index.js';
import { From, type Source, readPath } from '../expression/index.js';
import { watch, watchContent, watchUpdates } from '../watching/index.js';
import {
  Change,
  editEventsOf,
  isNativeControl,
  isRadio,
  kindOf,
  watchControl,
  watchGroupOf,
  watchRestoration,
} from '../controls/index.js';
import { naturalProperty } from './natural.js';

/** A source that has been found, and the listeners that want to know of its changes. */
export interface Subscription {
  /** The element that reads the source. It decides which checkboxes count as the group of an `@name`. */
  reader?: Element;
  owner: object;
  source: Source;
  /** What is left of the source's path after the owner's name. */
  path: Path | undefined;
  /** Runs at each assignment and event. */
  onChange: Listener<Event | undefined>;
  /** Runs at any other sign of a change, such as a mutation or a host's rendering. */
  onOtherChange: Listener<Cause>;
}

/** Subscribes to everything that may change a source's value. */
export function subscribeToChanges(subscription: Subscription): Stop[] {
  const { owner, source, path, onChange, onOtherChange } = subscription;
  const onSilentChange = () => onOtherChange(Cause.Mutated);
  const { from, timing: { on, onSet } = {} } = source;
  const property = path?.[0] ?? naturalProperty(owner);
  const byDefault = !on && !onSet;
  const isControl =
    isNativeControl(owner) ||
    (from !== From.Host && kindOf(owner) && (!path || /^(value|checked|selected)$/.test(property)));

  const usual = [
    `${kebabCase(property)}-changed`,
    ...(isControl ? editEventsOf(owner as Element) : []),
  ];
  const types = byDefault ? usual : on ? [on] : [];
  const stops = types.map((type) => subscribeToEvent(owner as EventTarget, type, onChange));
  if (onSet || (byDefault && (path || !isControl)))
    stops.push(watch(owner, onSet ?? property, onChange));
  if (byDefault && from === From.Host && isCustom(owner as Element))
    stops.push(watchUpdates(owner as Element, onOtherChange));
  if (source.isCalled && isElement(owner) && tagOf(owner) === 'form')
    stops.push(...subscribeToFields(owner, onSilentChange));
  else if (isControl) stops.push(...subscribeToControl(owner as Element, subscription, types));
  else if (byDefault && isElement(owner)) {
    if (!path) stops.push(watchContent(owner, onSilentChange));
    // A host holds too much to be watched for less than the state of its own dialog or details.
    else if ((from !== From.Host || property === 'open') && isPlatformProperty(owner, property))
      stops.push(watchThroughMarkup(owner, property, onSilentChange));
  }
  return stops;
}

/** Reading a scope's name is enough to follow it. Only a source that waits for an occasion needs more. */
export function subscribeToScope(
  scope: NameScope,
  { path, timing }: Source,
  onChange: Subscription['onChange'],
): Stop[] {
  if (timing?.on) return [subscribeToEvent(scope.element, timing.on, onChange)];
  if (!timing?.skipInit) return [];
  const read = () => readPath(scope.holderOf(path![0]!), path!);
  return [watchOnce(read, () => onChange(undefined))];
}

function subscribeToControl(control: Element, subscription: Subscription, types: string[]): Stop[] {
  const { reader, source, path, onChange, onOtherChange } = subscription;
  const onSilentChange = () => onOtherChange(Cause.Mutated);
  const byDefault = !source.timing?.on && !source.timing?.onSet;
  const byName = source.from === From.Name;
  const onOwnChange = (change: Change) =>
    (change === Change.Assigned || change === Change.PartlyAssigned) && !path
      ? onChange(undefined)
      : onSilentChange();
  const onGroupChange = (cause: Event | Change) => {
    // Found by name, it stands for its group, and so the group's events are its own.
    if (byName && typeof cause === 'object' && types.includes(cause.type)) onChange(cause);
    else if (byDefault || (isRadio(control) && cause !== Change.MarkupChanged)) onSilentChange();
  };
  const stops = [watchRestoration(control, onSilentChange)];
  if (byDefault) stops.push(watchControl(control, onOwnChange));
  stops.push(watchGroupOf(control, onGroupChange, byName ? reader : undefined));
  return stops;
}

/** What a form's methods give, such as its validity, comes from its fields. */
function subscribeToFields(form: Element, listener: () => void): Stop[] {
  const stops = new Map<Element, Stop>();
  const follow = (fields = [...native(form as HTMLFormElement).elements].filter(kindOf)) =>
    subscribeEach(stops, fields, (field) => watchControl(field, listener));
  follow();
  return [
    ...editEventsOf(form).map((type) => subscribeToEvent(form, type, listener)),
    watchRestoration(form, listener),
    subscribe(form, Topic.Descendants, () => {
      follow();
      listener();
    }),
    () => follow([]),
  ];
}

/** The browser changes some properties by itself, as `open` of a dialog, and shows it only in the markup. */
function watchThroughMarkup(element: Element, property: string, listener: () => void): Stop {
  const read = () => (native(element) as Element & Data)[property];
  let last = read();
  return watchContent(element, () => {
    if (!Object.is(last, (last = read()))) listener();
  });
}
