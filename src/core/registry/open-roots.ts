import { isConnected, isParsed, native, selectAll } from '../dom/index.js';
import type { Stop } from '../messages/index.js';
import { addCollector, requestFlush } from '../updates/index.js';
import { elementsIn } from './mutations.js';
import { addActivation } from './roots.js';

/** Only connected roots are here, so holding them keeps nothing alive. */
const active = new Map<ShadowRoot, Stop>();
/** Elements that have gained a root, or may yet get a declarative one. */
const candidates = new Set<Element>();

/** An observer of its own, since the registry does not search the rows that a list adds. */
let observer: MutationObserver;

/** Keeps every open shadow root in the page active. */
export function activateOpenRoots(): true {
  observer = new MutationObserver(note);
  // eslint-disable-next-line @typescript-eslint/unbound-method -- it is called with the element below
  const { attachShadow } = Element.prototype;
  // The platform has no event for a new root.
  Element.prototype.attachShadow = function (init) {
    candidates.add(this);
    void requestFlush();
    return attachShadow.call(this, init);
  };

  addCollector('open roots', () => {
    const records = observer.takeRecords();
    note(records);
    return [...candidates].filter(visit).length + records.length > 0;
  });
  watchRoot(document);
  return true;
}

function watchRoot(root: Node): void {
  observer.observe(root, { childList: true, subtree: true });
  search([root]);
}

function note(records: MutationRecord[]): void {
  search(elementsIn(records.map((record) => record.addedNodes)));
  if (records.some((record) => record.removedNodes.length)) releaseDetached();
}

function search(nodes: Node[]): void {
  for (const element of selectAll(nodes, '*')) visit(element);
}

/** Tells whether it activated a root. One that moved is activated anew, as other rules may hold there. */
function visit(element: Element): boolean {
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
