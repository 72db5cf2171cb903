import type { Stop } from '../../core/messages/index.js';
import { oncePerBatch } from '../../core/updates/index.js';

/**
 * Calls the callback after the delay. Calls with the same delay in one batch share a timer, so that
 * many branches change in one update.
 */
export function afterDelay(delay: number, callback: () => void): Stop {
  const callbacks = oncePerBatch(afterDelay, String(delay), () => {
    const waiting = new Set<() => void>();
    setTimeout(() => waiting.forEach((call) => call()), delay);
    return waiting;
  });
  callbacks.add(callback);
  return () => callbacks.delete(callback);
}
