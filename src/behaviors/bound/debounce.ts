import { rootOf, windowOf } from '../../core/dom/index.js';
import { listen, subscribeToEvent } from '../../core/messages/index.js';
import type { Instance } from '../../core/registry/index.js';
import type { TwoWay } from './two-way.js';

const COMMAND_KEY = /^(Enter|Escape|(Arrow|Page)(Up|Down)|F\d+)$/;

/** An edit waits for a pause, but not past the moment when the page may act on it. */
export function debounced(instance: Instance, twoWay: TwoWay, send: () => void): () => void {
  const { control, options } = twoWay;
  let timer: number | undefined;
  const sendNow = () => {
    if (timer === undefined) return;
    clearTimeout(timer);
    timer = undefined;
    instance.guard(() => twoWay.isStoredCurrent && send());
  };
  const onKey = ({ key, ctrlKey, metaKey }: KeyboardEvent) => {
    if (ctrlKey || metaKey || COMMAND_KEY.test(key)) sendNow();
  };
  instance.listen(control, 'focusout', sendNow, { capture: true });
  instance.listen(control, 'keydown', onKey, { capture: true });
  instance.follow(rootOf, (root) => listen(root, 'submit', sendNow, true));
  instance.onRelease(subscribeToEvent(windowOf(control), 'pagehide', sendNow));
  instance.onRelease(sendNow);
  return () => {
    clearTimeout(timer);
    timer = setTimeout(sendNow, options.debounce);
  };
}
