import { type Data, isObject, kebabCase, likeMethod, shared, toText } from '../base/index.js';
import { attributeOf, isElement, matches } from '../dom/index.js';
import {
  CHANNEL,
  type Listener,
  type Stop,
  Topic,
  publish,
  report,
  subscribe,
} from '../messages/index.js';
import { isReactive } from '../updates/index.js';
import { awaitedTag, ifJustDefined, registryOf, whenDefined } from './definitions.js';
import { intercept } from './intercept.js';

const keepWatching = shared('keepWatching', () => () => undefined);

/** Calls the listener after each assignment to the property, whatever kind of property it is. */
export function watch(owner: object, name: string, listener: Listener): Stop {
  return subscribe(owner, `set ${name}`, listener, (notify) =>
    startWatching(owner as Data, name, notify),
  );
}

/** Tells those who watch the property of a change that was made in another way. */
export function announceAssignment(owner: object, name: string): void {
  publish(owner, `set ${name}`);
}

/** Calls the listener after each call of an inherited method. */
export function watchCalls(owner: object, name: string, listener: Listener<unknown[]>): Stop {
  return subscribe(owner, `call ${name}`, listener, (notify) => {
    const method = (owner as Data)[name] as (...values: unknown[]) => unknown;
    const value = (...values: unknown[]) => {
      const result = method.apply(owner, values);
      notify(values);
      return result;
    };
    Object.defineProperty(owner, name, {
      value: likeMethod(method, value),
      configurable: true,
      writable: true,
    });
    return () => Reflect.deleteProperty(owner, name);
  });
}

/** Assigns a property that is not the platform's, unless it has the value already or `always` is set. */
export function assignOwn(owner: object, name: string, value: unknown, always?: boolean): void {
  if (DEV && name === 'value') publish(CHANNEL, Topic.ValueWrite, owner);
  if (isElement(owner)) keepForDefinition(owner as Element & Data, name, value);
  // The same object again may hold other data.
  if (always || isObject(value) || !Object.is((owner as Data)[name], value))
    (owner as Data)[name] = value;
}

/** If the element is defined later, its real setter gets the latest value. */
function keepForDefinition(element: Element & Data, name: string, value: unknown): void {
  if (awaitedTag(element)) watch(element, name, keepWatching);
  // It may have been defined a moment ago, and be about to get the older value from before.
  else
    ifJustDefined(
      element,
      () => Object.is(element[name], value) || Reflect.set(element, name, value),
    );
}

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
      // What the upgrade assigns, a default or an attribute's value, does not outrank the page's value.
      if (
        registryOf(element).get(tag) &&
        (!matches(element, ':defined') || (wasSet && echoesAttribute(element, name, value)))
      ) {
        // The element may take over whatever it finds in the property next, as Stencil's do.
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
      // An element that took the property over itself has left no own one behind.
      const own = Object.getOwnPropertyDescriptor(owner, name);
      if (wasSet && own) {
        // A reactive element's accessor is the field itself, and hides no setter.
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
    watch(owner, name, keepWatching)();
  }

  const stopWaiting = tag && whenDefined(element, onDefined);
  return () => {
    restore();
    if (stopWaiting) stopWaiting();
  };
}

/** Only its value tells an `attributeChangedCallback` from a script that runs right after `define()`. */
function echoesAttribute(element: Element, name: string, value: unknown): boolean {
  const text = attributeOf(element, kebabCase(name)) ?? attributeOf(element, name);
  return (
    text !== null &&
    (isObject(value) || value === true || value === parseFloat(text) || toText(value) === text)
  );
}
