import { earlierVersion, inBrowser, shared } from './base/index.js';
import { requestFlush } from './updates/index.js';
import type { Definition } from './behavior/index.js';
import {
  CLOAK,
  HIVE,
  type Override,
  addActivation,
  cloak,
  defineActivator,
  observe,
  outdateAllRoots,
  settings,
} from './registry/index.js';

/** The behaviors that another version runs in the document. Running them too would do everything twice. */
const leftToOthers = shared('leftToOthers', (): Record<string, Override> => ({}));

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
    if (earlierVersion && customElements.get(name)) leftToOthers[name] = { block: true };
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
  addActivation(document, { overrides: leftToOthers });
  retryWhenLoaded(document);
  defineActivator(HIVE);
}
