import { drain, getOrCreate } from '../base/collections.js';
import { type Root, isConnected, native, rootOf, selectAll } from '../base/dom.js';
import { requestFlush } from '../base/scheduler.js';
import { shared } from '../base/shared.js';
import type { Stop } from '../base/topics.js';
import { reconcile, requestsOf } from './instances.js';
import { type Activation, IGNORE, type Rules, computeRules, isIgnored, settings } from './rules.js';

const NO_RULES: Rules = new Map();

const roots = shared('roots', () => ({
  rules: new WeakMap<Node, Rules>(),
  outdated: new Set<Root>(),
  /** A flag, since each of many roots may outdate all the others. */
  areAllOutdated: false,
}));

export function rulesAt(node: Node): Rules {
  return roots.rules.get(rootOf(node)) ?? NO_RULES;
}

/** Makes a root active until the returned function is called. */
export function addActivation(root: Root, activation: Activation): Stop {
  const activations = getOrCreate(settings.activations, root, () => new Set());
  const outdate = () => {
    // Hives in nested roots inherit the overrides.
    if (activation.inherits && activation.overrides) outdateAllRoots();
    roots.outdated.add(root);
    void requestFlush();
  };
  activations.add(activation);
  outdate();
  return () => {
    if (activations.delete(activation) && !activations.size) settings.activations.delete(root);
    outdate();
  };
}

export function outdateAllRoots(): void {
  roots.areAllOutdated = true;
  void requestFlush();
}

/** Gives each outdated root its rules, and returns those roots. */
export function updateRules(): Root[] {
  if (roots.areAllOutdated)
    for (const root of settings.activations.keys()) roots.outdated.add(root);
  roots.areAllOutdated = false;
  const outdated = drain(roots.outdated);
  for (const root of outdated) roots.rules.set(root, computeRules(root));
  return outdated;
}

/** Matches every element that any behavior may want. */
export function candidateSelector(): string {
  const { attributes } = settings;
  const cache = shared('selector', () => new Map<number, string>());
  return getOrCreate(cache, attributes.size, () =>
    [...attributes].map((name) => `[${CSS.escape(name)}]`).join(),
  );
}

/** Reconciles the node and all within it, going by where it is now. */
export function scan(node: Node): void {
  const candidates = selectAll([node], candidateSelector());
  if (!candidates.length) return;
  const rules = rulesAt(node);
  const mayBeIgnored = isIgnored(node) || selectAll([node], IGNORE).length > 0;
  for (const element of candidates) {
    const isWanted = isConnected(element) && !(mayBeIgnored && isIgnored(element));
    reconcile(element, isWanted ? requestsOf(element, rules) : []);
  }
}

/** Reconciles one element, which may have no attribute of ours. */
export function inspect(element: Element): void {
  const isWanted = native(element).isConnected && !isIgnored(element);
  reconcile(element, isWanted ? requestsOf(element, rulesAt(element)) : []);
}
