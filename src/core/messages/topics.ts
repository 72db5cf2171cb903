import { getOrCreate, sharedWeakMap } from '../base/index.js';
import { native } from '../dom/index.js';

/** A function that ends a subscription. */
export type Stop = () => void;
export type Listener<Detail = never> = (detail: Detail) => void;

/**
 * The kinds of message that the library publishes on an object, called the owner. Topics for DOM
 * events and for assignments are strings instead. A root is a document or a shadow root.
 */
export const enum Topic {
  /** Elements were added, removed or moved. The owner is their root, or `PAGE_TOPICS` for any root. */
  Structure,
  /** The children of a node changed, outside `editQuietly`. */
  Children,
  /** The elements inside a node changed. */
  Descendants,
  /** The attributes, text or descendants of a node changed. */
  Content,
  /** The `data-cnt` attribute of a template was set. */
  Count,
  /** A custom element's class was defined, a scope got another state, or a renderer was added. */
  Defined,
  /** A form may have been reset. The owner is `PAGE_TOPICS`. */
  Reset,
  /** The browser is about to restore the controls of a document. The owner is `PAGE_TOPICS`. */
  Restoring,
  /** The browser has restored the controls of a document. The owner is `PAGE_TOPICS`. */
  Restored,
  /** This topic is never published. A subscription keeps a root's listeners for user input. */
  UserInputWatched,
  /** Part of the page is being refreshed, by `refresh()` or a morph. The owner is `PAGE_TOPICS`. */
  Refresh,
  /** A behavior was given options. Only development builds publish this, on `PAGE_TOPICS`. */
  Configured,
  /** A binding was evaluated. Only development builds publish this, on `PAGE_TOPICS`. */
  Read,
  /** An action looked for a source. Only development builds publish this, on `PAGE_TOPICS`. */
  Located,
  /** An error is about to be reported. Only development builds publish this, on `PAGE_TOPICS`. */
  Reporting,
  /** A host such as a Lit element finished an update of its own. */
  Updated,
  /** A morphing library patched an enhanced element in a scope. The owner is `PAGE_TOPICS`. */
  Morphed,
  /**
   * A `value` property that is not the platform's is about to be assigned. Only development builds
   * publish this, on `PAGE_TOPICS`.
   */
  ValueWrite,
  /** A binding has read or located a source. Development builds publish this on `PAGE_TOPICS`. */
  SourceRead,
}

interface Subscribers {
  listeners: Set<Listener>;
  stop?: Stop | undefined;
}

const subscribersByOwner = sharedWeakMap<object, Map<Topic | string, Subscribers>>('topics');

/** The object on which topics that concern the whole page are published. */
export const PAGE_TOPICS: object = subscribersByOwner;

/**
 * Adds a listener for a topic of an object. `start` runs when the first listener is added, and the
 * function that it returns runs when the last one is removed. Any number of bindings can therefore
 * share one observer or event listener.
 */
export function subscribe<Detail = never>(
  owner: object,
  topic: Topic | string,
  listener: Listener<Detail>,
  start?: (notify: (detail?: unknown) => void) => Stop,
): Stop {
  const topics = getOrCreate(subscribersByOwner, owner, () => new Map());
  const subscribers = getOrCreate(topics, topic, () => ({
    listeners: new Set<Listener>(),
    // A closure in place of `bind` would keep the first listener in memory until the last one left.
    stop: start?.(publish.bind(null, owner, topic)),
  }));
  subscribers.listeners.add(listener);
  return () => {
    if (subscribers.listeners.delete(listener) && !subscribers.listeners.size) {
      topics.delete(topic);
      subscribers.stop?.();
    }
  };
}

export function publish(owner: object, topic: Topic | string, detail?: unknown): void {
  const listeners = subscribersByOwner.get(owner)?.get(topic)?.listeners;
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

/** Works like `listen`, but all subscribers to one event type share one DOM event listener. */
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

/**
 * Updates `stops` to hold one subscription for each of `members`, by starting and stopping
 * subscriptions as needed. Returns whether any member was added or removed.
 */
export function syncSubscriptions<Member>(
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
