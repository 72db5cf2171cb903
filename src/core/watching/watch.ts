import {
  type Data,
  getOrCreate,
  isObject,
  kebabCase,
  disguiseAsMethod,
  shared,
  toText,
} from '../base/index.js';
import { attributeOf, isElement, matches } from '../dom/index.js';
import {
  PAGE_TOPICS,
  type Listener,
  type Stop,
  Topic,
  publish,
  report,
  subscribe,
} from '../messages/index.js';
import { isReactive } from '../updates/index.js';
import { inheritsAsControl, interceptOnControl } from './built-in-controls.js';
import { awaitedTag, ifJustDefined, registryOf, whenDefined } from './definitions.js';
import { intercept } from './intercept.js';

/**
 * A listener that does nothing. It keeps a property watched until the element's class is defined.
 */
const placeholderListener = shared('keepWatching', () => () => undefined);

/** Calls the listener after each assignment to the property, whatever kind of property it is. */
export function watch(owner: object, name: string, listener: Listener): Stop {
  const topic = `set ${name}`;
  return subscribe(owner, topic, listener, (notify) =>
    inheritsAsControl(owner, name)
      ? interceptOnControl(owner, name, topic)
      : startWatching(owner as Data, name, notify),
  );
}

/** Calls the listeners that `watch` a property, after it has changed without an assignment. */
export function announceAssignment(owner: object, name: string): void {
  publish(owner, `set ${name}`);
}

/** The function that is put in front of each watched method. All objects share it. */
const announcingMethods = new WeakMap<object, object>();

/** Calls the listener after each call of an inherited method. */
export function watchCalls(owner: object, name: string, listener: Listener<unknown[]>): Stop {
  const topic = `call ${name}`;
  return subscribe(owner, topic, listener, () => {
    const method = (owner as Data)[name] as (...values: unknown[]) => unknown;
    const value = getOrCreate(announcingMethods, method, () => announcing(method, topic));
    Object.defineProperty(owner, name, { value, configurable: true, writable: true });
    return () => Reflect.deleteProperty(owner, name);
  });
}

function announcing(method: (...values: unknown[]) => unknown, topic: string): object {
  return disguiseAsMethod(method, function (this: object, ...values: unknown[]) {
    const result = method.apply(this, values);
    publish(this, topic, values);
    return result;
  });
}

/**
 * Assigns a property that is not one of the platform's. The assignment is skipped if the property
 * already has the same primitive value, unless `always` is true.
 */
export function assignCustomProperty(
  owner: object,
  name: string,
  value: unknown,
  always?: boolean,
): void {
  if (DEV && name === 'value') publish(PAGE_TOPICS, Topic.ValueWrite, owner);
  if (isElement(owner)) keepForDefinition(owner as Element & Data, name, value);
  // An object is assigned even if it is the same one, because its contents may have changed.
  if (always || isObject(value) || !Object.is((owner as Data)[name], value))
    (owner as Data)[name] = value;
}

/** Makes sure that the class's setter gets the latest value if the element is upgraded later. */
function keepForDefinition(element: Element & Data, name: string, value: unknown): void {
  if (awaitedTag(element)) watch(element, name, placeholderListener);
  // If the class was defined a moment ago, the element may be about to get back the older value
  // that it had before the upgrade. The new value is then assigned again afterwards.
  else
    ifJustDefined(
      element,
      () => Object.is(element[name], value) || Reflect.set(element, name, value),
    );
}

/**
 * Intercepts assignments to a property. On a custom element that is not defined yet, the latest
 * value is remembered, and passed to the class's setter after the upgrade.
 */
function startWatching(owner: Data, name: string, notify: () => void): Stop {
  const element = owner as Data & Element;
  let tag = awaitedTag(owner);
  let wasSet = Object.hasOwn(owner, name);
  let latest: unknown = tag && owner[name];
  let restore = intercept(owner, name, onAssigned);

  function onAssigned(value: unknown, becameOwn: boolean): void {
    if (becameOwn) {
      restore();
      restore = intercept(owner, name, onAssigned);
    }
    if (tag) {
      // During the upgrade, the class may assign a default or an attribute's value. Neither may
      // replace a value that the page has set.
      if (
        registryOf(element).get(tag) &&
        (!matches(element, ':defined') || (wasSet && echoesAttribute(element, name, value)))
      ) {
        // The page's value is put back at once, because the element may adopt whatever it finds in
        // the property next, as Stencil's elements do.
        if (wasSet && !Object.is(value, latest)) owner[name] = latest;
        return;
      }
      latest = value;
      wasSet = true;
    }
    notify();
  }

  function onDefined(): void {
    let hasChanged = false;
    tag = undefined;
    restore();
    try {
      // If the element has adopted the value by itself, it has left no own property to replace.
      const own = Object.getOwnPropertyDescriptor(owner, name);
      if (wasSet && own) {
        // An own property would hide the class's setter, and so is deleted. The exception is the
        // accessor that `reactive()` has made of a field, if the class has no such member.
        if (!own.set || !isReactive(owner) || name in element.constructor.prototype)
          Reflect.deleteProperty(owner, name);
        Reflect.set(owner, name, latest);
      }
      hasChanged = !Object.is(owner[name], latest);
    } catch (error) {
      report(element, 'be-kit', error);
    }
    restore = intercept(owner, name, onAssigned);
    if (hasChanged) notify();
    // Subscribing and at once unsubscribing removes the listener that `keepForDefinition` added.
    watch(owner, name, placeholderListener)();
  }

  const stopWaiting = tag && whenDefined(element, onDefined);
  return () => {
    restore();
    if (stopWaiting) stopWaiting();
  };
}

/**
 * Returns whether an assigned value looks as if it came from the property's attribute. Only the
 * value distinguishes an assignment by `attributeChangedCallback` from one by a script that runs
 * right after `customElements.define()`.
 */
function echoesAttribute(element: Element, name: string, value: unknown): boolean {
  const text = attributeOf(element, kebabCase(name)) ?? attributeOf(element, name);
  return (
    text !== null &&
    (isObject(value) || value === true || value === parseFloat(text) || toText(value) === text)
  );
}
