import { type Data, getOrCreate } from '../base/collections.js';
import { attributeOf, isControl, isElement, matches, tagOf } from '../base/dom.js';
import { shared } from '../base/shared.js';
import { type Listener, type Stop, Topic, publish, subscribe } from '../base/topics.js';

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
export function keepForDefinition(owner: object, name: string): void {
  if (awaitedTag(owner)) watch(owner, name, keepWatching);
}

function startWatching(owner: Data, name: string, notify: () => void): Stop {
  const tag = awaitedTag(owner);
  let latest = owner[name];
  let restore = intercept(owner, name, onAssigned);

  function onAssigned(value: unknown, becameOwn: boolean): void {
    if (becameOwn) {
      restore();
      restore = intercept(owner, name, onAssigned);
    }
    // A default that the constructor assigns during the upgrade does not outrank the page's value.
    const isUpgrading =
      tag && customElements.get(tag) && !matches(owner as object as Element, ':defined');
    if (tag && !isUpgrading) latest = value;
    notify();
  }

  function onDefined(): void {
    restore();
    // An element that took the property over itself has left no own one behind.
    if (latest !== undefined && Object.hasOwn(owner, name)) {
      Reflect.deleteProperty(owner, name);
      Reflect.set(owner, name, latest);
    }
    restore = intercept(owner, name, onAssigned);
    notify();
    watch(owner, name, keepWatching)();
  }

  const stopWaiting = tag && whenDefined(owner as object as Element, tag, onDefined);
  return () => {
    restore();
    if (stopWaiting) stopWaiting();
  };
}

/**
 * Puts an accessor in front of the property. For an inherited or unset one it goes on a prototype
 * of the object's own, since Lit and others take an own property for a value set by the page.
 */
function intercept(
  owner: Data,
  name: string,
  onAssigned: (value: unknown, becameOwn: boolean) => void,
): Stop {
  const own = Object.getOwnPropertyDescriptor(owner, name);
  const inPlace = own ?? (isControl(owner) && name in owner);
  const holder = inPlace ? owner : (Object.create(prototypeOf(owner)) as object);
  const get = (): unknown => {
    if (!own) return Reflect.get(prototypeOf(holder), name, owner);
    return own.get ? own.get.call(owner) : own.value;
  };
  const set = (value: unknown) => {
    if (!own) Reflect.set(prototypeOf(holder), name, value, owner);
    else if (own.writable) own.value = value;
    else own.set?.call(owner, value);
    onAssigned(value, !inPlace && Object.hasOwn(owner, name));
  };
  Reflect.defineProperty(holder, name, {
    get,
    set,
    configurable: true,
    enumerable: !!own?.enumerable,
  });
  if (!inPlace) Reflect.setPrototypeOf(owner, holder);

  return () => {
    if (!inPlace) {
      for (let at: object | undefined = owner; at; at = prototypeOf(at) as object | undefined) {
        if (prototypeOf(at) === holder) Object.setPrototypeOf(at, prototypeOf(holder));
      }
    } else if (Object.getOwnPropertyDescriptor(owner, name)?.get === get) {
      if (own) Object.defineProperty(owner, name, own);
      else Reflect.deleteProperty(owner, name);
    }
  };
}

function prototypeOf(object: object): object {
  return Object.getPrototypeOf(object) as object;
}

function awaitedTag(owner: object): string | undefined {
  if (!isElement(owner) || matches(owner, ':defined')) return undefined;
  const tag = attributeOf(owner, 'is') ?? tagOf(owner);
  return tag.includes('-') && !customElements.get(tag) ? tag : undefined;
}

function whenDefined(element: Element, tag: string, listener: Listener): Stop {
  return subscribe(element, Topic.Defined, listener, () => {
    const reference = new WeakRef(element);
    const waiting = getOrCreate(undefinedElements, tag, () => {
      void customElements.whenDefined(tag).then(() => announceDefinition(tag));
      return new Set();
    });
    waiting.add(reference);
    return () => waiting.delete(reference);
  });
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
