import { type Data, getOrCreate, isObject, toArray } from '../base/index.js';
import { Fault, fail, quote, report } from '../messages/index.js';
import { setReader } from '../updates/index.js';
import {
  checkPath,
  choose,
  expectObject,
  optionalNumber,
  withoutAliases,
} from '../config/index.js';
import { type EventTest, compileEventFilter } from '../resolver/index.js';
import { type Prepare, compileEffects } from './action.js';
import { LISTEN_TO, type ListenTo } from './listen-to.js';

export interface Action {
  prepare: Prepare | undefined;
  eventTest: EventTest | undefined;
  preventDefault: boolean;
  stopPropagation: boolean;
  debounce: number | undefined;
  throttle: number | undefined;
  /** If true, the action ignores events that come from the element's descendants. */
  selfOnly: boolean;
  once: boolean;
  doInit: boolean;
  nudge: boolean;
}

/** A trigger is a group of actions that share a listener, so all run before the page updates. */
export interface Trigger {
  behavior: string;
  /**
   * The name is an event type, `MAIN` for the element's default event, or a property name if
   * `isAssignment` is true.
   */
  name: string;
  /** An array that holds only `name`. All handlers of the trigger share the array. */
  types: string[];
  isAssignment: boolean;
  listenTo: ListenTo | undefined;
  listenerOptions: AddEventListenerOptions | undefined;
  actions: Action[];
  /** Whether any of the actions has something to do when its handler starts. */
  hasSetUp: boolean;
}

const ON_SET = ':onSet';
const MAX_DEPTH = 100;
/**
 * An event adds this much to the nesting depth, whereas an assignment adds 1. Chromium silently
 * drops events nested over 43 deep, so a cycle of events must reach `MAX_DEPTH` before that.
 */
const EVENT_DEPTH = 3;

/**
 * Compiles a map from events to actions. In a transform, an action that is only a name may refer to
 * a method of the row's item.
 */
export function compileTriggers(map: unknown, behavior: string, inTransform = false): Trigger[] {
  const triggers = new Map<string, Trigger>();
  for (const [key, written] of Object.entries(expectObject(map))) {
    const isAssignment = key.endsWith(ON_SET);
    const name = isAssignment ? checkPath([key.slice(0, -ON_SET.length)])[0]! : key;
    for (const one of toArray(written)) {
      const isName = typeof one === 'string';
      const options = isName
        ? actionOf(one)
        : withoutAliases(expectObject(one, `the action for ${quote(key)}`));
      const prepare = compileEffects(options, {
        behavior,
        watched: isAssignment ? name : undefined,
        prefersItem: inTransform && isName,
      });
      if (!prepare && !options.preventDefault && !options.stopPropagation && !options.nudge) {
        fail(
          'bad-option',
          `the action for ${quote(key)} needs prop, fn or fire, or statements in do`,
        );
      }
      const { listenTo, eventListenerOptions } = options;
      const trigger = getOrCreate(
        triggers,
        JSON.stringify([key, listenTo, eventListenerOptions]),
        () => ({
          behavior,
          name,
          types: [name],
          isAssignment,
          listenTo: listenTo === undefined ? listenTo : choose(LISTEN_TO, listenTo, 'listenTo'),
          listenerOptions: listenerOptionsOf(eventListenerOptions),
          actions: [],
          hasSetUp: false,
        }),
      );
      // Wheel and touch listeners on a window, a document or a body are passive by default.
      if (options.preventDefault)
        trigger.listenerOptions = { passive: false, ...trigger.listenerOptions };
      trigger.actions.push(compileAction(options, prepare));
      trigger.hasSetUp ||= !!(options.doInit || options.nudge);
    }
  }
  return [...triggers.values()];
}

/** Returns the options for an action written as a string, which is a method name or statements. */
export function actionOf(text: string): Data {
  return isMethodName(text) ? { fn: text } : { do: text };
}

/**
 * Returns whether the text is a method name rather than statements. A name consists of words, which
 * may contain dots and colons, joined by single dashes or spaces. `n--` and `a - b` do not match.
 */
export function isMethodName(text: string): boolean {
  return text.split(/[ -]/).every((word) => /^[\p{ID_Continue}$.:]+$/u.test(word));
}

/**
 * Converts `eventListenerOptions` for `addEventListener`. Each action handles `once` itself, so
 * that an event that the action's filter rejects does not count as the one time.
 */
function listenerOptionsOf(written: unknown): AddEventListenerOptions | undefined {
  if (isObject(written)) return { ...written, once: false };
  return written ? { capture: true } : undefined;
}

function compileAction(options: Data, prepare: Prepare | undefined): Action {
  return {
    prepare,
    eventTest: compileEventFilter(options),
    preventDefault: !!options.preventDefault,
    stopPropagation: !!options.stopPropagation,
    debounce: optionalNumber(options.debounce, 'debounce'),
    throttle: optionalNumber(options.throttle, 'throttle'),
    selfOnly: !!options.selfOnly,
    once: !!(options.eventListenerOptions as Data | undefined)?.once,
    doInit: !!options.doInit,
    nudge: !!options.nudge,
  };
}

/**
 * The nesting depth of the running actions. Actions trigger each other synchronously, through
 * events and assignments, so the scheduler's own limit on cycles does not cover them.
 */
let depth = 0;
let isUnwinding = false;

/** Runs a step of an action, reporting whatever it throws or its promise rejects with. */
export function attempt(
  element: Element,
  { behavior, isAssignment }: Trigger,
  step: () => unknown,
): void {
  if (isUnwinding) return;
  const outerDepth = depth;
  // If evaluating a binding has triggered the action, the binding must not come to depend on what
  // the action reads.
  const reader = setReader(undefined);
  const onError = (error: unknown) => report(element, behavior, error);
  try {
    depth += isAssignment ? 1 : EVENT_DEPTH;
    isUnwinding = depth > MAX_DEPTH;
    if (isUnwinding) throw new Fault('limit', 'a cycle of actions has not settled');
    const result = step();
    if (result instanceof Promise) result.catch(onError);
  } catch (error) {
    onError(error);
  } finally {
    setReader(reader);
    depth = outerDepth;
    if (!depth) isUnwinding = false;
  }
}
