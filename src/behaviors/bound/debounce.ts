import { rootOf, windowOf } from '../../core/dom/index.js';
import { listen, subscribeToEvent } from '../../core/messages/index.js';
import type { Controller } from '../../core/registry/index.js';
import type { TwoWay } from './two-way.js';

const COMMAND_KEY = /^(Enter|Escape|(Arrow|Page)(Up|Down)|F\d+)$/;

/**
 * Returns a function that calls `send` after a pause in editing. A waiting edit is sent at once
 * when the page may be about to use it, as on blur, on submission or at a key such as Enter.
 */
export function debounced(controller: Controller, twoWay: TwoWay, send: () => void): () => void {
  const { control, options } = twoWay;
  let timer: number | undefined;
  const sendNow = () => {
    if (timer === undefined) return;
    clearTimeout(timer);
    timer = undefined;
    controller.guard(() => twoWay.isStoredCurrent && send());
  };
  const onKey = ({ key, ctrlKey, metaKey }: KeyboardEvent) => {
    if (ctrlKey || metaKey || COMMAND_KEY.test(key)) sendNow();
  };
  controller.listen(control, 'focusout', sendNow, { capture: true });
  controller.listen(control, 'keydown', onKey, { capture: true });
  controller.subscribeAt(rootOf, (root) => listen(root, 'submit', sendNow, true));
  controller.onRelease(subscribeToEvent(windowOf(control), 'pagehide', sendNow));
  controller.onRelease(sendNow);
  return () => {
    clearTimeout(timer);
    timer = setTimeout(sendNow, options.debounce);
  };
}
