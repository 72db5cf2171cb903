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

  // Changing a text node costs less than adding one, which the registry would be told of.
  prepareInTemplate(element, entries) {
    const writesText = entries?.some(({ output }) => !output) && takesText(element);
    if (writesText && !element.firstChild) element.append('');
  },

  start: (site, plan, entries) =>
    (entries ?? impliedEntries(site)).map(
      ({ valuePlan, output = naturalOutputFor(site.element) }) =>
        new Binding(site, plan, valuePlan, output),
    ),
});
