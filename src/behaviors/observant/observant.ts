import { isParsed, native } from '../../core/dom/index.js';
import { writeNatural } from '../../core/writer/index.js';
import type { BuiltIn, Link } from '../../core/registry/index.js';
import { compileLinks, forCopies, impliedLinks, readsOnlyNames } from './links.js';
import { expand } from './short-form.js';

export const observant: BuiltIn<Link[] | null> = {
  name: 'be-observant',
  alias: 'enh-by-be-observant',
  expand,
  compile: (value) => (value === undefined ? null : compileLinks(value)),
  // The parser would append the rest of a placeholder to text written now. A container need not wait for its end.
  isReady: (element, links) =>
    isParsed(element) ||
    (!!native(element).firstElementChild && !!links?.every(({ write }) => write !== writeNatural)),

  prepareCell: (element, links) =>
    links?.every(readsOnlyNames) ? links.map((link) => forCopies(element, link)) : undefined,
  connect(instance, links) {
    for (const link of links ?? impliedLinks(instance.element)) instance.show(link);
  },
};
