import { earlierVersion, inBrowser, shared } from './base/index.js';
import { PAGE_TOPICS, Topic, subscribe } from './messages/index.js';
import { requestFlush } from './updates/index.js';
import type { Definition } from './behavior/index.js';
import {
  CLOAK,
  HIVE,
  type Override,
  addActivation,
  cloak,
  defineActivator,
  listenToHtmx,
  observe,
  outdateAllRoots,
  refreshAll,
  settings,
} from './registry/index.js';

/**
 * Blocks the behaviors that an earlier-loaded version of the library already runs in the document.
 * Running them in this version too would do everything twice.
 */
const runByEarlierVersion = shared('leftToOthers', (): Record<string, Override> => ({}));

/** Adds a behavior. A second definition of a name is ignored, so loading a script twice is safe. */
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
    if (earlierVersion && customElements.get(name)) runByEarlierVersion[name] = { block: true };
    defineActivator(name);
    outdateAllRoots();
  }
  return definition;
}

/**
 * Requests a flush at each stage of the document's loading, so that elements which the HTML parser
 * had not finished are looked at again.
 */
export function retryWhenLoaded(page: Document): void {
  for (const type of ['readystatechange', 'DOMContentLoaded']) page.addEventListener(type, retry);
}

function retry(): void {
  void requestFlush();
}

if (inBrowser && !settings.definitions.has(CLOAK)) {
  settings.definitions.set(CLOAK, cloak);
  observe(document);
  addActivation(document, { overrides: runByEarlierVersion });
  retryWhenLoaded(document);
  defineActivator(HIVE);
  listenToHtmx();
  // The data wins over what the browser has restored to a control that only shows a value.
  subscribe(PAGE_TOPICS, Topic.Restored, (page: Document) => refreshAll([page]));
}
