// This module finds the elements that have behavior attributes, and starts or releases enhancements
// to match those attributes.
import { drain, shared } from '../base/index.js';
import {
  hasLoaded,
  isConnected,
  isElement,
  isTemplate,
  matches,
  native,
  parentOf,
  rootOf,
  selectAll,
} from '../dom/index.js';
import { requestFlush } from '../updates/index.js';
import { type Site, logicalParentOf, elementBranches, scopes, siteOf } from '../ownership/index.js';
import type { Plan } from '../behavior/index.js';
import { releaseOthers, startPlans } from './enhancements.js';
import { plansOf, statePriorityOf } from './plans.js';
import { rulesAt } from './roots.js';
import { IGNORE, computeRules, isIgnored, settings } from './rules.js';

/** Holds the nodes that `scanSoon` has queued. */
const pending = shared('pendingScans', () => new Set<Node>());

/** Returns the names of the behavior attributes that occur on or inside the node. */
function attributesIn(node: Node): string[] {
  // Each attribute is queried separately. A browser can rule out a subtree without walking it for
  // one attribute selector, but not for a selector list.
  const names: string[] = [];
  for (const [name, selector] of settings.attributes) {
    if (
      (isElement(node) && matches(node, selector)) ||
      native(node as ParentNode).querySelector?.(selector)
    )
      names.push(name);
  }
  return names;
}

/** Returns the elements among and inside the nodes that have a named attribute, in tree order. */
export function candidatesIn(nodes: Node[], names = attributesIn(nodes[0]!)): Element[] {
  return names.length
    ? selectAll(nodes, names.map((name) => settings.attributes.get(name)).join())
    : [];
}

/**
 * Starts, moves and releases the behaviors on and inside the node, according to the node's current
 * position. If `children` is given, only those children and their descendants are scanned.
 */
export function scan(node: Node, children = [node]): void {
  const names = attributesIn(node);
  if (!names.length) return;
  const rules = rulesAt(node);
  const mayBeIgnored =
    isIgnored(node) || IGNORE.split(',').some((selector) => selectAll([node], selector).length);
  const onlyName = names.length === 1 ? names : undefined;
  const known = new Map<Node, Site>();
  const isLoaded = hasLoaded(node);
  const isInPage = isConnected(node);
  candidatesIn(children, names).forEach((element) => {
    const isWanted = isInPage && !(mayBeIgnored && isIgnored(element));
    reconcile(element, isWanted ? plansOf(element, rules, onlyName) : [], known, isLoaded);
  });
}

/**
 * Queues a node to be scanned before the next jobs run. This is needed when the elements inside the
 * node have come under another scope, row or branch.
 */
export function scanSoon(node: Node | null): void {
  if (node) pending.add(node);
  void requestFlush();
}

/** Runs the scans that `scanSoon` has asked for, and returns their nodes. */
export function scanPending(): Node[] {
  const nodes = drain(pending);
  for (const node of nodes) scan(node);
  return pending.size ? [...nodes, ...scanPending()] : nodes;
}

/**
 * Scans one element, which may have no behavior attribute. Its content is queued for a scan only if
 * the element's scope or branch has changed.
 */
export function scanElement(element: Element): void {
  const isWanted = isConnected(element) && !isIgnored(element);
  const [scope, branch] = [scopes.get(element), elementBranches.get(element)];
  reconcile(element, isWanted ? plansOf(element, rulesAt(element)) : []);
  if (isWanted && (scopes.get(element) !== scope || elementBranches.get(element) !== branch))
    scanSoon(containerOf(element));
}

/**
 * Returns the node that contains all of an element's content. For a template that node is the
 * parent, because a template's output follows it as siblings.
 */
function containerOf(element: Element): Node | null {
  return isTemplate(element) ? parentOf(element) : element;
}

function reconcile(
  element: Element,
  plans: Plan[],
  known?: Map<Node, Site>,
  isLoaded?: boolean,
): void {
  releaseOthers(element, plans);
  if (plans.length) startPlans(siteOf(element, known), plans, isLoaded);
}

/** Sets up the scopes on and around the node now, rather than in the next update. */
export function startStateAround(node: Node): void {
  if (!isConnected(node)) return;
  const rules = computeRules(rootOf(node));
  const around: Element[] = [];
  for (let at: Node | null = node; at; at = logicalParentOf(at))
    if (isElement(at)) around.unshift(at);
  for (const element of around.filter((one) => !isIgnored(one))) {
    const scope = scopes.get(element);
    const plans = plansOf(element, rules).filter(statePriorityOf);
    if (plans.length) startPlans(siteOf(element), plans);
    if (scopes.get(element) !== scope) scanSoon(containerOf(element));
  }
}
