import type { Site } from '../ownership/index.js';
import type { Enhancement, Plan } from './enhancement.js';

/** A binding, as `BehaviorContext.bind` returns it. */
export interface Bound {
  /** The latest value, as of the last update. */
  readonly value: unknown;
  /** False until the binding has had a value other than `undefined`. */
  readonly hasValue: boolean;
}

/**
 * The API that a behavior gets for one element. All bindings and listeners that are set up through
 * the context end when the element is released.
 */
export interface BehaviorContext {
  readonly element: Element;
  /** The current host, which is the element whose properties the markup refers to. */
  readonly host: Element | undefined;
  /** Keeps a binding, in any of its written forms, up to date. `onValue` runs after each read. */
  bind(binding: unknown, onValue?: (value: unknown) => void): Bound;
  /** Adds an event listener. An error that the listener throws is reported. */
  listen<Type extends string>(
    target: EventTarget,
    type: Type,
    listener: (event: Type extends keyof WindowEventMap ? WindowEventMap[Type] : Event) => void,
    options?: AddEventListenerOptions,
  ): void;
  /**
   * Sets the function that runs at the start and once per batch of changes, after all of the
   * behavior's bindings have been updated.
   */
  onUpdate(update: () => void): void;
  /** Asks for an update when something other than a binding has changed. */
  requestUpdate(): void;
  /**
   * Adds a function that runs when the element or its attribute is removed, and before `connect` is
   * called with new options.
   */
  onRelease(cleanUp: () => void): void;
  /** Reports an error as a `be-error` on the element. */
  report(error: unknown): void;
}

/** Describes a behavior. This is the argument of `define`. */
export interface Definition<Options = unknown> {
  /** The name of the attribute, and the tag of the activator element. It begins with `be-`. */
  readonly name: string;
  /** If true, an attribute value that does not begin like JSON5 is passed on as a string. */
  readonly acceptsText?: boolean;
  /** Checks and prepares an attribute value, once per distinct text. Elements share the result. */
  compile?(value: unknown): Options;
  /**
   * Runs when an element gains the attribute. When the attribute's value changes, the behavior is
   * released and this method runs again.
   */
  connect(context: BehaviorContext, options: Options): void;

  /** @internal Turns a short form into the value that its JSON form would have. */
  readonly expand?: (text: string) => unknown;
  /** @internal A second attribute name for the behavior. */
  readonly alias?: string;
  /** @internal Set by behaviors that set up state. On one element, higher numbers start first. */
  readonly statePriority?: number;
  /** @internal If true, the behavior updates after the element's other behaviors. */
  readonly runsLast?: boolean;
  /**
   * @internal Starts the bindings or handlers of a behavior that needs no controller. The registry
   * calls this method in place of `connect`.
   */
  startDirectly?(site: Site, plan: Plan, options: Options): Enhancement[];
  /** @internal Inspects an element of a template once, and returns the options for its copies. */
  prepareInTemplate?(element: Element, options: Options): Options;
  /**
   * @internal Returns whether the behavior needs an HTML `<template>`. If so, any other element,
   * including a `<template>` in SVG, is replaced by one.
   */
  needsTemplate?(element: Element): boolean;
  /** @internal Returns whether enough of a loading page has been parsed to start the behavior. */
  isReady?(element: Element, options: Options): boolean;
}
