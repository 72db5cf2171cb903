import { type Listener, type Stop, Topic, subscribe } from '../messages/index.js';
import { awaitedTag, whenDefined } from './definitions.js';

/** Lit's protocol, which other base classes have too. */
type ControllerHost = Record<'addController' | 'removeController', (controller: object) => void>;

/** A binding may cause the next update, in a microtask. Past this many in a task, the page gets a turn. */
const MAX_UPDATES = 100;

export function takesControllers(owner: unknown): owner is ControllerHost {
  return typeof (owner as Partial<ControllerHost> | undefined)?.addController === 'function';
}

/** Calls the listener after each update of an element that takes controllers, or comes to. */
export function watchUpdates(host: Element, listener: Listener): Stop {
  return subscribe(host, Topic.Updated, listener, (notify) => {
    let updates = 0;
    const catchUp = () => {
      if (updates > MAX_UPDATES) notify();
      updates = 0;
    };
    const controller = {
      hostUpdated() {
        if (!updates) setTimeout(catchUp);
        if (++updates <= MAX_UPDATES) notify();
      },
    };
    const add = () => takesControllers(host) && host.addController(controller);
    const stopWaiting = awaitedTag(host) && whenDefined(host, add);
    add();
    return () => {
      if (stopWaiting) stopWaiting();
      if (takesControllers(host)) host.removeController?.(controller);
    };
  });
}
