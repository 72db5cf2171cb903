// Signals for things in the page, such as a host's property, which tell of changes only to listeners.
import { getOrCreate, shared } from '../base/index.js';
import type { Stop } from '../messages/index.js';
import { type Cause, Signal, currentReader } from './graph.js';

const signals = shared('listening', () => new WeakMap<object, Map<string, Signal>>());

/**
 * Makes the current reader depend on one aspect of an object. `listen` runs for the first reader and
 * is undone after the last, so any number of bindings cost the object one set of listeners.
 */
export function trackByListening(
  owner: object,
  aspect: string,
  listen: (announce: (cause: Cause) => void) => Stop,
): void {
  if (!currentReader()) return;
  const byAspect = getOrCreate(signals, owner, () => new Map());
  (byAspect.get(aspect) ?? startListening(byAspect, aspect, listen)).track();
}

function startListening(
  byAspect: Map<string, Signal>,
  aspect: string,
  listen: (announce: (cause: Cause) => void) => Stop,
): Signal {
  const signal = new Signal();
  const stop = listen(signal.announce.bind(signal));
  signal.onUnwatched = () => {
    byAspect.delete(aspect);
    stop();
  };
  byAspect.set(aspect, signal);
  return signal;
}
