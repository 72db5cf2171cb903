import { isParsed, native } from '../../core/dom/index.js';
import { Binding } from '../../core/resolver/index.js';
import { naturalOutputFor, takesText } from '../../core/writer/index.js';
import { withConnect } from '../../core/registry/index.js';
import { type Entry, compileEntries, impliedEntries } from './entries.js';
import { expand } from './short-form.js';

/** The options are `null` for an empty attribute. */
export const observant = withConnect<Entry[] | null>({
  name: 'be-observant',
  alias: 'enh-by-be-observant',
  expand,
  compile: (value) => (value === undefined ? null : compileEntries(value)),

  // The parser would append the rest of a placeholder to text written now. A container need not wait for its end.
  isReady: (element, entries) =>
    isParsed(element) ||
    (!!native(element).firstElementChild && !!entries?.every(({ output }) => output)),

  prepareInTemplate(element, entries) {
    if (!entries?.some(({ output }) => !output)) return entries;
    // Changing a text node costs less than adding one, which the registry would be told of.
    if (takesText(element) && !element.firstChild) element.append('');
    return entries.map(({ valuePlan, output = naturalOutputFor(element) }) => ({
      valuePlan,
      output,
    }));
  },

  start: (site, plan, entries) =>
    (entries ?? impliedEntries(site)).map(
      ({ valuePlan, output = naturalOutputFor(site.element) }) =>
        new Binding(site, plan, valuePlan, output),
    ),
});
