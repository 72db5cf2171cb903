import { rootOf, windowOf } from '../../core/dom/index.js';
import { listen, subscribeToEvent } from '../../core/messages/index.js';
import type { Controller } from '../../core/registry/index.js';
import type { TwoWay } from './two-way.js';

const COMMAND_KEY = /^(Enter|Escape|(Arrow|Page)(Up|Down)|F\d+)$/;

/** An edit waits for a pause, but not past the moment when the page may act on it. */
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
