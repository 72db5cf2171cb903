import { native } from '../base/dom.js';
import { beforeNextRound } from '../base/scheduler.js';
import { type Stop, listen, stopAll } from '../base/topics.js';
import { protect } from '../controls/gesture.js';
import { nudge } from '../resolver/events.js';
import { watch } from '../watching/watch.js';
import { type Action, type Trigger, attempt } from './triggers.js';

/** Sets triggers up on an element. */
export type Connect = (element: Element) => Stop;

export function prepareTriggers(triggers: Trigger[]): Connect {
  const connects = triggers.map((trigger) =>
    needsState(trigger)
      ? (element: Element) => connectWithState(element, trigger)
      : prepareShared(trigger),
  );
  return connects.length === 1
    ? connects[0]!
    : (element) => stopAll(connects.map((connect) => connect(element)));
}

function needsState({ isAssignment, listenTo, actions }: Trigger): boolean {
  return (
    isAssignment ||
    !!listenTo ||
    actions.some((action) => action.debounce || action.once || action.doInit || action.nudge)
  );
}

/** The common case: one listener serves every element with the same markup. */
function prepareShared(trigger: Trigger): Connect {
  const { name, listenerOptions } = trigger;
  const listener = (event: Event) => {
    const element = event.currentTarget as Element;
    respond(element, trigger, event, (step) => step());
  };
  return (element) => {
    native(element).addEventListener(name, listener, listenerOptions);
    return () => native(element).removeEventListener(name, listener, listenerOptions);
  };
}

function connectWithState(element: Element, trigger: Trigger): Stop {
  const { name, isAssignment, listenTo = listen, listenerOptions, actions } = trigger;
  const timers = new Map<Action, number>();
  let isStopped = false;
  const perform = (step: () => unknown) => {
    if (!isStopped) attempt(element, trigger, step);
  };
  const run = (step: () => unknown, action: Action) => {
    if (!action.debounce) return step();
    clearTimeout(timers.get(action));
    return timers.set(action, setTimeout(perform, action.debounce, step));
  };
  const usedUp = new Set<Action>();
  const onEvent = (event?: Event) => {
    respond(element, trigger, event, run, usedUp);
    if (usedUp.size === actions.length) stop();
  };

  const stop = isAssignment
    ? watch(element, name, onEvent)
    : listenTo(element, name, onEvent, listenerOptions);
  if (actions.some((action) => action.nudge)) nudge(element);
  for (const { doInit, prepare } of actions) {
    if (doInit) beforeNextRound(() => perform(() => prepare?.(element, undefined)()));
  }
  return () => {
    isStopped = true;
    timers.forEach((timer) => clearTimeout(timer));
    stop();
  };
}

function respond(
  element: Element,
  trigger: Trigger,
  event: Event | undefined,
  perform: (step: () => unknown, action: Action) => unknown,
  usedUp?: Set<Action>,
): void {
  if (event) protect(event);
  for (const action of trigger.actions) {
    attempt(element, trigger, () => {
      if (usedUp?.has(action) || (event && action.eventTest?.(event) === false)) return undefined;
      if (event && action.once) usedUp?.add(action);
      if (action.preventDefault) event?.preventDefault();
      if (action.stopPropagation) event?.stopPropagation();
      return action.prepare && perform(action.prepare(element, event), action);
    });
  }
}
