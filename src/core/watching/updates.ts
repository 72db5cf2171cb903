import { type Listener, type Stop, Topic, subscribe } from '../messages/index.js';
import { Cause } from '../updates/index.js';
import { awaitedTag, whenDefined } from './definitions.js';
import { watchCalls } from './watch.js';

/** An element that supports Lit's reactive controllers, as some other base classes do too. */
type ControllerHost = Record<'addController' | 'removeController', (controller: object) => void>;

/**
 * The greatest number of a host's updates that are announced without a pause. A binding may cause
 * the next update in a microtask, so further ones wait for a timer, to keep the page responsive.
 */
const MAX_UPDATES = 100;

export function supportsLitControllers(owner: unknown): owner is ControllerHost {
  return typeof (owner as Partial<ControllerHost> | undefined)?.addController === 'function';
}

/**
 * Calls the listener after each update of an element that supports reactive controllers, now or
 * once its class is defined. The cause is `HostUpdated`, or the stronger `Replaced` if the
 * element's code called `requestUpdate()` by hand, which is how it tells of a change inside an
 * object.
 */
export function watchUpdates(host: Element, listener: Listener<Cause>): Stop {
  return subscribe(host, Topic.Updated, listener, (notify) => {
    const start = () =>
      (stop = supportsLitControllers(host) ? addController(host, notify) : undefined);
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
    // Lit's own property setters pass all three arguments, so a call with fewer was made by hand.
    if (oldValue === undefined && !options) cause = Cause.Replaced;
  };
  const stopWatching = 'requestUpdate' in host && watchCalls(host, 'requestUpdate', onRequest);
  host.addController(controller);
  return () => {
    if (stopWatching) stopWatching();
    host.removeController?.(controller);
  };
}
