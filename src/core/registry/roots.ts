// This module tracks which documents and shadow roots are active, and caches the rules of each.
import { drain, getOrCreate, shared } from '../base/index.js';
import { type Root, rootOf } from '../dom/index.js';
import type { Stop } from '../messages/index.js';
import { requestFlush } from '../updates/index.js';
import { watchUser } from '../controls/index.js';
import { type Activation, type Rules, computeRules, settings } from './rules.js';

const NO_RULES: Rules = new Map();

const roots = shared('roots', () => ({
  rules: new WeakMap<Node, Rules>(),
  outdated: new Set<Root>(),
  /**
   * True if every root needs new rules. Adding all roots to `outdated` each time would be slow,
   * because each of many roots may outdate all the others.
   */
  areAllOutdated: false,
}));

export function rulesAt(node: Node): Rules {
  return roots.rules.get(rootOf(node)) ?? NO_RULES;
}

/** Makes a root active until the returned function is called. */
export function addActivation(root: Root, activation: Activation): Stop {
  const activations = getOrCreate(settings.activations, root, () => new Set());
  const outdate = () => {
    // A `<be-hive>` in a nested shadow root inherits these overrides, so other roots are affected.
    if (activation.inherits && activation.overrides) outdateAllRoots();
    roots.outdated.add(root);
    void requestFlush();
  };
  const stopWatching = watchUser(root);
  activations.add(activation);
  outdate();
  return () => {
    stopWatching();
    if (activations.delete(activation) && !activations.size) settings.activations.delete(root);
    outdate();
  };
}

export function outdateAllRoots(): void {
  roots.areAllOutdated = true;
  void requestFlush();
}

/** Recomputes the rules of each outdated root, and returns those roots. */
export function updateRules(): Root[] {
  if (roots.areAllOutdated)
    for (const root of settings.activations.keys()) roots.outdated.add(root);
  roots.areAllOutdated = false;
  const outdated = drain(roots.outdated);
  for (const root of outdated) roots.rules.set(root, computeRules(root));
  return outdated;
}
