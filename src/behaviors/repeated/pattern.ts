import {
  closest,
  isBlank,
  isElement,
  isTemplate,
  native,
  parentOf,
  tagOf,
} from '../../core/dom/index.js';
import { kindOf } from '../../core/controls/index.js';
import { HOSTISH } from '../../core/resolver/index.js';
import {
  IGNORE,
  type Request,
  type Rules,
  candidatesIn,
  compileText,
  requestsOf,
} from '../../core/registry/index.js';
import { markIfNeeded, replaceByTemplate } from '../../core/range/index.js';
import { type Slot, type Transform, findTargets } from '../../core/transform/index.js';

/** The way from a pattern's root to one of its elements, as positions among sibling elements. */
type Route = number[];

/** A behavior that each row runs as a cell. */
export interface CellPlan {
  request: Request;
  options: unknown;
  isControl: boolean;
}

interface Enhanced {
  route: Route;
  requests: Request[];
  /** Present if all the requests can be cells. */
  cells: CellPlan[] | undefined;
  template: HTMLTemplateElement | undefined;
}

/** A template worked out once, so that a row costs a clone, a walk and the writes. */
export interface Pattern {
  rules: Rules;
  transform: Transform;
  /** The only top-level node, or a fragment of several. */
  root: Node;
  slots: Slot[];
  slotRoutes: Route[];
  /** Elements with behaviors, in document order. */
  enhanced: Enhanced[];
  /** Whether a copy may come to hold behaviors that the pattern does not show. */
  needsScan: boolean;
  /** Whether a selector may match in the page though it does not in the pattern. */
  needsMatch: boolean;
}

/** White space between these is never rendered. */
const SPACELESS = /^(t[rdh]|tbody|thead|tfoot|col|option|optgroup)$/;

export function compilePattern(
  template: HTMLTemplateElement,
  transform: Transform,
  rules: Rules,
): Pattern {
  const content = template.content.cloneNode(true) as DocumentFragment;
  const first = content.firstElementChild;
  if (first && SPACELESS.test(tagOf(first)))
    for (const blank of [...content.childNodes].filter(isBlank)) blank.remove();
  markIfNeeded(content);
  const enhanced = findEnhanced(content, rules);
  const root =
    content.childNodes.length === 1 && !isTemplate(content.firstChild!)
      ? content.firstChild!
      : content;
  const { slots, targets } = findTargets(transform, [content]);
  const needsScan =
    transform.writesBehaviors ||
    !!content.querySelector(':not(:defined)') ||
    [...rules.values()].some(({ upgrade }) => upgrade);
  return {
    rules,
    transform,
    root,
    slots,
    slotRoutes: targets.map((target) => routeTo(target, root)),
    enhanced: enhanced.map((element) => ({
      route: routeTo(element, root),
      requests: requestsOf(element, rules),
      cells: needsScan ? undefined : planCells(element, rules),
      template: isTemplate(element) ? element : undefined,
    })),
    needsScan,
    needsMatch: transform.rules.some((rule) => !slots.some((slot) => slot.rule === rule)),
  };
}

/** Nested patterns become templates on the way, which also puts them out of the transform's reach. */
function findEnhanced(content: DocumentFragment, rules: Rules): Element[] {
  const candidates = () =>
    candidatesIn(content).filter((element) => !closest(parentOf(element), IGNORE));
  for (const element of candidates().reverse()) {
    const request = requestsOf(element, rules).find(({ definition }) =>
      definition.needsTemplate?.(element),
    );
    if (request && !isTemplate(element)) replaceByTemplate(element, request.attribute);
  }
  return candidates();
}

function planCells(element: Element, rules: Rules): CellPlan[] | undefined {
  if (closest(element, `[${HOSTISH}]`)) return undefined;
  for (let at: Node | null = element; isElement(at); at = parentOf(at))
    if (requestsOf(at, rules).some(({ definition }) => !definition.prepareCell)) return undefined;
  try {
    const plans = requestsOf(element, rules).map((request) => {
      const { definition, text } = request;
      const options = definition.prepareCell!(element, compileText(definition, text));
      return { request, options, isControl: !!kindOf(element) };
    });
    return plans.every(({ options }) => options) ? plans : undefined;
  } catch {
    // Each copy reports it, as any element would.
    return undefined;
  }
}

function routeTo(element: Element, root: Node): Route {
  if (element === root) return [];
  const parent = parentOf(element)!;
  let position = 0;
  for (let at = native(element).previousElementSibling; at; at = native(at).previousElementSibling)
    position++;
  return [...routeTo(parent as Element, root), position];
}

export function follow(root: Node, route: Route): Element {
  let at = root as Element;
  for (const position of route) {
    at = native(at).firstElementChild!;
    for (let step = 0; step < position; step++) at = native(at).nextElementSibling!;
  }
  return at;
}
