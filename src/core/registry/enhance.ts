import { getOrCreate, shared } from '../base/index.js';
import { isElement } from '../dom/index.js';
import { behaviorName } from '../config/index.js';
import { overlay, registry } from './instances.js';
import { inspect } from './roots.js';
import { track } from './tracked.js';

/** The template that took the place of a pattern element. */
const standIns = shared('standIns', () => new WeakMap<Element, Element>());

/**
 * Attaches a behavior to an element, or changes its options. They are laid over those of the
 * attribute and of earlier calls, and may hold real objects.
 */
export function enhance(element: Element, name: string, options?: unknown): void {
  if (!isElement(element)) throw new TypeError('enhance needs an element');
  const target = standIns.get(element) ?? element;
  const byBehavior = getOrCreate(registry.scriptedOptions, target, () => new Map());
  const behavior = behaviorName(name);
  byBehavior.set(behavior, overlay(byBehavior.get(behavior), options));
  track(target, () => inspect(target));
}

/** Passes a pattern element's options from script, present and future, to its template. */
export function forwardOptions(pattern: Element, template: Element, name: string): void {
  const byBehavior = registry.scriptedOptions.get(pattern);
  standIns.set(pattern, template);
  if (byBehavior?.has(name)) enhance(template, name, byBehavior.get(name));
}
