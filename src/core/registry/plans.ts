// This module turns an element's attributes into plans. A plan is a behavior's definition together
// with its attribute text and options. Each distinct text is compiled only once.
import { getOrCreate, isPlainObject, shared, sharedWeakMap } from '../base/index.js';
import { attributeOf, matches, native, tagOf } from '../dom/index.js';
import { parseAttribute } from '../config/index.js';
import type { Definition, Plan } from '../behavior/index.js';
import { type Rules, settings } from './rules.js';

/** Holds the options that were passed to `enhance`, by element and behavior name. */
export const scriptedOptions = sharedWeakMap<Element, Map<string, unknown>>('scriptedOptions');

/**
 * The cache of compiled options is emptied when its texts have this many characters. An entry takes
 * far more memory than its text, so each counts for `ENTRY_LENGTH` more.
 */
const MAX_CACHED_LENGTH = 200_000;
const ENTRY_LENGTH = 200;

const cache = shared('compiled', () => ({
  byDefinition: new Map<Definition, Map<string, unknown>>(),
  length: 0,
}));

/**
 * Returns a plan for each of the element's behaviors, in the order in which to start them. A caller
 * may pass `attributes` to skip attributes that belong to no behavior.
 */
export function plansOf(
  element: Element,
  rules: Rules,
  attributes = native(element).getAttributeNames(),
): Plan[] {
  const plans: Plan[] = [];
  const fromScript = scriptedOptions.get(element);
  for (const attribute of attributes) {
    const rule = rules.get(attribute);
    if (rule && (!rule.upgrade || matches(element, rule.upgrade)))
      addPlan(plans, rule.definition, fromScript, attribute, attributeOf(element, attribute)!);
  }
  if (fromScript)
    for (const name of fromScript.keys())
      addPlan(plans, settings.definitions.get(name), fromScript);
  if (plans.length < 2) return plans;
  // An element that will be turned into a template gets no scope. Each of its copies gets one.
  const isPattern =
    tagOf(element) !== 'template' &&
    plans.some(({ definition }) => definition.needsTemplate?.(element));
  return isPattern
    ? plans.filter((plan) => !statePriorityOf(plan))
    : plans.sort((one, other) => statePriorityOf(other) - statePriorityOf(one));
}

function addPlan(
  plans: Plan[],
  definition: Definition | undefined,
  fromScript: Map<string, unknown> | undefined,
  attribute?: string,
  text = '',
): void {
  if (!definition || includesDefinition(plans, definition)) return;
  const enhanceOptions = fromScript?.get(definition.name);
  plans.push({ definition, attribute, text, enhanceOptions, options: undefined });
}

export function statePriorityOf({ definition }: Plan): number {
  return definition.statePriority ?? 0;
}

export function includesDefinition(plans: Plan[], definition: Definition): boolean {
  return plans.some((plan) => plan.definition === definition);
}

/** Compiles the plan's options, stores them on the plan and returns them. Invalid options throw. */
export function compilePlan(plan: Plan): unknown {
  const { definition, text, enhanceOptions } = plan;
  if (plan.options !== undefined) return plan.options;
  if (enhanceOptions !== undefined) return (plan.options = compileValue(definition, valueOf(plan)));
  const byText = getOrCreate(cache.byDefinition, definition, () => new Map());
  return (plan.options = getOrCreate(byText, text, () => {
    const options = compileValue(definition, parseAttribute(text, definition));
    if (cache.length > MAX_CACHED_LENGTH) {
      for (const texts of cache.byDefinition.values()) texts.clear();
      cache.length = 0;
    }
    cache.length += text.length + ENTRY_LENGTH;
    return options;
  }));
}

function compileValue(definition: Definition, value: unknown): unknown {
  return definition.compile ? definition.compile(value) : value;
}

/** Returns the attribute's parsed value, with any options from `enhance` merged over it. */
export function valueOf({ definition, text, enhanceOptions }: Plan): unknown {
  return mergeOptions(parseAttribute(text, definition), expandScripted(enhanceOptions, definition));
}

/** Parses the options that were passed to `enhance`, if they are a string in the short form. */
export function expandScripted(options: unknown, definition: Definition | undefined): unknown {
  return typeof options === 'string' && definition?.expand
    ? parseAttribute(options, definition)
    : options;
}

/**
 * Merges two plain objects into a new one. Any other later value replaces the earlier value, unless
 * the later value is `null` or `undefined`.
 */
export function mergeOptions(earlier: unknown, later: unknown): unknown {
  return isPlainObject(later)
    ? { ...(isPlainObject(earlier) && earlier), ...later }
    : (later ?? earlier);
}
