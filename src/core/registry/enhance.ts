import { getOrCreate, shared } from '../base/index.js';
import { isElement } from '../dom/index.js';
import { behaviorName } from '../config/index.js';
import { expandScripted, overlay, scriptedOptions } from './plans.js';
import { settings } from './rules.js';
import { scanElement } from './scanning.js';
import { checkOnEachMove } from './scripted-nodes.js';

/** The template that took the place of a pattern element. */
const templates = shared('templates', () => new WeakMap<Element, Element>());

/** Lays options from script over those of the attribute and of earlier calls. */
export function enhance(element: Element, name: string, options?: unknown): void {
  if (!isElement(element)) throw new TypeError('enhance needs an element');
  const target = templates.get(element) ?? element;
  const byBehavior = getOrCreate(scriptedOptions, target, () => new Map());
  const behavior = behaviorName(name);
  byBehavior.set(behavior, overlay(expanded(byBehavior.get(behavior), behavior), options));
  checkOnEachMove(target, () => scanElement(target));
}

/** An earlier call's short form, as options that later ones can be laid over. */
function expanded(options: unknown, behavior: string): unknown {
  try {
    return expandScripted(options, settings.definitions.get(behavior));
  } catch {
    // It has been reported, and is about to be replaced.
    return options;
  }
}

/** Passes a pattern element's options from script, present and future, to its template. */
export function forwardOptions(pattern: Element, template: Element, name: string): void {
  const byBehavior = scriptedOptions.get(pattern);
  templates.set(pattern, template);
  if (byBehavior?.has(name)) enhance(template, name, byBehavior.get(name));
}
