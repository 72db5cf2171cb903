import { getOrCreate } from '../base/index.js';
import { isConnected, native } from '../dom/index.js';
import { type Stop, listen, stopAll } from '../messages/index.js';
import { afterFlush, beforeNextRound } from '../updates/index.js';
import { MAIN } from '../config/index.js';
import { awaitedTag, watch, whenDefined } from '../watching/index.js';
import { defaultEventsOf, protect } from '../controls/index.js';
import { nudge } from '../resolver/index.js';
import { type Action, type Trigger, attempt } from './triggers.js';

const MANY_REMOVALS = 100;
let removals = 0;

/** Sets triggers up on an element. */
export type Connect = (element: Element) => Stop;

export function prepareTriggers(triggers: Trigger[]): Connect {
  return combine(triggers.map(prepareTrigger));
}

function combine(connects: Connect[]): Connect {
  return connects.length === 1
    ? connects[0]!
    : (element) => stopAll(connects.map((connect) => connect(element)));
}

function prepareTrigger(trigger: Trigger): Connect {
  if (trigger.name === MAIN) return prepareDefault(trigger);
  if (needsState(trigger)) return (element) => connectWithState(element, trigger);
  return prepareShared(trigger);
}

/** Each element has a default event of its own, which a custom one may tell only once it is defined. */
function prepareDefault(trigger: Trigger): Connect {
  const byType = new Map<string, Connect>();
  const prepare = (name: string) =>
    getOrCreate(byType, name, () => prepareTrigger({ ...trigger, name }));
  const connect: Connect = (element) => combine(defaultEventsOf(element).map(prepare))(element);
  return (element) => {
    let stop = connect(element);
    if (!awaitedTag(element)) return stop;
    const connectAgain = () => {
      stop();
      stop = connect(element);
    };
    return stopAll([whenDefined(element, connectAgain), () => stop()]);
  };
}

function needsState({ isAssignment, listenTo, actions }: Trigger): boolean {
  return (
    isAssignment ||
    !!listenTo ||
    actions.some(
      (action) =>
        action.debounce || action.throttle || action.once || action.doInit || action.nudge,
    )
  );
}

/** The common case: one listener serves every element with the same markup. */
function prepareShared(trigger: Trigger): Connect {
  const { name, listenerOptions } = trigger;
  /** Elements that have left the page and kept the listener, which does nothing there. */
  const departed = new WeakSet<Element>();
  const listener = (event: Event) => {
    const element = event.currentTarget as Element;
    if (!departed.has(element)) respond(element, trigger, event, (step) => step());
  };
  return (element) => {
    departed.delete(element);
    native(element).addEventListener(name, listener, listenerOptions);
    return () => {
      if (isOneOfManyRemovals() && !isConnected(element)) departed.add(element);
      else native(element).removeEventListener(name, listener, listenerOptions);
    };
  };
}

/** Removing a listener takes longer than all the rest of a release, which only a crowd makes felt. */
function isOneOfManyRemovals(): boolean {
  if (!removals++) afterFlush(() => (removals = 0));
  return removals > MANY_REMOVALS;
}

function connectWithState(element: Element, trigger: Trigger): Stop {
  const { name, isAssignment, listenTo = listen, listenerOptions, actions } = trigger;
  const timers = new Map<Action, number>();
  let isStopped = false;
  const perform = (step: () => unknown) => {
    if (!isStopped) attempt(element, trigger, step);
  };
  const run = (step: () => unknown, action: Action, event?: Event) => {
    if (action.throttle) {
      if (timers.has(action)) return undefined;
      timers.set(
        action,
        setTimeout(() => timers.delete(action), action.throttle),
      );
      return step();
    }
    if (!action.debounce) return step();
    clearTimeout(timers.get(action));
    // An event forgets its targets when it has passed, and statements may still read them.
    const targets = { target: event?.target, currentTarget: event?.currentTarget };
    const performLate = () => {
      for (const [name, value] of event ? Object.entries(targets) : [])
        Object.defineProperty(event, name, { value, configurable: true });
      perform(step);
    };
    return timers.set(action, setTimeout(performLate, action.debounce));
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
  perform: (step: () => unknown, action: Action, event?: Event) => unknown,
  usedUp?: Set<Action>,
): void {
  if (event) protect(event);
  for (const action of trigger.actions) {
    attempt(element, trigger, () => {
      if (usedUp?.has(action) || (event && action.eventTest?.(event) === false)) return undefined;
      if (event && action.selfOnly && event.target !== element) return undefined;
      if (event && action.once) usedUp?.add(action);
      if (action.preventDefault) event?.preventDefault();
      if (action.stopPropagation) event?.stopPropagation();
      return action.prepare && perform(action.prepare(element, event), action, event);
    });
  }
}
