import { isControl, isCustom, isElement, parentOf, rootOf } from '../base/dom.js';
import { addCollector, requestFlush } from '../base/scheduler.js';
import { shared } from '../base/shared.js';
import {
  type Listener,
  type Stop,
  Topic,
  listen,
  publish,
  stopAll,
  subscribe,
  subscribeEach,
  subscribeToEvent,
} from '../base/topics.js';
import { kebabCase } from '../config/path.js';
import { type Binding, From } from './compile.js';
import { choiceMemo, isRadio, naturalProperty, radioScopeOf, radiosNamed } from './natural.js';
import { watch } from './watch.js';

export const EDIT_EVENTS = ['input', 'change'];

/**
 * Subscribes to everything that may change a binding's value. `onChange` hears of assignments and
 * events, and `onSilentChange` of changes that come with neither.
 */
export function subscribeToChanges(
  source: object,
  { from, path, on, onSet }: Binding,
  onChange: Listener<Event | undefined>,
  onSilentChange: () => void,
): Stop[] {
  if (from === From.Row) return [subscribe(source, Topic.Item, onChange)];
  const property = path?.[0] ?? naturalProperty(source);
  const element = isElement(source) ? source : undefined;
  const isCustomControl =
    element && from !== From.Host && isCustom(element) && /^(value|checked)$/.test(property);
  const actsAsControl = isControl(source) || isCustomControl;
  const byDefault = !on && !onSet;

  const types = byDefault
    ? [`${kebabCase(property)}-changed`, ...(actsAsControl ? EDIT_EVENTS : [])]
    : on
      ? [on]
      : [];
  const stops = types.map((type) => subscribeToEvent(source as EventTarget, type, onChange));
  if (onSet || byDefault) stops.push(watch(source, onSet ?? property, onChange));
  if (actsAsControl) stops.push(watchRestoration(element!, onSilentChange));
  if (isRadio(source)) {
    // Found by name, it stands for its group, and so the group's events are its own.
    const onGroupChange = (event?: Event | null) =>
      from === From.Name && event && types.includes(event.type)
        ? onChange(event)
        : onSilentChange();
    stops.push(watchRadioGroup(source, onGroupChange));
  }
  if (element && byDefault && (isControl(source) || (!path && !actsAsControl))) {
    stops.push(watchContent(element, onSilentChange));
  }
  return stops;
}

/** A form reset and a return to the page change controls with no `input` event. */
export function watchRestoration(node: Node, listener: Listener): Stop {
  const root = rootOf(node);
  return subscribe(root, Topic.Restored, listener, (notify) => {
    const onReset = () => {
      // The event precedes the reset. After `reset()` a microtask is late enough; after a click only a task is.
      queueMicrotask(notify);
      setTimeout(notify);
      void requestFlush();
    };
    return stopAll([
      listen(root, 'reset', onReset, true),
      subscribeToEvent(window, 'pageshow', notify),
    ]);
  });
}

/**
 * A radio gets no event when it loses its check, so the whole group is watched. The listener gets
 * a member's event, `undefined` for an assignment, or `null` when members came or went.
 */
export function watchRadioGroup(
  radio: HTMLInputElement,
  listener: Listener<Event | null | undefined>,
): Stop {
  const { name } = radio;
  const scope = radioScopeOf(radio);
  return subscribe(scope, `radios ${name}`, listener, (notify) => {
    const stops = new Map<HTMLInputElement, Stop>();
    const onChange = (event?: Event) => {
      delete choiceMemo(name, scope).checked;
      notify(event);
    };
    const watchMember = (member: HTMLInputElement) =>
      stopAll([
        watch(member, 'checked', onChange),
        ...EDIT_EVENTS.map((type) => subscribeToEvent(member, type, onChange)),
      ]);
    const follow = (members = radiosNamed(name, scope)) =>
      subscribeEach(stops, members, watchMember);
    follow();
    const onStructure = () => {
      if (follow()) notify(null);
    };
    return stopAll([subscribe(rootOf(scope), Topic.Structure, onStructure), () => follow([])]);
  });
}

/** One observer for all, read at each round, so that a cycle through content counts towards the limit. */
function contentObserver(): MutationObserver {
  return shared('content', () => {
    const observer = new MutationObserver(announceContent);
    addCollector('content', () => announceContent(observer.takeRecords()));
    return observer;
  });
}

/** Hears of any change to the node's attributes, text or descendants. */
export function watchContent(node: Node, listener: Listener): Stop {
  return subscribe(node, Topic.Content, listener, () => {
    contentObserver().observe(node, {
      subtree: true,
      childList: true,
      attributes: true,
      characterData: true,
    });
    // An observer cannot let go of one node, but it can be told to want nothing from it.
    return () => contentObserver().observe(node, { attributeFilter: [] });
  });
}

function announceContent(records: MutationRecord[]): boolean {
  const changed = new Set<Node>();
  for (const { target } of records) {
    for (let at: Node | null = target; at && !changed.has(at); at = parentOf(at)) changed.add(at);
  }
  for (const node of changed) publish(node, Topic.Content);
  return records.length > 0;
}
