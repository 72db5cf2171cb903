import { type Data, getOrCreate, isObject, toText } from '../base/collections.js';
import { attributeOf, isElement, matches, tagOf } from '../base/dom.js';
import { report } from '../base/errors.js';
import { shared } from '../base/shared.js';
import { type Listener, type Stop, Topic, publish, subscribe } from '../base/topics.js';
import { kebabCase } from '../config/path.js';
import { intercept } from './intercept.js';

/** Held weakly, because a tag may never be defined. */
const undefinedElements = shared('undefined', () => new Map<string, Set<WeakRef<Element>>>());
const keepWatching = shared('keepWatching', () => () => undefined);

/** Calls the listener after each assignment to the property, whatever kind of property it is. */
export function watch(owner: object, name: string, listener: Listener): Stop {
  return subscribe(owner, `set ${name}`, listener, (notify) =>
    startWatching(owner as Data, name, notify),
  );
}

/** Call before writing to an element: if it is defined later, its real setter gets the latest value. */
export function keepForDefinition(element: Element & Data, name: string, value: unknown): void {
  if (awaitedTag(element)) watch(element, name, keepWatching);
  // It was defined a moment ago, and is yet to be handed the older value from before.
  else if (undefinedElements.has(tagOf(element))) {
    afterDefinition(
      tagOf(element),
      () => Object.is(element[name], value) || Reflect.set(element, name, value),
    );
  }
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
        customElements.get(tag) &&
        (!matches(element, ':defined') || (wasSet && echoesAttribute(element, name, value)))
      )
        return;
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
      if (wasSet && Object.hasOwn(owner, name)) {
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

  const stopWaiting = tag && whenDefined(element, tag, onDefined);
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

/** The name that the object is waiting to be defined under, if it is such an element. */
export function awaitedTag(owner: unknown): string | undefined {
  if (!isElement(owner) || matches(owner, ':defined')) return undefined;
  const tag = attributeOf(owner, 'is') ?? tagOf(owner);
  return tag.includes('-') && !customElements.get(tag) ? tag : undefined;
}

function whenDefined(element: Element, tag: string, listener: Listener): Stop {
  return subscribe(element, Topic.Defined, listener, () => {
    const reference = new WeakRef(element);
    const waiting = getOrCreate(undefinedElements, tag, () => {
      // A closure made here would keep the element for as long as the tag is undefined.
      afterDefinition(tag, announceDefinition.bind(null, tag));
      return new Set();
    });
    waiting.add(reference);
    return () => waiting.delete(reference);
  });
}

/** Waits a microtask longer than the promise, which is when Lit puts back the values it found. */
function afterDefinition(tag: string, callback: () => void): void {
  void customElements.whenDefined(tag).then(() => queueMicrotask(callback));
}

function announceDefinition(tag: string): void {
  for (const reference of undefinedElements.get(tag)!) {
    const element = reference.deref();
    if (!element) continue;
    customElements.upgrade(element);
    publish(element, Topic.Defined);
  }
  undefinedElements.delete(tag);
}
