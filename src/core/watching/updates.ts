import { type Listener, type Stop, Topic, subscribe } from '../messages/index.js';
import { Cause } from '../updates/index.js';
import { awaitedTag, whenDefined } from './definitions.js';
import { watchCalls } from './watch.js';

/** Lit's protocol, which other base classes have too. */
type ControllerHost = Record<'addController' | 'removeController', (controller: object) => void>;

/** A binding may cause the next update, in a microtask. Past this many in a task, the page gets a turn. */
const MAX_UPDATES = 100;

export function takesControllers(owner: unknown): owner is ControllerHost {
  return typeof (owner as Partial<ControllerHost> | undefined)?.addController === 'function';
}

/**
 * Calls the listener after each update of an element that takes controllers, or comes to. A bare
 * `requestUpdate()` is how its code tells of a change inside an object, and gives the weightier cause.
 */
export function watchUpdates(host: Element, listener: Listener<Cause>): Stop {
  return subscribe(host, Topic.Updated, listener, (notify) => {
    const start = () => (stop = takesControllers(host) ? addController(host, notify) : undefined);
    let stop: Stop | undefined;
    const stopWaiting = awaitedTag(host) && whenDefined(host, start);
    start();
    return () => {
      if (stopWaiting) stopWaiting();
      stop?.();
    };
  });
}

function addController(host: ControllerHost, notify: Listener<Cause>): Stop {
  let cause = Cause.HostUpdated;
  let updates = 0;
  const announce = () => {
    notify(cause);
    cause = Cause.HostUpdated;
  };
  const catchUp = () => {
    if (updates > MAX_UPDATES) announce();
    updates = 0;
  };
  /** @external */
  const controller = {
    hostUpdated() {
      if (!updates) setTimeout(catchUp);
      if (++updates <= MAX_UPDATES) announce();
    },
  };
  const onRequest = ([, oldValue, options]: unknown[]) => {
    // Lit's own setters pass all three arguments.
    if (oldValue === undefined && !options) cause = Cause.Replaced;
  };
  const stopWatching = 'requestUpdate' in host && watchCalls(host, 'requestUpdate', onRequest);
  host.addController(controller);
  return () => {
    if (stopWatching) stopWatching();
    host.removeController?.(controller);
  };
}
