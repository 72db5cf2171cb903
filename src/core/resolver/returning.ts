// A binding leaves server-rendered content alone until the binding has a value. But an element that
// is removed and inserted again shows what an earlier binding wrote, so its new bindings must not
// wait for a value. This module remembers which bindings of an element have had one.
import { getOrCreate, sharedWeakMap } from '../base/index.js';
import type { ValuePlan } from './compile.js';

/** Maps each element to the source keys of its released bindings that had a value. */
const keysWithValue = sharedWeakMap<Element, Set<string>>('returning');

export function rememberValue(element: Element, plan: ValuePlan): void {
  getOrCreate(keysWithValue, element, () => new Set()).add(sourceKeyOf(plan));
}

export function hadValueBefore(element: Element, plan: ValuePlan): boolean {
  return !!keysWithValue.get(element)?.has(sourceKeyOf(plan));
}

/**
 * Returns a string that identifies a plan by its sources. Plans cannot be compared by identity,
 * because the same binding may be compiled again.
 */
export function sourceKeyOf(plan: ValuePlan): string {
  return (plan.key ??= plan.sources.map(({ from, query, path }) => [from, query, path]).join());
}
