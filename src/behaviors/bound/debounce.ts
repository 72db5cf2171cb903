import { rootOf, windowOf } from '../../core/dom/index.js';
import { type Stop, listen, stopAll } from '../../core/messages/index.js';
import type { TwoWay } from './two-way.js';

const COMMAND_KEY = /^(Enter|Escape|(Arrow|Page)(Up|Down)|F\d+)$/;

/** Holds the function that ends the current wait, for each binding that has had an edit. */
const waits = new WeakMap<TwoWay, Stop>();

/**
 * Sends the binding's draft after a pause in editing. The draft is sent at once when the page may be
 * about to use it, as on blur, on submission or at a key such as Enter.
 */
export function sendAfterPause(twoWay: TwoWay): void {
  const { control, controller, options } = twoWay;
  const sendNow = () => {
    waits.get(twoWay)!();
    twoWay.sendDraft();
  };
  const onKey = (event: Event) => {
    const { key, ctrlKey, metaKey } = event as KeyboardEvent;
    if (ctrlKey || metaKey || COMMAND_KEY.test(key)) sendNow();
  };
  const stopEarlier = waits.get(twoWay);
  if (stopEarlier) stopEarlier();
  else controller.onRelease(sendNow);
  const timer = setTimeout(sendNow, options.debounce);
  waits.set(
    twoWay,
    stopAll([
      () => clearTimeout(timer),
      listen(control, 'focusout', sendNow, true),
      listen(control, 'keydown', onKey, true),
      listen(rootOf(control), 'submit', sendNow, true),
      listen(windowOf(control), 'pagehide', sendNow),
    ]),
  );
}
