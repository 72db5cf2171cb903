import { getOrCreate, shared } from '../base/index.js';
import { attributeOf, isElement, matches, native, rootOf, tagOf, windowOf } from '../dom/index.js';
import { type Listener, type Stop, Topic, publish, subscribe } from '../messages/index.js';

/** By registry and tag. The elements are held weakly, because a tag may never be defined. */
const awaited = shared(
  'awaited',
  () => new WeakMap<CustomElementRegistry, Map<string, Set<WeakRef<Element>>>>(),
);

/**
 * Takes collected elements off the lists. It also ties their references to the global object:
 * Firefox keeps the target of a WeakRef that only a DOM object, such as a registry, leads to.
 */
const cleanup = shared('cleanup', () => new FinalizationRegistry<Stop>((forget) => forget()));

/** A frame has a registry of its own, and so may a shadow root. */
export function registryOf(element: Element | ShadowRoot): CustomElementRegistry {
  return native(element).customElementRegistry ?? windowOf(element).customElements;
}

/** The name that the object is waiting to be defined under, if it is such an element. */
export function awaitedTag(owner: unknown): string | undefined {
  if (!isElement(owner)) return undefined;
  const tag = attributeOf(owner, 'is') ?? tagOf(owner);
  return tag.includes('-') && !registryOf(owner).get(tag) && !matches(owner, ':defined')
    ? tag
    : undefined;
}

/** Calls the listener once an element that has an `awaitedTag` is upgraded. */
export function whenDefined(element: Element, listener: Listener<Element>): Stop {
  return subscribe(element, Topic.Defined, listener, () => {
    const reference = new WeakRef(element);
    const registry = registryOf(element);
    const tag = awaitedTag(element)!;
    const byTag = getOrCreate(awaited, registry, () => new Map());
    const waiting = getOrCreate(byTag, tag, () => {
      // A closure made here would keep the element for as long as the tag is undefined.
      afterDefinition(registry, tag, announceDefinition.bind(null, registry, tag));
      return new Set();
    });
    // Bound, since a closure would keep the element.
    const forget = waiting.delete.bind(waiting, reference);
    waiting.add(reference);
    cleanup.register(element, forget, reference);
    return () => {
      cleanup.unregister(reference);
      forget();
    };
  });
}

/** If the element's class has just arrived and `whenDefined` is yet to say so, calls back after it has. */
export function ifJustDefined(element: Element, callback: () => void): void {
  const registry = registryOf(element);
  if (awaited.get(registry)?.has(tagOf(element)))
    afterDefinition(registry, tagOf(element), callback);
}

/** Waits a microtask longer than the promise, which is when Lit puts back the values it found. */
function afterDefinition(registry: CustomElementRegistry, tag: string, callback: () => void): void {
  void registry.whenDefined(tag).then(() => queueMicrotask(callback));
}

function announceDefinition(registry: CustomElementRegistry, tag: string): void {
  const byTag = awaited.get(registry)!;
  const roots = new Set<Node>();
  for (const reference of byTag.get(tag)!) {
    const element = reference.deref();
    if (!element) continue;
    registry.upgrade(element);
    publish(element, Topic.Defined, element);
    roots.add(rootOf(element));
  }
  byTag.delete(tag);
  // Only now is it known which of them are controls, which searches prefer.
  for (const root of roots) publish(root, Topic.Structure);
}
