// This module records the enhancements that are running on each element. Every plan is started
// through `startPlans`.
import { shared } from '../base/index.js';
import { isConnected } from '../dom/index.js';
import { PAGE_TOPICS, Topic, publish } from '../messages/index.js';
import { mayRun } from '../updates/index.js';
import { type Site, forgetMark, withScope } from '../ownership/index.js';
import { unshared } from '../config/index.js';
import { type Enhancement, type Plan, chainFrom } from '../behavior/index.js';
import { Controller } from './controller.js';
import { compilePlan, includesDefinition } from './plans.js';

export const registry = shared('enhancements', () => ({
  /**
   * Maps each element to its first enhancement, which links to the others through `next`. Elements
   * are deleted when they leave the page, so the map causes no memory leak.
   */
  live: new Map<Element, Enhancement>(),
  /** Holds the elements with a behavior that is waiting for more of the page to be parsed. */
  unfinished: new Set<Element>(),
}));

/** Returns the enhancements that the named behavior is running on the element. */
export function enhancementsOf(element: Element, name: string): Enhancement[] {
  const first = registry.live.get(element);
  const found: Enhancement[] = [];
  for (let at = first; at; at = at.next) if (at.plan.definition.name === name) found.push(at);
  return found;
}

/**
 * Starts plans on an element, which may be server-rendered or cloned from a template. A plan that
 * is already running is only moved to the site. `isLoaded` skips the check of whether a behavior
 * must wait for the HTML parser. Returns the site, with any scope that the plans have added.
 */
export function startPlans(site: Site, plans: Plan[], isLoaded?: boolean): Site {
  const { element } = site;
  for (const plan of plans) {
    // An earlier behavior may have replaced the element by a template.
    if (!isConnected(element)) break;
    const running = enhancementsOf(element, plan.definition.name);
    const earlier = running[0]?.plan;
    if (earlier) for (const enhancement of running) enhancement.moveTo(site);
    if (earlier?.text !== plan.text || earlier.enhanceOptions !== plan.enhanceOptions)
      startPlan(site, plan, running, isLoaded);
    if (plan.definition.statePriority)
      site = { ...site, context: withScope(element, site.context) };
  }
  return site;
}

function startPlan(site: Site, plan: Plan, running: Enhancement[], isLoaded?: boolean): void {
  const { element } = site;
  const { definition } = plan;
  const first = running[0];
  try {
    const options = compilePlan(plan);
    if (!first && !isLoaded && definition.isReady?.(element, options) === false)
      return void registry.unfinished.add(element);
    if (first && !replacePlan(running, plan)) return;
    if (definition.startDirectly) {
      const started = definition.startDirectly(site, plan, options);
      // A plan that starts nothing gets an idle controller, so that the plan is not started again
      // and the inspector lists it.
      if (!started.length) register(new Controller(site, plan));
      started.forEach(register);
    } else {
      const controller = (first ?? register(new Controller(site, plan))) as Controller;
      controller.start(definition.compile ? options : (unshared(options) ?? {}));
    }
    if (DEV) publish(PAGE_TOPICS, Topic.Configured, { element, plan });
  } catch (error) {
    // A running behavior keeps its earlier options, so that its rendered output is not lost. The
    // failed plan is recorded in any case, so that the error is reported only once.
    const failed = { ...plan, options: first?.plan.options };
    const recorded = enhancementsOf(element, definition.name);
    if (!recorded.length) recorded.push(register(new Controller(site, failed)));
    for (const enhancement of recorded) enhancement.plan = failed;
    if (DEV) publish(PAGE_TOPICS, Topic.Configured, { element, plan });
    recorded[0]!.report(error);
  }
}

/** Readies a running behavior for a new plan. Returns false if its plan keeps changing in a cycle. */
function replacePlan(running: Enhancement[], plan: Plan): boolean {
  const { element } = running[0]!;
  const { definition } = plan;
  for (const enhancement of running) enhancement.plan = plan;
  if (!mayRun(running[0]!, element)) return false;
  // A controller restarts by itself, whereas bindings and handlers are replaced by new ones.
  if (definition.startDirectly)
    releaseUnless(registry.live.get(element)!, (other) => other.definition !== definition);
  return true;
}

function register(enhancement: Enhancement): Enhancement {
  let last = registry.live.get(enhancement.element);
  while (last?.next) last = last.next;
  if (last) last.next = enhancement;
  else registry.live.set(enhancement.element, enhancement);
  return enhancement;
}

/** Releases the element's enhancements whose behavior is not among the plans. */
export function releaseOthers(element: Element, plans: Plan[]): void {
  const first = registry.live.get(element);
  if (first && !plans.length) releaseElement(first);
  else if (first) releaseUnless(first, ({ definition }) => includesDefinition(plans, definition));
}

function releaseUnless(first: Enhancement, isWanted: (plan: Plan) => boolean): void {
  const all = chainFrom(first);
  const unwanted = all.filter(({ plan }) => !isWanted(plan));
  if (!unwanted.length) return;
  if (unwanted.length === all.length) return releaseElement(first);
  registry.live.delete(first.element);
  for (const enhancement of all) enhancement.next = undefined;
  for (const enhancement of all) if (isWanted(enhancement.plan)) register(enhancement);
  for (const enhancement of unwanted) enhancement.release();
}

/** Releases all the enhancements of an element, given the first one. */
export function releaseElement(first: Enhancement): void {
  registry.live.delete(first.element);
  forgetMark(first.element);
  for (let at: Enhancement | undefined = first; at; at = at.next) at.release();
}
