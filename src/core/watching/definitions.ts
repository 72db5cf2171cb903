import { getOrCreate, shared, sharedWeakMap } from '../base/index.js';
import { attributeOf, isElement, matches, native, rootOf, tagOf, windowOf } from '../dom/index.js';
import { type Listener, type Stop, Topic, publish, subscribe } from '../messages/index.js';

/**
 * Holds the elements that wait for their class to be defined, by registry and tag name. The
 * elements are held weakly, because a tag may never be defined.
 */
const waitingElements = sharedWeakMap<CustomElementRegistry, Map<string, Set<WeakRef<Element>>>>(
  'awaited',
);

/**
 * Removes garbage-collected elements from `waitingElements`. This registry also makes each
 * `WeakRef` reachable from the global object. Without that, Firefox never collects the target of a
 * `WeakRef` that is reachable only from a DOM object, such as a custom element registry.
 */
const cleanup = shared('cleanup', () => new FinalizationRegistry<Stop>((forget) => forget()));

/** Returns the node's custom element registry. An iframe has its own, and a shadow root may too. */
export function registryOf(element: Element | ShadowRoot): CustomElementRegistry {
  return native(element).customElementRegistry ?? windowOf(element).customElements;
}

/** Returns the custom element name if the value is an element whose class is not defined yet. */
export function awaitedTag(owner: unknown): string | undefined {
  if (!isElement(owner)) return undefined;
  const tag = attributeOf(owner, 'is') ?? tagOf(owner);
  return tag.includes('-') && !registryOf(owner).get(tag) && !matches(owner, ':defined')
    ? tag
    : undefined;
}

/** Calls the listener once the element has been upgraded. The element must have an `awaitedTag`. */
export function whenDefined(element: Element, listener: Listener<Element>): Stop {
  return subscribe(element, Topic.Defined, listener, () => {
    const reference = new WeakRef(element);
    const registry = registryOf(element);
    const tag = awaitedTag(element)!;
    const byTag = getOrCreate(waitingElements, registry, () => new Map());
    const waiting = getOrCreate(byTag, tag, () => {
      // A closure in place of `bind` would keep the element in memory until the tag is defined.
      afterDefinition(registry, tag, announceDefinition.bind(null, registry, tag));
      return new Set();
    });
    // A closure in place of `bind` would keep the element from being garbage-collected.
    const forget = waiting.delete.bind(waiting, reference);
    waiting.add(reference);
    cleanup.register(element, forget, reference);
    return () => {
      cleanup.unregister(reference);
      forget();
    };
  });
}

/**
 * If the element's class was defined so recently that the listeners of `whenDefined` have not run
 * yet, calls the callback after they have. Otherwise the callback is never called.
 */
export function ifJustDefined(element: Element, callback: () => void): void {
  const registry = registryOf(element);
  if (waitingElements.get(registry)?.has(tagOf(element)))
    afterDefinition(registry, tagOf(element), callback);
}

/**
 * Calls the callback one microtask after `registry.whenDefined` resolves. By then, Lit has put back
 * the property values that an element had before its upgrade.
 */
function afterDefinition(registry: CustomElementRegistry, tag: string, callback: () => void): void {
  void registry.whenDefined(tag).then(() => queueMicrotask(callback));
}

function announceDefinition(registry: CustomElementRegistry, tag: string): void {
  const byTag = waitingElements.get(registry)!;
  const roots = new Set<Node>();
  for (const reference of byTag.get(tag)!) {
    const element = reference.deref();
    if (!element) continue;
    registry.upgrade(element);
    publish(element, Topic.Defined, element);
    roots.add(rootOf(element));
  }
  byTag.delete(tag);
  // Searches by name prefer form controls, and so must run again: only now is it known which of the
  // upgraded elements are controls.
  for (const root of roots) publish(root, Topic.Structure);
}
