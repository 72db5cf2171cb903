import { type Listener, type Stop, Topic, subscribe } from '../messages/index.js';
import { awaitedTag, whenDefined } from './definitions.js';

interface Controller {
  hostUpdated(): void;
}

/** Lit's protocol, which other base classes have too. */
interface ControllerHost {
  addController?(controller: Controller): void;
  removeController?(controller: Controller): void;
}

/** Calls the listener after each update of an element that takes controllers, or comes to. */
export function watchUpdates(host: Element & ControllerHost, listener: Listener): Stop {
  return subscribe(host, Topic.Updated, listener, (notify) => {
    const controller = { hostUpdated: () => notify() };
    const add = () => typeof host.addController === 'function' && host.addController(controller);
    const stopWaiting = awaitedTag(host) && whenDefined(host, add);
    add();
    return () => {
      if (stopWaiting) stopWaiting();
      if (typeof host.removeController === 'function') host.removeController(controller);
    };
  });
}
