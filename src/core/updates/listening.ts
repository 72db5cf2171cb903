// This module provides signals for values that report changes only to listeners, such as a host's
// property or a document's `readyState`.
import { getOrCreate, sharedWeakMap } from '../base/index.js';
import type { Stop } from '../messages/index.js';
import { type Cause, Signal, currentReader } from './graph.js';

const signals = sharedWeakMap<object, Map<string, Signal>>('listening');

/**
 * Makes the current reader depend on one aspect of an object, such as a property. `listen` is
 * called for the first reader and stopped after the last, so all bindings share one set of
 * listeners.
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
