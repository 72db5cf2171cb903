import { getOrCreate } from '../base/index.js';
import { isConnected, native } from '../dom/index.js';
import { type Stop, stopAll } from '../messages/index.js';
import { beforeNextRound, isOneOfManyRemovals } from '../updates/index.js';
import { type Site, siteOf } from '../ownership/index.js';
import { MAIN } from '../config/index.js';
import { Enhancement, type Plan } from '../behavior/index.js';
import { awaitedTag, watch, whenDefined } from '../watching/index.js';
import { defaultEventsOf, protectEvent } from '../controls/index.js';
import { nudge } from '../resolver/index.js';
import { hasPendingMutations } from '../registry/index.js';
import { type Action, type Trigger, attempt } from './triggers.js';

/**
 * Holds the released handlers that are still registered as listeners of each element. They are
 * removed if the element gets a new handler, as when it returns to the page.
 */
const unremovedHandlers = new WeakMap<Element, Handler[]>();

/** Runs the actions of one trigger on one element. The handler itself is the event listener. */
export class Handler extends Enhancement implements EventListenerObject {
  /** This unused instance keeps V8 from discarding the class's optimized code when none is left. */
  static readonly blank = /* @__PURE__ */ new Handler(
    { depth: 0 } as Site,
    {} as Plan,
    {} as Trigger,
  );

  /** The event types that the handler listens for on the element itself. */
  private types: string[] | undefined = undefined;
  /** Stops any other listening: for events elsewhere, assignments, or the element's definition. */
  private stop: Stop | undefined = undefined;
  /**
   * Holds the timer of each debounced or throttled action, and `null` for each `once` action that
   * has already run.
   */
  private timers: Map<Action, number | null> | undefined = undefined;
  private isReleased = false;

  constructor(
    site: Site,
    plan: Plan,
    private readonly trigger: Trigger,
  ) {
    super(site, plan);
  }

  /** Begins to listen, and carries out the options `doInit` and `nudge`. */
  start(): this {
    const { element, trigger } = this;
    unremovedHandlers
      .get(element)
      ?.splice(0)
      .forEach((earlier) => earlier.stopListening());
    this.listen();
    if (trigger.hasSetUp) this.setUp();
    return this;
  }

  /** @external There is no event when the trigger is an assignment. */
  handleEvent(event?: Event): void {
    if (this.isReleased) return;
    if (event) protectEvent(event);
    for (const action of this.trigger.actions) this.perform(() => this.respond(action, event));
  }

  override release(): void {
    this.isReleased = true;
    this.timers?.forEach((timer) => clearTimeout(timer!));
    if (this.stop || !isOneOfManyRemovals()) this.stopListening();
    else if (!this.context.isDiscarded)
      getOrCreate(unremovedHandlers, this.element, () => []).push(this);
  }

  private setUp(): void {
    const { actions } = this.trigger;
    for (const { doInit, prepare } of actions)
      if (doInit) beforeNextRound(() => this.perform(() => prepare?.(this, undefined)()));
    if (actions.some((action) => action.nudge)) nudge(this.element);
  }

  private listen(): void {
    const { element, trigger } = this;
    const { name, isAssignment, listenTo, listenerOptions } = trigger;
    const types = name === MAIN ? defaultEventsOf(element) : trigger.types;
    if (isAssignment || listenTo) {
      const onEvent = (event?: Event) => this.handleEvent(event);
      this.stop =
        listenTo && !isAssignment
          ? stopAll(types.map((type) => listenTo(this, type, onEvent, listenerOptions)))
          : watch(element, name, onEvent);
    } else {
      this.types = types;
      for (const type of types) native(element).addEventListener(type, this, listenerOptions);
    }
    if (name === MAIN && awaitedTag(element)) this.listenAgainWhenDefined();
  }

  /** A custom element's default event is known only from its class. */
  private listenAgainWhenDefined(): void {
    const stopWaiting = whenDefined(this.element, () => {
      this.stopListening();
      this.listen();
    });
    this.stop = this.stop ? stopAll([this.stop, stopWaiting]) : stopWaiting;
  }

  private stopListening(): void {
    const { element, trigger, types, stop } = this;
    this.types = this.stop = undefined;
    if (types)
      for (const type of types)
        native(element).removeEventListener(type, this, trigger.listenerOptions);
    stop?.();
  }

  private perform(step: () => unknown): void {
    if (!this.isReleased) attempt(this.element, this.trigger, step);
  }

  private respond(action: Action, event: Event | undefined): unknown {
    const { element } = this;
    if (this.timers?.get(action) === null) return undefined;
    if (event) {
      if (action.eventTest?.(event) === false) return undefined;
      if (action.selfOnly && event.target !== element) return undefined;
      if (action.preventDefault) event.preventDefault();
      if (action.stopPropagation) event.stopPropagation();
    }
    // A script may move an element and click it before the registry has seen the move.
    const site = hasPendingMutations() && isConnected(element) ? siteOf(element) : this;
    if (event && action.once) (this.timers ??= new Map()).set(action, null);
    const step = action.prepare?.(site, event);
    return (
      step && (action.throttle || action.debounce ? this.runTimed(action, step, event) : step())
    );
  }

  private runTimed(action: Action, step: () => unknown, event: Event | undefined): unknown {
    const timers = (this.timers ??= new Map<Action, number | null>());
    const timer = timers.get(action);
    const setTimer = (callback: () => void, delay?: number) => {
      const id = setTimeout(callback, delay);
      if (timer !== null) timers.set(action, id);
    };
    if (action.throttle) {
      if (timer) return undefined;
      if (timer !== null) setTimer(() => timers.delete(action), action.throttle);
      return step();
    }
    clearTimeout(timer!);
    // An event loses its targets after dispatch. They are saved here and put back on the event
    // later, because the debounced statements may read them.
    const targets = { target: event?.target, currentTarget: event?.currentTarget };
    return setTimer(() => {
      for (const [name, value] of event ? Object.entries(targets) : [])
        Object.defineProperty(event, name, { value, configurable: true });
      this.perform(step);
    }, action.debounce);
  }
}
