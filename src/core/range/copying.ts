// A template is read once. Each row or branch then costs a clone, and a start of the same plans that
// the registry would find on the clone's elements.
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
import { markIfNeeded, replaceByTemplate, stamp } from './templates.js';

/** Where an element is in a template, and so in each copy. */
export interface Position {
  /** Its index among the descendants of what is cloned, or -1 if it is that node itself. */
  readonly index: number;
  /** How much deeper it is than the template. */
  readonly depth: number;
}

/** An element of a template that has behaviors, or is a host. */
interface PlannedElement extends Position {
  readonly plans: Plan[];
  /** The nearest such element around it, as an index in the same list, or -1. */
  readonly outer: number;
  /** Whether it is the `outer` of another. */
  isOuter: boolean;
}

export interface TemplatePlan {
  /** What is cloned: the only top-level node, or a fragment of several. */
  readonly root: Node;
  /** In document order. */
  readonly elements: PlannedElement[];
  /** Whether only the page can tell what a copy holds, as when a custom element adds to it. */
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

/** By markup, so that the nested templates of all rows, and those of all of a component's instances, share a plan. */
const plansByRules = new WeakMap<Rules, Map<string, TemplatePlan>>();

/** The plan for the template as it is now, since a script or a morph may have edited it. */
export function planTemplate(template: HTMLTemplateElement): TemplatePlan {
  const rules = rulesAt(template);
  const cache = getOrCreate(plansByRules, rules, () => new Map());
  if (cache.size > MAX_CACHED) cache.clear();
  // The same markup makes other elements in SVG.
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
    const outer = planned.findLastIndex(
      (other, at) => at < index && native(other).contains(element),
    );
    const plans = enhanced.has(element) ? plansOf(element, rules) : [];
    for (const plan of plans) prepareElement(element, plan);
    if (outer >= 0) elements[outer]!.isOuter = true;
    elements.push({ ...positions[index]!, plans, outer, isOuter: false });
  }
  const needsScan =
    !!content.querySelector(':not(:defined),template[data-cnt]') ||
    [...rules.values()].some(({ upgrade }) => upgrade);
  return { root, elements, needsScan };
}

/** Elements that are their own patterns become templates on the way, which also hides their content from a transform. */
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
    // Each copy reports its bad options, as any element would.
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

export function copyTemplate({ root }: TemplatePlan, template: Element): Copy {
  let descendants!: Copy['descendants'];
  return {
    root: stamp(root, template, (copy) => (descendants = descendantsOf(copy))),
    descendants,
  };
}

/** Starts the behaviors in copies of a template, once those are in the page. `site` is the template's. */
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
  // A behavior may have put a template in its element's place, and the bindings inside must know before they run.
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
  const inside = new Array<Context>(plan.elements.length);
  let at = 0;
  for (const planned of plan.elements) {
    const element = elementAt(copy, planned);
    const context = planned.outer < 0 ? outermost : inside[planned.outer]!;
    const own = startPlans(
      { element, context, depth: site.depth + planned.depth },
      planned.plans,
      isLoaded,
    );
    if (planned.isOuter) inside[at] = contextInside(element, own.context);
    at++;
  }
}
