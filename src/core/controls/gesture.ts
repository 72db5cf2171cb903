// A gesture is a click or a key press, with all its events and their default actions. A browser
// runs microtasks between the listeners of a trusted event, so the page may be updated in the
// middle of a gesture. An update that would hide, disable or remove a node that the gesture still
// needs must wait until the gesture ends. This module tracks those nodes.
import { drain, shared } from '../base/index.js';
import { isCustom, isElement, isRendered } from '../dom/index.js';
import { flush, hasJobs, requestFlush } from '../updates/index.js';
import { type Control, kindOf } from './kinds.js';
import { type NodesInUse, formUsedBy, isActivatingKey, nodesUsedBy } from './nodes-in-use.js';

/** After this many milliseconds, a press counts as a hold or a drag rather than a click. */
const LONG_PRESS = 500;

/** A pointer button or a key that is held down. */
interface Press {
  event: Event;
  path: EventTarget[];
  target: Element;
  nodesInUse: NodesInUse;
  timer: number;
  isPointer: boolean;
  /** True once the press has taken the focus away from a field. */
  hasBlurredField?: boolean;
  /**
   * True while the button is down, if the first updates to wait for it came from moving the focus. The
   * press has not asked for those, so a slow click still arrives, as on a list that closes at blur.
   */
  hasMovedFocus?: boolean;
  /**
   * A smaller set that replaces `nodesInUse` until the click, so that the updates caused by an
   * earlier edit or submission can be applied.
   */
  reducedNodesInUse?: NodesInUse | undefined;
}

const gesture = shared('gesture', () => ({
  /** The events of the current task, each with the nodes that it needs. */
  events: new Map<Event, { target: unknown; nodesInUse: NodesInUse }>(),
  /**
   * The number of timers that wait for the task of a trusted event to end. The event's default
   * action has run by then.
   */
  pendingTimers: 0,
  /** The button or key that is down now, and may cause a click when it is released. */
  press: undefined as Press | undefined,
  /** The callbacks that were passed to `afterGesture`. */
  waiting: new Set<() => void>(),
}));

export const GESTURE_EVENTS = [
  'pointerdown',
  'mousedown',
  'pointerup',
  'pointercancel',
  'click',
  'keydown',
  'keypress',
  'keyup',
  'blur',
  'input',
  'change',
  'submit',
];

/**
 * Marks the nodes that an event needs as in use, until its listeners and default action have run.
 */
export function protectEvent(event: Event): void {
  const { events } = gesture;
  if (!events.has(event)) queueMicrotask(() => endEventsAfter(event));
  // A listener inside a closed shadow root sees more of the path.
  const path = event.composedPath();
  const [target] = path;
  const known = events.get(event);
  if (!known || !(known.target === target || known.nodesInUse.has(target)))
    events.set(event, { target, nodesInUse: nodesUsedBy(event, path) });
}

/**
 * Handles the gesture events of a root. It calls `protectEvent`, and also tracks each press from
 * its start to its end.
 */
export function followGesture(event: Event): void {
  const { type, key, repeat, isTrusted } = event as KeyboardEvent;
  if (gesture.press) adjustPress(gesture.press, event);
  if (type === 'pointerup') return;
  // A key, such as Shift, may go down or up in the middle of a click.
  if (gesture.press?.isPointer && type.startsWith('key')) return protectEvent(event);
  if (!gesture.events.has(event)) finishEarlierGesture(event);
  protectEvent(event);
  const { press } = gesture;
  // A slider takes the focus from a field too, but the updates for its `input` events must not
  // wait.
  const isEditing = /blur|change|input/.test(type);
  if (press?.isPointer && isEditing) {
    press.hasBlurredField = type !== 'input' && !!kindOf(event.target);
    press.hasMovedFocus = type !== 'input' && (press.hasMovedFocus || !gesture.waiting.size);
  }
  if (!isTrusted || repeat || isEditing || type === 'submit') return;
  // The press continues past `keypress`, because the click comes later: for Space when the key is
  // released, and for Enter when the browser passes the key on to a button.
  if (type === 'keypress' && isActivatingKey(key)) return;
  const { target, nodesInUse } = gesture.events.get(event)!;
  if (!/down|press/.test(type) || !isElement(target)) return endPress();
  clearTimeout(press?.timer);
  // A key that has already typed its character, or that types none, is finished when the task ends.
  const expectsMoreEvents =
    key === undefined || (type === 'keydown' && (key.length === 1 || key === 'Enter'));
  gesture.press = {
    event,
    path: event.composedPath(),
    target,
    nodesInUse,
    timer: setTimeout(endUnlessSlowClick, expectsMoreEvents ? LONG_PRESS : 0),
    isPointer: key === undefined,
  };
}

/**
 * Lets an edit or a submission that happens between the start of a press and its click update the
 * page before that click.
 */
function adjustPress(press: Press, { type, target, isTrusted }: Event): void {
  const element = target as Element;
  if (type === 'pointerup') press.hasMovedFocus = false;
  const isEdit = type === 'change' && (isTrusted || isCustom(element));
  // A `change` event reports an edit from before the press, so only the edited field stays in use.
  // But if the press may have caused updates of its own, all of its nodes stay in use.
  if (isEdit && !gesture.waiting.size && !press.event.eventPhase) {
    gesture.events.clear();
    press.reducedNodesInUse = nodesUsedBy(press.event, press.path, element);
  }
  // A listener has submitted the form, and may now disable the button to prevent a second
  // submission.
  if (type === 'submit' && usesForm(press, element))
    press.nodesInUse = press.reducedNodesInUse = new Set();
  if (press.reducedNodesInUse && isTrusted && (type === 'pointerup' || type === 'click')) {
    // The browser has determined the target of the click, so the layout may change now.
    press.hasBlurredField = false;
    flushNow();
    press.reducedNodesInUse = undefined;
  }
}

