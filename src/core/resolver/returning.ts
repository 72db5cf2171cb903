// A binding leaves the server's content alone until it has a value. But an element that leaves the
// page and comes back shows what a binding wrote, so its new bindings must not wait for a value.
import { getOrCreate, shared } from '../base/index.js';
import type { ValuePlan } from './compile.js';

/** By element: the sources that have given it a value. */
const remembered = shared('returning', () => new WeakMap<Element, Set<string>>());

export function rememberValue(element: Element, plan: ValuePlan): void {
  getOrCreate(remembered, element, () => new Set()).add(sourceKeyOf(plan));
}

export function hadValueBefore(element: Element, plan: ValuePlan): boolean {
  return !!remembered.get(element)?.has(sourceKeyOf(plan));
}

/** The same binding may be compiled again, so plans are compared by their sources. */
export function sourceKeyOf(plan: ValuePlan): string {
  return (plan.key ??= plan.sources.map(({ from, query, path }) => [from, query, path]).join());
}
