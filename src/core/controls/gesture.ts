// A browser runs microtasks between the listeners of a real event, so updates land in the middle of
// a gesture. One that hides, disables or removes what the gesture still needs must wait for its end.
import { drain, shared } from '../base/index.js';
import { isCustom, isElement, isRendered } from '../dom/index.js';
import { flush, hasJobs, requestFlush } from '../updates/index.js';
import { type Control, kindOf } from './kinds.js';
import { type NodesInUse, formUsedBy, isActivatingKey, nodesUsedBy } from './nodes-in-use.js';

/** Milliseconds after which a press is a hold or a drag rather than a click. */
const LONG_PRESS = 500;

interface Press {
  event: Event;
  path: EventTarget[];
  target: Element;
  nodesInUse: NodesInUse;
  timer: number;
  isPointer: boolean;
  /** True once it has taken the focus from a field. */
  hasBlurred?: boolean;
  /** The smaller nodesInUse that hold while what came before its click is landing. */
  interim?: NodesInUse | undefined;
}

const gesture = shared('gesture', () => ({
  /** The events of this task, and what they need. */
  events: new Map<Event, { target: unknown; nodesInUse: NodesInUse }>(),
  /** How many real events wait for the end of their task, and with it of their default action. */
  timers: 0,
  /** A button or key that is down, and will click when it comes up. */
  press: undefined as Press | undefined,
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

/** Protects what the event needs, until its listeners and its default action have run. */
export function protectEvent(event: Event): void {
  const { events } = gesture;
  if (!events.has(event)) queueMicrotask(() => endAfter(event));
  // A listener inside a closed shadow root sees more of the path.
  const path = event.composedPath();
  const [target] = path;
  const known = events.get(event);
  if (!known || !(known.target === target || known.nodesInUse.has(target)))
    events.set(event, { target, nodesInUse: nodesUsedBy(event, path) });
}

/** Like `protectEvent`, for a root's listener, which also follows presses from their start to their end. */
export function followGesture(event: Event): void {
  const { type, key, repeat, isTrusted } = event as KeyboardEvent;
  if (gesture.press) adjustPress(gesture.press, event);
  if (type === 'pointerup') return;
  // A key, such as Shift, may go down or up in the middle of a click.
  if (gesture.press?.isPointer && type.startsWith('key')) return protectEvent(event);
  if (!gesture.events.has(event)) finishEarlier(event);
  protectEvent(event);
  const { press } = gesture;
  // A slider answers at once, though it took the focus.
  const isEditing = /blur|change|input/.test(type);
  if (press?.isPointer && isEditing) press.hasBlurred = type !== 'input' && !!kindOf(event.target);
  if (!isTrusted || repeat || isEditing || type === 'submit') return;
  // A space clicks when it comes up, and Enter when it is passed on to a button.
  if (type === 'keypress' && isActivatingKey(key)) return;
  const { target, nodesInUse } = gesture.events.get(event)!;
  if (!/down|press/.test(type) || !isElement(target)) return endPress();
  clearTimeout(press?.timer);
  // A key that has typed, or never will, is done by the end of the task.
  const hasMore =
    key === undefined || (type === 'keydown' && (key.length === 1 || key === 'Enter'));
  gesture.press = {
    event,
    path: event.composedPath(),
    target,
    nodesInUse,
    timer: setTimeout(endPress, hasMore ? LONG_PRESS : 0),
    isPointer: key === undefined,
  };
}

/** Lets what happens between the start of a press and its click count for that click. */
function adjustPress(press: Press, { type, target, isTrusted }: Event): void {
  const element = target as Element;
  const isEdit = type === 'change' && (isTrusted || isCustom(element));
  // The edit was made before the press. But if the press may have updates of its own, all stay held.
  if (isEdit && !gesture.waiting.size && !press.event.eventPhase) {
    gesture.events.clear();
    press.interim = nodesUsedBy(press.event, press.path, element);
  }
  // A listener has sent the form, and may now disable the button that would send it again.
  if (type === 'submit' && usesForm(press, element)) press.nodesInUse = press.interim = new Set();
  if (press.interim && isTrusted && (type === 'pointerup' || type === 'click')) {
    // The click has found its target, which may now move.
    press.hasBlurred = false;
    flushNow();
    press.interim = undefined;
  }
}

function usesForm({ event, path }: Press, form: Element): boolean {
  return path.some((one) => isElement(one) && formUsedBy(event, one) === form);
}

/** The second click of a double click may come before any timer, and must find the button disabled. */
function finishEarlier({ type, isTrusted }: Event): void {
  if (!gesture.waiting.size) return;
  if (isTrusted && (type === 'pointerdown' || type === 'keydown')) {
    endPress();
    flushNow();
  } else if (type === 'click' && !gesture.timers) {
    const isNested = [...gesture.events.keys()].some(({ eventPhase }) => eventPhase);
    if (!isNested) endEvents();
  }
}

/** No script runs beneath a real event's listener, so there this is as safe as in a microtask. */
function flushNow(): void {
  endEvents();
  flush();
}

/** Only a real event is still on its way when a microtask runs. A script's is over, default action and all. */
function endAfter(event: Event): void {
  // A component may answer Enter in a timer of its own, so that takes two.
  if (event.eventPhase && (event as KeyboardEvent).key === 'Enter')
    endLater((end) => setTimeout(() => setTimeout(end)));
  else if (gesture.timers) return;
  else if (!event.eventPhase) endEvents();
  // Whichever comes first, so that no frame shows half of an update.
  else endLater((end) => [setTimeout(end), requestAnimationFrame(end)]);
}

function endLater(schedule: (end: () => void) => void): void {
  let hasEnded = false;
  gesture.timers++;
  schedule(() => {
    if (!hasEnded && !--gesture.timers) endEvents();
    hasEnded = true;
  });
}

function endEvents(): void {
  gesture.events.clear();
  resume();
}

function endPress(): void {
  clearTimeout(gesture.press?.timer);
  gesture.press = undefined;
  resume();
}

function resume(): void {
  for (const callback of drain(gesture.waiting)) callback();
}

export function isGestureUnderWay(): boolean {
  return gesture.events.size > 0 || !!gesture.press;
}

/** Whether a gesture that is under way needs the node, or something inside it. */
export function isInUse(node: unknown): boolean {
  if (!isGestureUnderWay()) return false;
  for (const { nodesInUse } of gesture.events.values()) if (nodesInUse.has(node)) return true;
  const { press } = gesture;
  return !!press && (press.interim ?? press.nodesInUse).has(node);
}

/** All those nodes. */
export function allNodesInUse(): Node[] {
  const { events, press } = gesture;
  const all = [...events.values()].flatMap(({ nodesInUse }) => [...nodesInUse]);
  return [...all, ...(press?.interim ?? press?.nodesInUse ?? [])] as Node[];
}

/** Whether a field has just lost the focus to a press. A message that comes or goes with that would move the target away. */
export function isLayoutInUse(): boolean {
  return !!gesture.press?.hasBlurred;
}

/** The element that is being pressed, if it can be seen and the node may be around it. */
export function pressedWithin(node: unknown): Element | undefined {
  const { press } = gesture;
  return press?.nodesInUse.has(node) && isRendered(press.target) ? press.target : undefined;
}

/** Whether a click has changed the box or its radio group, and `input` and `change` are yet to say so. */
export function isBeingTicked(box: Element): boolean {
  for (const [{ type, eventPhase }, { target }] of gesture.events) {
    const clicked = target as Control;
    const isOwn =
      clicked === box || (clicked?.type === 'radio' && clicked.name === (box as Control).name);
    if (type === 'click' && eventPhase && isOwn) return true;
  }
  return false;
}

/** Calls back when an event or a press has ended. Another may be under way by then. */
export function afterGesture(callback: () => void): void {
  gesture.waiting.add(callback);
}

/** Whether any update has yet to land. */
export function isPageBehind(): boolean {
  return hasJobs() || gesture.waiting.size > 0;
}

/** Resolves when pending updates are in the page, also those that a gesture holds up. */
export async function pageSettled(): Promise<void> {
  // The second flush takes in what elements did in answer to the first, in microtasks of their own.
  await requestFlush();
  await requestFlush();
  if (gesture.waiting.size) await new Promise<void>(afterGesture).then(pageSettled);
}
