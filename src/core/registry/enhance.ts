import { getOrCreate, sharedWeakMap } from '../base/index.js';
import { isElement } from '../dom/index.js';
import { behaviorName } from '../config/index.js';
import { expandScripted, mergeOptions, scriptedOptions } from './plans.js';
import { settings } from './rules.js';
import { scanElement } from './scanning.js';
import { checkOnEachMove } from './scripted-nodes.js';

/** Maps an element that was replaced by a `<template>` to that template. */
const replacementTemplates = sharedWeakMap<Element, Element>('templates');

/**
 * Applies a behavior to an element from a script. The options are merged over the options from the
 * attribute and from earlier calls.
 */
export function enhance(element: Element, name: string, options?: unknown): void {
  if (!isElement(element)) throw new TypeError('enhance needs an element');
  const target = replacementTemplates.get(element) ?? element;
  const byBehavior = getOrCreate(scriptedOptions, target, () => new Map());
  const behavior = behaviorName(name);
  byBehavior.set(behavior, mergeOptions(tryExpand(byBehavior.get(behavior), behavior), options));
  checkOnEachMove(target, () => scanElement(target));
}

/** Expands the short form of an earlier call into an object, so that options can be merged in. */
function tryExpand(options: unknown, behavior: string): unknown {
  try {
    return expandScripted(options, settings.definitions.get(behavior));
  } catch {
    // The invalid short form is reported when it is compiled, and the new options replace it.
    return options;
  }
}

/**
 * Redirects `enhance` from an element to the template that has replaced the element. Options that
 * the element already has for the named behavior are passed on too.
 */
export function forwardOptions(pattern: Element, template: Element, name: string): void {
  const byBehavior = scriptedOptions.get(pattern);
  replacementTemplates.set(pattern, template);
  if (byBehavior?.has(name)) enhance(template, name, byBehavior.get(name));
}
