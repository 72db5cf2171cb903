import { getOrCreate } from '../../core/base/index.js';
import { describe } from '../../core/messages/index.js';
import type { Instance } from '../../core/registry/index.js';

const given = new WeakMap<Element, Set<string>>();

/** Logs a warning, unless the element has had the same one. */
export function warn({ element, definition }: Instance, message: string, suggestion: string): void {
  const earlier = getOrCreate(given, element, () => new Set());
  const key = `${definition.name} ${message}`;
  if (earlier.has(key)) return;
  earlier.add(key);
  console.warn(`${definition.name} on ${describe(element)}: ${message}. ${suggestion}`, element);
}
