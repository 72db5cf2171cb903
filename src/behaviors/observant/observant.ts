import { isParsed, native } from '../../core/dom/index.js';
import { naturalProperty } from '../../core/resolver/index.js';
import { writeNatural } from '../../core/writer/index.js';
import type { BuiltIn, Link } from '../../core/registry/index.js';
import { compileLinks, impliedLinks } from './links.js';
import { expand } from './short-form.js';

export const observant: BuiltIn<Link[] | null> = {
  name: 'be-observant',
  alias: 'enh-by-be-observant',
  expand,
  compile: (value) => (value === undefined ? null : compileLinks(value)),
  // The parser would append the rest of a placeholder to text written now. A container need not wait for its end.
  isReady: (element) => isParsed(element) || !!native(element).firstElementChild,

  // Changing a text costs less than adding one, which the registry would hear of.
  prepareCell(element, links) {
    const takesText =
      naturalProperty(element) === 'textContent' &&
      links?.some(({ write }) => write === writeNatural);
    if (takesText && !native(element).firstChild) native(element).append('');
  },
  connect(instance, links) {
    for (const link of links ?? impliedLinks(instance.element)) instance.show(link);
  },
};