function usesForm({ event, path }: Press, form: Element): boolean {
  return path.some((one) => isElement(one) && formUsedBy(event, one) === form);
}

/**
 * Applies the updates that wait for an earlier gesture when a new one starts. The second click of a
 * double click may come before any timer fires, and must find the button already disabled.
 */
function finishEarlierGesture({ type, isTrusted }: Event): void {
  if (!gesture.waiting.size) return;
  if (isTrusted && (type === 'pointerdown' || type === 'keydown')) {
    endPress();
    flushNow();
  } else if (type === 'click' && !gesture.pendingTimers) {
    const isNested = [...gesture.events.keys()].some(({ eventPhase }) => eventPhase);
    if (!isNested) endEvents();
  }
}

/**
 * Applies pending updates synchronously. No other script is on the call stack below the listener of
 * a trusted event, so flushing there is as safe as flushing in a microtask.
 */
function flushNow(): void {
  endEvents();
  flush();
}

/**
 * Runs in a microtask, and decides when the event's nodes stop being in use. Only a trusted event
 * can still be in dispatch then. An event that a script dispatched is over, as is its default
 * action.
 */
function endEventsAfter(event: Event): void {
  // A component may handle Enter in a timer of its own, so two timers in a row are needed.
  if (event.eventPhase && (event as KeyboardEvent).key === 'Enter')
    endEventsLater((end) => setTimeout(() => setTimeout(end)));
  else if (gesture.pendingTimers) return;
  else if (!event.eventPhase) endEvents();
  // The timer or the animation frame ends the wait, whichever comes first, so that no frame shows
  // half of an update.
  else endEventsLater((end) => [setTimeout(end), requestAnimationFrame(end)]);
}

function endEventsLater(schedule: (end: () => void) => void): void {
  let hasEnded = false;
  gesture.pendingTimers++;
  schedule(() => {
    if (!hasEnded && !--gesture.pendingTimers) endEvents();
    hasEnded = true;
  });
}

function endEvents(): void {
  gesture.events.clear();
  runWaitingCallbacks();
}

function endUnlessSlowClick(): void {
  const { press } = gesture;
  if (press?.hasMovedFocus && gesture.waiting.size)
    press.timer = setTimeout(endUnlessSlowClick, LONG_PRESS);
  else endPress();
}

function endPress(): void {
  clearTimeout(gesture.press?.timer);
  gesture.press = undefined;
  runWaitingCallbacks();
}

function runWaitingCallbacks(): void {
  for (const callback of drain(gesture.waiting)) callback();
}

export function isGestureUnderWay(): boolean {
  return gesture.events.size > 0 || !!gesture.press;
}

/** Returns whether the current gesture needs the node or one of its descendants. */
export function isInUse(node: unknown): boolean {
  if (!isGestureUnderWay()) return false;
  for (const { nodesInUse } of gesture.events.values()) if (nodesInUse.has(node)) return true;
  const { press } = gesture;
  return !!press && (press.reducedNodesInUse ?? press.nodesInUse).has(node);
}

/** Returns every node for which `isInUse` is true. */
export function allNodesInUse(): Node[] {
  const { events, press } = gesture;
  const all = [...events.values()].flatMap(({ nodesInUse }) => [...nodesInUse]);
  return [...all, ...(press?.reducedNodesInUse ?? press?.nodesInUse ?? [])] as Node[];
}

/**
 * Returns whether the current press has just taken the focus from a field. The layout must not
 * change then: a validation message that appears or disappears would move the click's target.
 */
export function mustKeepLayout(): boolean {
  return !!gesture.press?.hasBlurredField;
}

/**
 * Returns the element that is being pressed, if it is visible and the press needs the given node,
 * which may therefore be one of its ancestors.
 */
export function pressedWithin(node: unknown): Element | undefined {
  const { press } = gesture;
  return press?.nodesInUse.has(node) && isRendered(press.target) ? press.target : undefined;
}

/**
 * Returns whether a `click` event is being dispatched on the checkbox or radio, or on a radio of
 * the same name. `checked` has changed by then, but `input` and `change` have not fired yet.
 */
export function isBeingClicked(box: Element): boolean {
  for (const [{ type, eventPhase }, { target }] of gesture.events) {
    const clicked = target as Control;
    const isOwn =
      clicked === box || (clicked?.type === 'radio' && clicked.name === (box as Control).name);
    if (type === 'click' && eventPhase && isOwn) return true;
  }
  return false;
}

/** Calls the callback once, when an event or a press ends. Another may have started by then. */
export function afterGesture(callback: () => void): void {
  gesture.waiting.add(callback);
}

/** Returns whether any update is queued or is waiting for a gesture to end. */
export function hasPendingUpdates(): boolean {
  return hasJobs() || gesture.waiting.size > 0;
}

/** Resolves when all pending updates are applied, including those that wait for a gesture. */
export async function pageSettled(): Promise<void> {
  // The second flush covers what elements did in their own microtasks in response to the first.
  await requestFlush();
  await requestFlush();
  if (gesture.waiting.size) await new Promise<void>(afterGesture).then(pageSettled);
}
