import { kebabCase } from '../base/case.js';
import type { Data } from '../base/collections.js';
import { isElement, native } from '../base/dom.js';
import { isPlatformProperty } from '../base/platform.js';
import { type Listener, type Stop, Topic, subscribe, subscribeToEvent } from '../base/topics.js';
import { type Path } from '../config/path.js';
import { watchGroupOf } from '../controls/group-hearing.js';
import { Change, watchControl, watchRestoration } from '../controls/hearing.js';
import { editEventsOf, isNativeControl, isRadio, kindOf } from '../controls/kinds.js';
import { watchContent } from '../watching/content.js';
import { watch } from '../watching/watch.js';
import { type Binding, From } from './compile.js';
import { naturalProperty } from './natural.js';

/** A binding as it reads one source for one element. */
export interface Reading {
  reader: Element;
  source: object;
  binding: Binding;
  /** What is left of the binding's path after the source's name. */
  path: Path | undefined;
  /** Hears of assignments and events. */
  onChange: Listener<Event | undefined>;
  /** Hears of changes that come with neither. */
  onSilentChange: () => void;
}

/** Subscribes to everything that may change a binding's value. */
export function subscribeToChanges(reading: Reading): Stop[] {
  const { source, binding, path, onChange, onSilentChange } = reading;
  const { from, on, onSet } = binding;
  if (from === From.Row) return [subscribe(source, Topic.Item, onChange)];
  const property = path?.[0] ?? naturalProperty(source);
  const byDefault = !on && !onSet;
  const isControl =
    isNativeControl(source) ||
    (from !== From.Host &&
      kindOf(source) &&
      (!path || /^(value|checked|selected)$/.test(property)));

  const usual = [
    `${kebabCase(property)}-changed`,
    ...(isControl ? editEventsOf(source as Element) : []),
  ];
  const types = byDefault ? usual : on ? [on] : [];
  const stops = types.map((type) => subscribeToEvent(source as EventTarget, type, onChange));
  if (onSet || (byDefault && (path || !isControl)))
    stops.push(watch(source, onSet ?? property, onChange));
  if (isControl) stops.push(...subscribeToControl(source as Element, reading, types));
  else if (byDefault && isElement(source)) {
    if (!path) stops.push(watchContent(source, onSilentChange));
    // A host holds too much to be watched for less than the state of its own dialog or details.
    else if ((from !== From.Host || property === 'open') && isPlatformProperty(source, property))
      stops.push(watchThroughMarkup(source, property, onSilentChange));
  }
  return stops;
}

function subscribeToControl(control: Element, reading: Reading, types: string[]): Stop[] {
  const { reader, binding, path, onChange, onSilentChange } = reading;
  const byDefault = !binding.on && !binding.onSet;
  const byName = binding.from === From.Name;
  const onOwnChange = (change: Change) =>
    (change === Change.Assigned || change === Change.Stirred) && !path
      ? onChange(undefined)
      : onSilentChange();
  const onGroupChange = (cause: Event | Change) => {
    // Found by name, it stands for its group, and so the group's events are its own.
    if (byName && typeof cause === 'object' && types.includes(cause.type)) onChange(cause);
    else if (byDefault || (isRadio(control) && cause !== Change.Retouched)) onSilentChange();
  };
  const stops = [watchRestoration(control, onSilentChange)];
  if (byDefault) stops.push(watchControl(control, onOwnChange));
  stops.push(watchGroupOf(control, onGroupChange, byName ? reader : undefined));
  return stops;
}

/** The browser changes some properties by itself, as `open` of a dialog, and shows it only in the markup. */
function watchThroughMarkup(element: Element, property: string, listener: () => void): Stop {
  const read = () => (native(element) as Element & Data)[property];
  let last = read();
  return watchContent(element, () => {
    if (!Object.is(last, (last = read()))) listener();
  });
}
