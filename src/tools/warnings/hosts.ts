import {
  HOSTISH,
  attributeOf,
  closest,
  isCustom,
  isUnoverriddenBuiltIn,
  isTemplate,
} from '../../core/dom/index.js';
import { From } from '../../core/expression/index.js';
import {
  type BehaviorView,
  type SourceView,
  hasProperty,
  seesNames,
} from '../../core/inspection/index.js';
import { checkHostishValue, describeOwnName } from '../diagnosis/hosts.js';
import { warnAt } from './warn.js';

/** A host has no behavior of its own, so those inside it look at it. */
export function reviewHostish({ element }: BehaviorView): void {
  const host = closest(element, `[${HOSTISH}]`);
  const finding = host && checkHostishValue(attributeOf(host, HOSTISH)!);
  if (finding) warnAt(host, HOSTISH, finding.message, finding.suggestion);
}

/** What to say of a name that nothing around the element has, if it was meant as the element's own. */
export function describeIfOwn(
  { element, name: behavior }: BehaviorView,
  { source: { from, path, fallback }, isFound, element: host, scope }: SourceView,
): [message: string, suggestion: string] | undefined {
  const name = path?.[0];
  if (from !== From.Declared || !name || fallback) return undefined;
  if (host ? hasProperty(host, name) : isFound && !scope) return undefined;
  if (scope?.declares(name)) return undefined;
  const hasOuter = isFound || seesNames(element);
  const isList = behavior === 'be-repeated' && isTemplate(element);
  const own = (isList && !hasOuter && element.content.firstElementChild) || element;
  const isHostish = attributeOf(own, HOSTISH) !== null;
  const hasName = hasProperty(own, name) && !isUnoverriddenBuiltIn(own, name);
  const isMeant = isHostish ? hasName || !hasOuter : hasName && isCustom(own);
  return isMeant ? describeOwnName(name, behavior, isHostish) : undefined;
}

/** For an action that has found no host, on an element that is one. */
export function adviceForHost(element: Element): string | undefined {
  if (attributeOf(element, HOSTISH) === null && !isCustom(element)) return undefined;
  const fix = 'Write $el. before a name of its own, or add toSelf: true to the options.';
  return `An element is not its own host. ${fix} Other names need be-scoped or a host around it.`;
}
