// From an element's attributes to plans. Each distinct text is compiled once.
import { getOrCreate, isPlainObject, shared } from '../base/index.js';
import { attributeOf, matches, native, tagOf } from '../dom/index.js';
import { MAX_LENGTH, parseAttribute } from '../config/index.js';
import type { Definition, Plan } from '../behavior/index.js';
import { type Rules, settings } from './rules.js';

/** By element and behavior: the options that `enhance` was given. */
export const scriptedOptions = shared(
  'scriptedOptions',
  () => new WeakMap<Element, Map<string, unknown>>(),
);

const cache = shared('compiled', () => ({
  byDefinition: new Map<Definition, Map<string, unknown>>(),
  length: 0,
}));

/** The behaviors that an element asks for, in the order to start them. `attributes` may leave out those that are not ours. */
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
  // An element that is repeated gives its scope to each of its copies, and has none itself.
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

/** Gives the plan its options, and returns them. It throws if they are bad. */
export function compilePlan(plan: Plan): unknown {
  const { definition, text, enhanceOptions } = plan;
  if (plan.options !== undefined) return plan.options;
  if (enhanceOptions !== undefined) return (plan.options = compileValue(definition, valueOf(plan)));
  // A page that keeps bringing new texts must not grow the cache without end.
  if (cache.length > MAX_LENGTH) {
    cache.byDefinition.clear();
    cache.length = 0;
  }
  const byText = getOrCreate(cache.byDefinition, definition, () => new Map());
  return (plan.options = getOrCreate(byText, text, () => {
    const options = compileValue(definition, parseAttribute(text, definition));
    cache.length += text.length;
    return options;
  }));
}

function compileValue(definition: Definition, value: unknown): unknown {
  return definition.compile ? definition.compile(value) : value;
}

/** The attribute's parsed value, with any options from script laid over it. */
export function valueOf({ definition, text, enhanceOptions }: Plan): unknown {
  return overlay(parseAttribute(text, definition), expandScripted(enhanceOptions, definition));
}

/** A script may give a short form in place of options. */
export function expandScripted(options: unknown, definition: Definition | undefined): unknown {
  return typeof options === 'string' && definition?.expand
    ? parseAttribute(options, definition)
    : options;
}

/** Two objects are merged into a new one. Any other later value replaces the earlier one. */
export function overlay(earlier: unknown, later: unknown): unknown {
  return isPlainObject(later)
    ? { ...(isPlainObject(earlier) && earlier), ...later }
    : (later ?? earlier);
}
