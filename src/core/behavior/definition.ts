import type { Site } from '../ownership/index.js';
import type { Enhancement, Plan } from './enhancement.js';

/** A binding as a behavior sees it. */
export interface Bound {
  /** The latest value, as of the last update. */
  readonly value: unknown;
  /** False until the source has given something other than `undefined`. */
  readonly hasValue: boolean;
}

/** One element's use of a behavior. All that is set up through it ends when the element is released. */
export interface BehaviorContext {
  readonly element: Element;
  /** The element whose properties the markup refers to, as of now. */
  readonly host: Element | undefined;
  /** Follows a binding in any written form. `onValue` runs after each read. */
  bind(binding: unknown, onValue?: (value: unknown) => void): Bound;
  /** Adds an event listener. What it throws is reported. */
  listen<Type extends string>(
    target: EventTarget,
    type: Type,
    listener: (event: Type extends keyof WindowEventMap ? WindowEventMap[Type] : Event) => void,
    options?: AddEventListenerOptions,
  ): void;
  /** Sets the function that runs at the start and once per batch of changes, after all bindings have their values. */
  onUpdate(update: () => void): void;
  /** Asks for an update when something other than a binding has changed. */
  requestUpdate(): void;
  /** Runs when the element or its attribute leaves, and before `connect` gets new options. */
  onRelease(cleanUp: () => void): void;
  /** Reports an error as a `be-error` on the element. */
  report(error: unknown): void;
}

/** What `define` takes. */
export interface Definition<Options = unknown> {
  /** The attribute, and the tag of the activator element. It begins with `be-`. */
  readonly name: string;
  /** Passes a value that does not begin like JSON5 as text. */
  readonly acceptsText?: boolean;
  /** Checks and prepares a value, once per distinct text. Elements share the result. */
  compile?(value: unknown): Options;
  /** Runs when an element gains the attribute, and again, after a release, when the value changes. */
  connect(context: BehaviorContext, options: Options): void;

  /** @internal Turns a short form into the value that its JSON form would have. */
  readonly expand?: (text: string) => unknown;
  /** @internal Another attribute that it answers to. */
  readonly alias?: string;
  /** @internal For those that set state up: the higher, the earlier it starts on its element. */
  readonly statePriority?: number;
  /** @internal Whether it updates after the element's other behaviors. */
  readonly runsLast?: boolean;
  /** @internal Starts the bindings or handlers of a behavior that needs no controller. The registry calls this in place of `connect`. */
  start?(site: Site, plan: Plan, options: Options): Enhancement[];
  /** @internal Looks at an element of a template once, and returns the options that its copies start with. */
  prepareInTemplate?(element: Element, options: Options): Options;
  /** @internal Whether it works on a template, which an SVG `<template>` or a pattern element must become. */
  needsTemplate?(element: Element): boolean;
  /** @internal Whether enough of a page that is still loading has arrived. */
  isReady?(element: Element, options: Options): boolean;
}
