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

/** Maps each value of the `listenTo` option to the function that adds its listener. */
export const LISTEN_TO: Record<string, ListenTo> = {
  window: listenGlobally((page) => page.defaultView ?? page),
  document: listenGlobally((page) => page),
  outside: listenOutside,
};

/**
 * Listens on the window or the document. Content in a hidden branch gets no events of its own, so
 * it ignores these events too. An element that hides itself still receives them.
 */
function listenGlobally(findTarget: (page: Document) => EventTarget): ListenTo {
  return (site, type, listener, options) => {
    const isHiddenOrLeaving = (range: BlockRange, block: Block) => range.hidden || block.isLeaving;
    const onEvent = (event: Event) => {
      if (!site.context.findBlock(isHiddenOrLeaving)) listener(event);
    };
    return listen(findTarget(native(site.element).ownerDocument), type, onEvent, options);
  };
}

/**
 * Listens for events outside the element. Visibility is checked in the capture phase, so that the
 * click that opens a menu does not also close it. The listener is called only after the event has
 * bubbled, so that the menu's own toggle button does not open the menu again.
 */
function listenOutside(
  { element }: Site,
  type: string,
  listener: Listener<Event>,
  options: Parameters<ListenTo>[3],
): Stop {
  const page = native(element).ownerDocument;
  let outsideEvent: Event | undefined;
  const deliverEvent = () => {
    const event = outsideEvent;
    outsideEvent = undefined;
    if (event) listener(event);
  };
  const isShown = () => !hiddenRangeAround(element) && isRendered(element);
  // A menu may open well before the click, when the press starts or when the press moves the focus.
  const starts = /click|up$|mousedown/.test(type) ? ['pointerdown', 'keydown'] : [];
  let wasShownAtStart = !starts.length || !isGestureUnderWay();
  const noteEvent = (event: Event) => {
    if (!isShown() || (event.isTrusted && !wasShownAtStart)) return;
    outsideEvent = event;
    // This is the fallback for an event that is stopped or does not bubble. A trusted event needs a
    // timer, because microtasks run between its listeners.
    (event.isTrusted ? setTimeout : queueMicrotask)(deliverEvent);
  };
  const forgetEvent = () => (outsideEvent = undefined);
  return stopAll([
    ...starts.map((start) => listen(page, start, () => (wasShownAtStart = isShown()), true)),
    // A press that begins inside, as to select text, ends in a click on an ancestor.
    ...(type === 'click'
      ? [listen(element, 'pointerdown', () => (wasShownAtStart = false), true)]
      : []),
    listen(page, type, noteEvent, true),
    listen(element, type, forgetEvent, true),
    listen(page, type, deliverEvent, { passive: options?.passive }),
    forgetEvent,
  ]);
}
