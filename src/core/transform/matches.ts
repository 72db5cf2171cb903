import { getOrCreate, isSameList } from '../base/index.js';
import { HOSTISH, closest, parentOf, selectAll } from '../dom/index.js';
import { type Block, type Site, siteOf } from '../ownership/index.js';
import { type Enhancement, type Plan, chainFrom } from '../behavior/index.js';
import type { Step } from './steps.js';
import type { Transform } from './transform.js';

/** The value of `data-is-hostish` on a defined element that has no shadow root. */
export const DEFINED_HOST = 'definitive';

/** The bindings and handlers that a transform has started on one element. */
export interface Match {
  readonly steps: Step[];
  /** The binding or handler of the first step. Those of later steps are linked through `next`. */
  readonly first: Enhancement;
}

/** Maps each matching element among or inside the nodes to the steps of all its rules. */
export function findSteps({ rules }: Transform, nodes: Node[]): Map<Element, Step[]> {
  const found = new Map<Element, Step[]>();
  for (const { selector, stepsFor } of rules) {
    for (const element of selectAll(nodes, selector))
      for (const step of stepsFor(element)) getOrCreate(found, element, () => []).push(step);
  }
  return found;
}

export function startMatch(site: Site, plan: Plan, steps: Step[]): Match {
  const first = steps[0]!(site, plan);
  for (let at = first, index = 1; index < steps.length; index++)
    at = at.next = steps[index]!(site, plan);
  return { steps, first };
}

export function releaseMatch({ first }: Match): void {
  for (let at: Enhancement | undefined = first; at; at = at.next) at.release();
}

/**
 * Matches the selectors against content that is in the page, and returns the current matches. An
 * element that matched before keeps its bindings, because writing its values again would undo what
 * the user has typed. Rows of other lists, and the content of other be-definitive elements, are
 * skipped.
 */
export function updateMatches(
  before: Match[],
  transform: Transform,
  plan: Plan,
  nodes: Node[],
  row: Block | undefined,
): Match[] {
  const definedHostAround = (node: Node) => closest(parentOf(node), `[${HOSTISH}=${DEFINED_HOST}]`);
  const owner = nodes[0] && definedHostAround(nodes[0]);
  const unused = new Map(before.map((match) => [match.first.element, match]));
  const known = new Map<Node, Site>();
  const matches: Match[] = [];
  for (const [element, steps] of findSteps(transform, nodes)) {
    const site = siteOf(element, known);
    if (site.context.row !== row || definedHostAround(element) !== owner) continue;
    const match = unused.get(element);
    const isKept = match && isSameList(match.steps, steps) && unused.delete(element);
    if (isKept) for (const enhancement of chainFrom(match.first)) enhancement.moveTo(site);
    matches.push(isKept ? match : startMatch(site, plan, steps));
  }
  unused.forEach(releaseMatch);
  return matches;
}
