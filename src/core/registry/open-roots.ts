import { isConnected, isParsed, native, selectAll } from '../dom/index.js';
import type { Stop } from '../messages/index.js';
import { addCollector, requestFlush } from '../updates/index.js';
import { elementsIn } from './mutations.js';
import { addActivation } from './roots.js';

/**
 * Maps each activated shadow root to the function that deactivates it. Roots are deleted when they
 * leave the page, so the map causes no memory leak.
 */
const active = new Map<ShadowRoot, Stop>();
/** Holds the elements that have just got a shadow root, or may still get a declarative one. */
const candidates = new Set<Element>();

/** This module needs its own observer, because the registry skips the rows that a list adds. */
let observer: MutationObserver;

/** Keeps every open shadow root in the page active. */
export function activateOpenRoots(): true {
  observer = new MutationObserver(handleRecords);
  // eslint-disable-next-line @typescript-eslint/unbound-method -- it is called with the element below
  const { attachShadow } = Element.prototype;
  // `attachShadow` is wrapped, because the browser fires no event for a new shadow root.
  Element.prototype.attachShadow = function (init) {
    candidates.add(this);
    void requestFlush();
    return attachShadow.call(this, init);
  };

  addCollector('open roots', () => {
    const records = observer.takeRecords();
    handleRecords(records);
    return [...candidates].filter(activateRootOf).length + records.length > 0;
  });
  watchRoot(document);
  return true;
}

function watchRoot(root: Node): void {
  observer.observe(root, { childList: true, subtree: true });
  activateRootsIn([root]);
}

function handleRecords(records: MutationRecord[]): void {
  activateRootsIn(elementsIn(records.map((record) => record.addedNodes)));
  if (records.some((record) => record.removedNodes.length)) releaseDetached();
}

function activateRootsIn(nodes: Node[]): void {
  for (const element of selectAll(nodes, '*')) activateRootOf(element);
}

/**
 * Activates the element's open shadow root, and returns whether there was one to activate. The root
 * of a moved element is activated again, because other rules may apply at the new position.
 */
function activateRootOf(element: Element): boolean {
  const root = native(element).shadowRoot;
  if (!root && isConnected(element) && !isParsed(element)) candidates.add(element);
  else candidates.delete(element);
  if (!root || !isConnected(element)) return false;
  active.get(root)?.();
  active.set(root, addActivation(root, { inherits: true }));
  watchRoot(root);
  return true;
}

function releaseDetached(): void {
  for (const [root, deactivate] of active) {
    if (root.isConnected) continue;
    active.delete(root);
    deactivate();
  }
}
