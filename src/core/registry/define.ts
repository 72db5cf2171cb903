import { requestFlush } from '../base/scheduler.js';
import { inBrowser } from '../base/shared.js';
import { HIVE, defineActivator } from './activators.js';
import { cloak } from './cloak.js';
import type { Definition } from './definition.js';
import { observe } from './mutations.js';
import { addActivation, outdateAllRoots } from './roots.js';
import { CLOAK, settings } from './rules.js';

/** Adds a behavior. A name that is taken keeps its first definition, so loading twice does no harm. */
export function define<Options>(definition: Definition<Options>): Definition<Options> {
  const { name } = definition;
  if (
    !/^be-(?!(hive|ignore|cloak)$)[a-z][a-z\d-]*$/.test(name) ||
    typeof definition.connect !== 'function'
  ) {
    throw new TypeError('A definition needs a free name like "be-thing" and a connect function');
  }
  if (inBrowser && !settings.definitions.has(name)) {
    settings.definitions.set(name, definition);
    defineActivator(name);
    outdateAllRoots();
  }
  return definition;
}

/** Looks again at the elements that were unfinished, as the page finishes loading. */
export function retryWhenLoaded(page: Document): void {
  for (const type of ['readystatechange', 'DOMContentLoaded']) page.addEventListener(type, retry);
}

function retry(): void {
  void requestFlush();
}

if (inBrowser && !settings.definitions.has(CLOAK)) {
  settings.definitions.set(CLOAK, cloak);
  observe(document);
  addActivation(document, {});
  retryWhenLoaded(document);
  defineActivator(HIVE);
}
