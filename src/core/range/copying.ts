// This module analyzes a template once, to find the elements that have behaviors. Each row or
// branch is then a clone whose behaviors are started directly, without a scan by the registry.
import { getOrCreate } from '../base/index.js';
import {
  HOSTISH,
  closest,
  hasLoaded,
  isBlank,
  isTemplate,
  native,
  parentOf,
  selectAll,
  tagOf,
} from '../dom/index.js';
import {
  type Block,
  type Context,
  type Site,
  contextInside,
  contextOfBlock,
  nodesOf,
} from '../ownership/index.js';
import type { Plan } from '../behavior/index.js';
import {
  IGNORE,
  type Rules,
  candidatesIn,
  compilePlan,
  plansOf,
  rulesAt,
  scan,
  scanPending,
  startPlans,
} from '../registry/index.js';
import { markIfNeeded, replaceByTemplate, clonerFor } from './templates.js';

/** The position of an element in a template, which is also its position in each copy. */
export interface Position {
  /** The element's index among the descendants of the cloned root, or -1 for the root itself. */
  readonly index: number;
  /** The element's depth below the template. */
  readonly depth: number;
}

/** An element of a template that has behaviors or the attribute `data-is-hostish`. */
interface PlannedElement extends Position {
  readonly plans: Plan[];
  /**
   * The index in `TemplatePlan.elements` of the nearest planned ancestor, or -1 if there is none.
   */
  readonly ancestorIndex: number;
  /** True if this element contains another planned element. */
  isAncestor: boolean;
}

/** The result of analyzing a template, from which any number of copies can be made. */
export interface TemplatePlan {
  /** The node to clone: the template's only top-level node, or else a fragment. */
  readonly root: Node;
  /** The elements that have behaviors or are hosts, in document order. */
  readonly elements: PlannedElement[];
  /**
   * True if each copy must be scanned by the registry after insertion, as when a custom element may
   * add elements to the copy.
   */
  readonly needsScan: boolean;
}

/** A clone of a template, which is not in the page yet. */
export interface Copy {
  readonly root: Node;
  /** The clone's descendants, as they were before any custom element was upgraded. */
  readonly descendants: ArrayLike<Element>;
}

/** White space between these elements is never rendered. */
const TABLE_OR_OPTION = /^(t[rdh]|tbody|thead|tfoot|col|option|optgroup)$/;
const MAX_CACHED = 200;

/**
 * Caches plans by the template's markup. A nested template therefore has one plan for all rows, and
 * a component's template has one for all instances.
 */
const plansByRules = new WeakMap<Rules, Map<string, TemplatePlan>>();

/** Returns the plan for the template's current content, which a script or a morph may edit. */
export function planTemplate(template: HTMLTemplateElement): TemplatePlan {
  const rules = rulesAt(template);
  const cache = getOrCreate(plansByRules, rules, () => new Map());
  if (cache.size > MAX_CACHED) cache.clear();
  // The key includes the namespace, because the same markup creates different elements in SVG.
  const key = `${template.content.firstElementChild?.namespaceURI} ${template.innerHTML}`;
  return getOrCreate(cache, key, () => readTemplate(template, rules));
}

function readTemplate(template: HTMLTemplateElement, rules: Rules): TemplatePlan {
  const content = template.content.cloneNode(true) as DocumentFragment;
  const first = content.firstElementChild;
  if (first && TABLE_OR_OPTION.test(tagOf(first)))
    for (const blank of [...content.childNodes].filter(isBlank)) blank.remove();
  markIfNeeded(content);
  const enhanced = findEnhanced(content, rules);
  const isSingle = content.childNodes.length === 1 && !isTemplate(content.firstChild!);
  const root = isSingle ? content.firstChild! : content;
  const planned = selectAll([content], '*').filter(
    (element) => enhanced.has(element) || native(element).hasAttribute(HOSTISH),
  );
  const positions = positionsOf(planned, root);
  const elements: PlannedElement[] = [];
  for (const [index, element] of planned.entries()) {
    const ancestorIndex = planned.findLastIndex(
      (other, at) => at < index && native(other).contains(element),
    );
    const plans = enhanced.has(element) ? plansOf(element, rules) : [];
    for (const plan of plans) prepareElement(element, plan);
    if (ancestorIndex >= 0) elements[ancestorIndex]!.isAncestor = true;
    elements.push({ ...positions[index]!, plans, ancestorIndex, isAncestor: false });
  }
  const needsScan =
    !!content.querySelector(':not(:defined),template[data-cnt]') ||
    [...rules.values()].some(({ upgrade }) => upgrade);
  return { root, elements, needsScan };
}

