import { isRendered, native } from '../dom/index.js';
import { type Listener, type Stop, listen, stopAll } from '../messages/index.js';
import { type Block, type BlockRange, type Site, hiddenRangeAround } from '../ownership/index.js';
import { isGestureUnderWay } from '../controls/index.js';

export type ListenTo = (
  site: Site,
  type: string,
  listener: Listener<Event>,
  options: AddEventListenerOptions | undefined,
) => Stop;

export const LISTEN_TO: Record<string, ListenTo> = {
  window: listenAfar((page) => page.defaultView ?? page),
  document: listenAfar((page) => page),
  outside: listenOutside,
};

/** Content in a hidden branch gets no events of its own, and so none from afar. An element that hides itself does. */
function listenAfar(findTarget: (page: Document) => EventTarget): ListenTo {
  return (site, type, listener, options) => {
    const isOutOfPlay = (range: BlockRange, block: Block) => range.hidden || block.isLeaving;
    const onEvent = (event: Event) => {
      if (!site.context.findBlock(isOutOfPlay)) listener(event);
    };
    return listen(findTarget(native(site.element).ownerDocument), type, onEvent, options);
  };
}

/**
 * Judges an event as it sets out, so the click that opens a menu does not close it, and acts when
 * it has passed, so the menu's own toggle does not open it again.
 */
function listenOutside(
  { element }: Site,
  type: string,
  listener: Listener<Event>,
  options: Parameters<ListenTo>[3],
): Stop {
  const page = native(element).ownerDocument;
  let outsider: Event | undefined;
  const act = () => {
    const event = outsider;
    outsider = undefined;
    if (event) listener(event);
  };
  const isShown = () => !hiddenRangeAround(element) && isRendered(element);
  // A menu may open at the press, or at the focus that it gives, well before the click.
  const starts = /click|up$|mousedown/.test(type) ? ['pointerdown', 'keydown'] : [];
  let wasShownAtStart = !starts.length || !isGestureUnderWay();
  const judge = (event: Event) => {
    if (!isShown() || (event.isTrusted && !wasShownAtStart)) return;
    outsider = event;
    // For an event that is stopped, or does not bubble. A real one runs microtasks on its way.
    (event.isTrusted ? setTimeout : queueMicrotask)(act);
  };
  const dismiss = () => (outsider = undefined);
  return stopAll([
    ...starts.map((start) => listen(page, start, () => (wasShownAtStart = isShown()), true)),
    listen(page, type, judge, true),
    listen(element, type, dismiss, true),
    listen(page, type, act, { passive: options?.passive }),
    dismiss,
  ]);
}
