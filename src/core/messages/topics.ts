import { getOrCreate, shared } from '../base/index.js';
import { native } from '../dom/index.js';

export type Stop = () => void;
export type Listener<Detail = never> = (detail: Detail) => void;

/** What an object can announce, besides its events and assignments. */
export const enum Topic {
  /** On a root: elements came, went or moved. On the channel: in any root. */
  Structure,
  /** On a node: someone other than a list changed its children. */
  Children,
  /** On a node or a range: the elements within it changed. */
  Descendants,
  /** On a node: its attributes, text or descendants changed. */
  Content,
  /** On a template: its `data-cnt` was set. */
  Count,
  /** On an element: its class was defined. On a scope: it has another state. */
  Defined,
  /** On a root: its controls may have changed with no event. */
  Restored,
  /** On a root: it is being watched for what the user does. */
  Editing,
  /** On the channel: `refresh` was called. */
  Refresh,
  /** On the channel, in development: an instance took new options. */
  Configured,
  /** On the channel, in development: a binding was read. */
  Read,
  /** On the channel, in development: an action has looked for a source. */
  Located,
  /** On the channel, in development: an error is about to be reported. */
  Reporting,
  /** On a control: it changed with no event. */
  Control,
  /** On a host: it has updated itself. */
  Updated,
  /** On an enhanced element in a scope: markup has been laid over it. */
  Morphed,
  /** On a scope: a behavior keeps it in play. */
  Held,
  /** On the channel, in development: an object's own `value` is about to be assigned. */
  ValueWrite,
  /** On the channel, in development: a binding has read or located one of its sources. */
  SourceRead,
}

interface Audience {
  listeners: Set<Listener>;
  stop?: Stop | undefined;
}

const audiences = shared('topics', () => new WeakMap<object, Map<Topic | string, Audience>>());

/** The owner of page-wide topics. */
export const CHANNEL: object = audiences;

/**
 * Listens to a topic of an object. `start` runs for the first listener and is undone after the
 * last, so any number of bindings cost the object one watcher or event listener.
 */
export function subscribe<Detail = never>(
  owner: object,
  topic: Topic | string,
  listener: Listener<Detail>,
  start?: (notify: (detail?: unknown) => void) => Stop,
): Stop {
  const topics = getOrCreate(audiences, owner, () => new Map());
  const audience = getOrCreate(topics, topic, () => ({
    listeners: new Set<Listener>(),
    // Bound, since a closure would keep the first listener for as long as there is any.
    stop: start?.(publish.bind(null, owner, topic)),
  }));
  audience.listeners.add(listener);
  return () => {
    if (audience.listeners.delete(listener) && !audience.listeners.size) {
      topics.delete(topic);
      audience.stop?.();
    }
  };
}

export function publish(owner: object, topic: Topic | string, detail?: unknown): void {
  const listeners = audiences.get(owner)?.get(topic)?.listeners;
  if (listeners) for (const listener of [...listeners]) listener(detail as never);
}

export function listen(
  target: EventTarget,
  type: string,
  listener: (event: Event) => void,
  options?: AddEventListenerOptions | boolean,
): Stop {
  native(target as Node).addEventListener(type, listener, options);
  return () => native(target as Node).removeEventListener(type, listener, options);
}

/** Like `listen`, with one DOM listener however many subscribe. */
export function subscribeToEvent(
  target: EventTarget,
  type: string,
  listener: Listener<Event>,
): Stop {
  return subscribe(target, `on ${type}`, listener, (notify) => listen(target, type, notify));
}

export function stopAll(stops: Stop[]): Stop {
  return () => {
    for (const stop of stops) stop();
  };
}

/** Keeps one subscription per member of a changing group. Tells whether the group changed. */
export function subscribeEach<Member>(
  stops: Map<Member, Stop>,
  members: Member[],
  start: (member: Member) => Stop,
): boolean {
  const newcomers = new Set(members);
  const before = stops.size;
  for (const [member, stop] of stops) {
    if (newcomers.delete(member)) continue;
    stops.delete(member);
    stop();
  }
  for (const member of newcomers) stops.set(member, start(member));
  return newcomers.size > 0 || stops.size !== before;
}
