// be-observant binds in one direction: it keeps an element's text, properties, attributes or
// classes up to date with the values of expressions.
import { isParsed, native } from '../../core/dom/index.js';
import { PAGE_TOPICS, Topic, subscribe } from '../../core/messages/index.js';
import { Binding } from '../../core/resolver/index.js';
import { naturalOutputFor, takesText } from '../../core/writer/index.js';
import { withConnect } from '../../core/registry/index.js';
import { type Entry, compileEntries, impliedEntries } from './entries.js';
import { unlockForRestoration } from './restoration.js';
import { expand } from './short-form.js';

/** The options are `null` for an empty attribute. */
export const observant = withConnect<Entry[] | null>({
  name: 'be-observant',
  alias: 'enh-by-be-observant',
  expand,
  compile: (value) => (value === undefined ? null : compileEntries(value)),

  // If text were written while the element is being parsed, the parser would append the rest of the
  // placeholder text to it. An element with child elements need not wait if every binding names a
  // target.
  isReady: (element, entries) =>
    isParsed(element) ||
    (!!native(element).firstElementChild && !!entries?.every(({ output }) => output)),

  prepareInTemplate(element, entries) {
    if (!entries?.some(({ output }) => !output)) return entries;
    // An empty text node is added to the template, because changing a text node is cheaper than
    // adding one to each copy, which the registry's `MutationObserver` would have to process.
    if (takesText(element) && !element.firstChild) element.append('');
    return entries.map((entry) => ({
      ...entry,
      output: entry.output ?? naturalOutputFor(element),
    }));
  },

  startDirectly: (site, plan, entries) =>
    (entries ?? impliedEntries(site)).map(
      ({ valuePlan, output = naturalOutputFor(site.element) }) =>
        new Binding(site, plan, valuePlan, output),
    ),
});

subscribe(PAGE_TOPICS, Topic.Restoring, unlockForRestoration);