/**
 * Returns the elements that have behaviors. An element whose behavior needs a template, such as
 * `<li be-repeated>`, is first replaced by one. That also keeps the selectors of an outer transform
 * from matching the element's content.
 */
function findEnhanced(content: DocumentFragment, rules: Rules): Set<Element> {
  const candidates = () =>
    candidatesIn([content]).filter((element) => !closest(parentOf(element), IGNORE));
  for (const element of candidates().reverse()) {
    const plan = plansOf(element, rules).find(({ definition }) =>
      definition.needsTemplate?.(element),
    );
    if (plan && !isTemplate(element)) replaceByTemplate(element, plan.attribute);
  }
  return new Set(candidates());
}

function prepareElement(element: Element, plan: Plan): void {
  try {
    const options = compilePlan(plan);
    plan.options = plan.definition.prepareInTemplate?.(element, options) ?? options;
  } catch {
    // Invalid options are ignored here, because each copy reports them when it is started.
  }
}

function descendantsOf(root: Node): NodeListOf<Element> {
  return native(root as ParentNode).querySelectorAll('*');
}

export function positionsOf(elements: Element[], root: Node): Position[] {
  const all = [...descendantsOf(root)];
  const depthOf = (node: Node): number => (parentOf(node) ? depthOf(parentOf(node)!) + 1 : 0);
  return elements.map((element) => ({ index: all.indexOf(element), depth: depthOf(element) }));
}

export function elementAt({ root, descendants }: Copy, { index }: Position): Element {
  return index < 0 ? (root as Element) : descendants[index]!;
}

/** Returns a function that makes a copy of the template at each call. */
export function copierFor({ root }: TemplatePlan, template: Element): () => Copy {
  const clone = clonerFor(template);
  let descendants: Copy['descendants'];
  const noteDescendants = (copy: Node) => (descendants = descendantsOf(copy));
  return () => ({ root: clone(root, noteDescendants), descendants });
}

/** Starts the behaviors in copies that have been inserted. `site` is the template's site. */
export function startCopies(
  plan: TemplatePlan,
  copies: Copy[],
  blocks: Block[],
  site: Site,
  needsScan = plan.needsScan,
): void {
  const isLoaded = hasLoaded(site.element);
  if (needsScan) scan(parentOf(site.element)!, nodesOf(blocks));
  else copies.forEach((copy, index) => startCopy(plan, copy, blocks[index]!, site, isLoaded));
  // A behavior may have replaced its element with a template. The pending scans must give the
  // bindings inside their new context before those bindings run.
  scanPending();
}

function startCopy(
  plan: TemplatePlan,
  copy: Copy,
  block: Block,
  site: Site,
  isLoaded: boolean,
): void {
  const outermost = contextOfBlock(block, site.context);
  const innerContexts = new Array<Context>(plan.elements.length);
  let at = 0;
  for (const planned of plan.elements) {
    const element = elementAt(copy, planned);
    const context = planned.ancestorIndex < 0 ? outermost : innerContexts[planned.ancestorIndex]!;
    const own = startPlans(
      { element, context, depth: site.depth + planned.depth },
      planned.plans,
      isLoaded,
    );
    if (planned.isAncestor) innerContexts[at] = contextInside(element, own.context);
    at++;
  }
}
