import { getOrCreate, inBrowser, shared } from './base/index.js';
import { type Root, isConnected, rootOf, shadowHostOf } from './dom/index.js';
import type { Stop } from './messages/index.js';
import { rowOf } from './ownership/index.js';
import { pageSettled } from './controls/index.js';
import {
  addActivation,
  enhance as enhanceUnchecked,
  isIgnored,
  outdateAllRoots,
  refreshAll,
  settings,
  checkOnEachMove,
} from './registry/index.js';
import type { BehaviorName, OptionsOf, WellSpelt } from './behavior-names.js';
import { retryWhenLoaded } from './define.js';

/** How many calls of `activate` stand for a root, and the activation they share while it is connected. */
const holds = shared(
  'holds',
  () => new WeakMap<Root, { calls: number; deactivate?: Stop | undefined }>(),
);

/** Activates a shadow root or another document for all behaviors. Returns a function that undoes it. */
export function activate(root: Document | ShadowRoot): () => void {
  const isDocument = (root as Partial<Node> | null)?.ownerDocument === null;
  if (!isDocument && !shadowHostOf(Object(root) as Node))
    throw new TypeError('activate needs a shadow root or a document');
  if (isDocument) retryWhenLoaded(root as Document);

  const hold = getOrCreate(holds, root, () => ({ calls: 0 }));
  const check = () => {
    if (hold.calls && isConnected(root) && !isIgnored(root))
      hold.deactivate ??= addActivation(root, {});
    else {
      hold.deactivate?.();
      hold.deactivate = undefined;
    }
  };
  hold.calls++;
  checkOnEachMove(root, check);
  let isUndone = false;
  return () => {
    if (!isUndone) hold.calls--;
    isUndone = true;
    check();
  };
}

/** Resolves when pending updates have landed. */
export const settled: () => Promise<void> = pageSettled;

/**
 * Attaches a behavior to an element, or changes its options. They are laid over those of the
 * attribute and of earlier calls, and may hold real objects.
 */
export const enhance: <Name extends BehaviorName>(
  element: Element,
  name: WellSpelt<Name>,
  options?: OptionsOf<Name> | null,
) => void = enhanceUnchecked;

/** The item of the row that holds the node. */
export function itemOf<Item = unknown>(node: Node | null | undefined): Item | undefined {
  if (!node) return undefined;
  const row = rowOf(node);
  return row ? (row.item as Item) : itemOf(shadowHostOf(rootOf(node)));
}

/** Reads all bindings under the node again, for changes that no assignment announced. */
export function refresh(root: Node = document): void {
  refreshAll([root]);
}

export interface Configuration {
  /** Whether the `data-be-*` spelling counts. It does by default. */
  dataAttributes?: boolean;
}

export function configure({ dataAttributes }: Configuration): void {
  if (!inBrowser || dataAttributes === undefined) return;
  settings.allowDataAttributes = dataAttributes;
  settings.rulesByOverrides.clear();
  outdateAllRoots();
}
