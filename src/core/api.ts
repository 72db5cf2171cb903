import { getOrCreate, inBrowser, sharedWeakMap } from './base/index.js';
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

/**
 * Counts, for each root, the calls of `activate` that have not been undone. The calls share one
 * activation, which exists only while the root is connected.
 */
const activationsByRoot = sharedWeakMap<Root, { calls: number; deactivate?: Stop | undefined }>(
  'holds',
);

/**
 * Makes all behaviors work in a shadow root or another document. Returns a function that undoes the
 * call.
 */
export function activate(root: Document | ShadowRoot): () => void {
  const isDocument = (root as Partial<Node> | null)?.ownerDocument === null;
  if (!isDocument && !shadowHostOf(Object(root) as Node))
    throw new TypeError('activate needs a shadow root or a document');
  if (isDocument) retryWhenLoaded(root as Document);

  const activation = getOrCreate(activationsByRoot, root, () => ({ calls: 0 }));
  const check = () => {
    if (activation.calls && isConnected(root) && !isIgnored(root))
      activation.deactivate ??= addActivation(root, {});
    else {
      activation.deactivate?.();
      activation.deactivate = undefined;
    }
  };
  activation.calls++;
  checkOnEachMove(root, check);
  let isUndone = false;
  return () => {
    if (!isUndone) activation.calls--;
    isUndone = true;
    check();
  };
}

/** Returns a promise that resolves when all pending updates have been applied to the page. */
export const settled: () => Promise<void> = pageSettled;

/**
 * Attaches a behavior to an element, or changes the behavior's options. The given options override
 * those from the attribute and from earlier calls, and may hold objects that JSON cannot express.
 */
export const enhance: <Name extends BehaviorName>(
  element: Element,
  name: WellSpelt<Name>,
  options?: OptionsOf<Name> | null,
) => void = enhanceUnchecked;

/** Returns the item of the be-repeated row that contains the node. */
export function itemOf<Item = unknown>(node: Node | null | undefined): Item | undefined {
  if (!node) return undefined;
  const row = rowOf(node);
  return row ? (row.item as Item) : itemOf(shadowHostOf(rootOf(node)));
}

/** Evaluates all bindings on and under the node again, for changes that be-kit cannot detect. */
export function refresh(root: Node = document): void {
  refreshAll([root]);
}

export interface Configuration {
  /** Whether attributes may also be spelled `data-be-*`. The default is true. */
  dataAttributes?: boolean;
}

export function configure({ dataAttributes }: Configuration): void {
  if (!inBrowser || dataAttributes === undefined) return;
  settings.allowDataAttributes = dataAttributes;
  settings.rulesByOverrides.clear();
  outdateAllRoots();
}
