import { shared } from '../base/index.js';
import { isConnected, isElement, rootOf, shadowHostOf } from '../dom/index.js';
import { PAGE_TOPICS, type Stop, Topic, subscribe } from '../messages/index.js';
import { beforeNextRound } from '../updates/index.js';
import { watchUser } from '../controls/index.js';
import { observe } from './mutations.js';

/**
 * Tracks the nodes that a script has enhanced or activated. No attribute or activator reveals when
 * these nodes enter or leave the page, so they are checked after every change to the page's
 * structure. The nodes are held weakly.
 */
const tracked = shared('tracked', () => {
  subscribe(PAGE_TOPICS, Topic.Structure, checkAll);
  return {
    references: new Set<WeakRef<Node>>(),
    checks: new WeakMap<Node, () => void>(),
    watching: new WeakMap<Node, Stop | undefined>(),
    observed: new WeakSet<Node>(),
  };
});

/** Calls `check` before the next round, and again after every change to the page's structure. */
export function checkOnEachMove(node: Node, check: () => void): void {
  if (!tracked.checks.has(node)) tracked.references.add(new WeakRef(node));
  tracked.checks.set(node, check);
  beforeNextRound(() => checkOne(node));
}

function checkOne(node: Node): void {
  observeRootsAround(node);
  watchUserAround(node);
  tracked.checks.get(node)!();
}

/**
 * Listens for user input in the element's root. An active root is listened to already, but a script
 * may enhance an element in an inactive root.
 */
function watchUserAround(node: Node): void {
  const stopEarlier = tracked.watching.get(node);
  tracked.watching.set(
    node,
    isElement(node) && isConnected(node) ? watchUser(rootOf(node)) : undefined,
  );
  stopEarlier?.();
}

function observeRootsAround(node: Node): void {
  const root = rootOf(node);
  const host = shadowHostOf(root);
  if ((host || isConnected(root)) && !tracked.observed.has(root)) {
    tracked.observed.add(root);
    observe(root);
  }
  if (host) observeRootsAround(host);
}

function checkAll(): void {
  for (const reference of tracked.references) {
    const node = reference.deref();
    if (node) checkOne(node);
    else tracked.references.delete(reference);
  }
}
