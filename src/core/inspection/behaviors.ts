import { siteOf } from '../ownership/index.js';
import type { Path } from '../config/index.js';
import { type Enhancement, type Plan, chainFrom } from '../behavior/index.js';
import type { Binding, ValuePlan } from '../resolver/index.js';
import { enhancementsOf, registry, valueOf } from '../registry/index.js';
import type { Transform } from '../transform/index.js';
import { type BindingView, viewOfBinding } from './bindings.js';

/** One behavior on one element, as it was configured when the view was made. */
export interface BehaviorView {
  readonly element: Element;
  readonly name: string;
  /** The attribute's name, which is absent if only a script asked for the behavior. */
  readonly attribute: string | undefined;
  readonly text: string;
  /** The options that `enhance` has laid over the attribute's. */
  readonly enhanceOptions: unknown;
  readonly hasShortForm: boolean;
  /** Whether a hidden branch keeps the behavior from being updated now. */
  isPaused(): boolean;
  /** The bindings that it has now. Those of a transform, a row or a shared item are not among them. */
  listBindings(): BindingView[];
  /** Parses the options again, and throws if they cannot be parsed. */
  parseOptions(): unknown;
  /** Compiles the options again, and throws if they are bad. */
  compileOptions(): unknown;
}

/** The properties that tell a binding and a controller from other enhancements. */
interface Telltales {
  valuePlan: ValuePlan;
  owned: Enhancement[];
}

/** The compiled options of a behavior that has a transform. */
interface Transforming {
  transform: Transform;
}

export function enhancedElements(): Element[] {
  return [...registry.live.keys()];
}

export function behaviorsOn(element: Element): BehaviorView[] {
  const plans = chainFrom(registry.live.get(element)).map(({ plan }) => plan);
  const byDefinition = new Map(plans.map((plan) => [plan.definition, plan]));
  return [...byDefinition.values()].map((plan) => viewOfBehavior(element, plan));
}

export function behaviorOn(element: Element, name: string): BehaviorView | undefined {
  const [first] = enhancementsOf(element, name);
  return first && viewOfBehavior(element, first.plan);
}

/** The behavior that lists the binding as one of its own. */
export function behaviorWith(binding: Binding): BehaviorView | undefined {
  const { element, plan } = binding;
  const { name } = plan.definition;
  const isListed = bindingsAmong(enhancementsOf(element, name)).includes(binding);
  return isListed ? behaviorOn(element, name) : undefined;
}

export function viewOfBehavior(element: Element, plan: Plan): BehaviorView {
  const { definition, attribute, text, enhanceOptions } = plan;
  const running = () => enhancementsOf(element, definition.name);
  return {
    element,
    name: definition.name,
    attribute,
    text,
    enhanceOptions,
    hasShortForm: !!definition.expand,
    isPaused: () => !!(running()[0] ?? siteOf(element)).context.pausedBy,
    listBindings: () => bindingsAmong(running()).map(viewOfBinding),
    parseOptions: () => valueOf(plan),
    compileOptions: () => definition.compile?.(valueOf(plan)),
  };
}

/** The paths that a behavior's transform reads on each item. */
export function itemPathsOf({ element, name }: BehaviorView): readonly Path[] {
  const options = enhancementsOf(element, name)[0]?.plan.options as
    Partial<Transforming> | undefined;
  return options?.transform?.paths ?? [];
}

function bindingsAmong(enhancements: Enhancement[]): Binding[] {
  return enhancements.flatMap((one) => {
    // An `in` test would spell a property's name as text, which keeps the build from shortening it.
    const { valuePlan, owned = [] } = one as Enhancement & Partial<Telltales>;
    return valuePlan ? [one as Binding] : bindingsAmong(owned);
  });
}
