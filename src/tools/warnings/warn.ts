import { getOrCreate } from '../../core/base/index.js';
import { describeElement } from '../../core/messages/index.js';
import type { BehaviorView } from '../../core/inspection/index.js';

const given = new WeakMap<Element, Set<string>>();

export function warn({ element, name }: BehaviorView, message: string, suggestion: string): void {
  warnAt(element, name, message, suggestion);
}

/** Logs a warning about an attribute, unless the element has had the same one. */
export function warnAt(
  element: Element,
  subject: string,
  message: string,
  suggestion: string,
): void {
  const earlier = getOrCreate(given, element, () => new Set());
  const key = `${subject} ${message}`;
  if (earlier.has(key)) return;
  earlier.add(key);
  console.warn(`${subject} on ${describeElement(element)}: ${message}. ${suggestion}`, element);
}
