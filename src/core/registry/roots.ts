import { drain, getOrCreate, shared } from '../base/index.js';
import {
  type Root,
  isConnected,
  isElement,
  matches,
  native,
  rootOf,
  selectAll,
} from '../dom/index.js';
import type { Stop } from '../messages/index.js';
import { beforeNextRound, requestFlush } from '../updates/index.js';
import { logicalParentOf, ownBlocks, scopes } from '../ownership/index.js';
import { watchUser } from '../controls/index.js';
import { reconcile, requestsOf, startState } from './instances.js';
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

/** Gives each outdated root its rules, and returns those roots. */
export function updateRules(): Root[] {
  if (roots.areAllOutdated)
    for (const root of settings.activations.keys()) roots.outdated.add(root);
  roots.areAllOutdated = false;
  const outdated = drain(roots.outdated);
  for (const root of outdated) roots.rules.set(root, computeRules(root));
  return outdated;
}

/** The attributes of ours that occur on the node or within it. */
function attributesIn(node: Node): string[] {
  // Engines can rule out a subtree for one attribute without walking it, but not for a list of them.
  return [...settings.attributes]
    .filter(
      ([, selector]) =>
        (isElement(node) && matches(node, selector)) ||
        native(node as ParentNode).querySelector?.(selector),
    )
    .map(([name]) => name);
}

/** The node and its descendants, as far as any behavior may want them. */
export function candidatesIn(node: Node, names = attributesIn(node)): Element[] {
  return names.length
    ? selectAll([node], names.map((name) => settings.attributes.get(name)).join())
    : [];
}

/** Reconciles the node and all within it, going by where it is now. */
export function scan(node: Node): void {
  const names = attributesIn(node);
  if (!names.length) return;
  const rules = rulesAt(node);
  const mayBeIgnored =
    isIgnored(node) || IGNORE.split(',').some((selector) => selectAll([node], selector).length);
  const onlyName = names.length === 1 ? names : undefined;
  for (const element of candidatesIn(node, names)) {
    const isWanted = isConnected(element) && !(mayBeIgnored && isIgnored(element));
    reconcile(element, isWanted ? requestsOf(element, rules, onlyName) : []);
  }
}

/** Reconciles one element, which may have no attribute of ours. */
export function inspect(element: Element): void {
  const isWanted = native(element).isConnected && !isIgnored(element);
  const [scope, branch] = [scopes.get(element), ownBlocks.get(element)];
  reconcile(element, isWanted ? requestsOf(element, rulesAt(element)) : []);
  // What is inside must find its names again, and what it may be paused by.
  if (isWanted && (scopes.get(element) !== scope || ownBlocks.get(element) !== branch))
    scan(element);
}

/** Sets up the state on and around the node now, rather than in the next update. */
export function startStateAround(node: Node): void {
  if (!isConnected(node)) return;
  const rules = computeRules(rootOf(node));
  const around: Element[] = [];
  for (let at: Node | null = node; at; at = logicalParentOf(at))
    if (isElement(at)) around.unshift(at);
  for (const element of around.filter((one) => !isIgnored(one))) {
    const scope = scopes.get(element);
    startState(element, requestsOf(element, rules));
    if (scopes.get(element) !== scope) beforeNextRound(() => scan(element));
  }
}
