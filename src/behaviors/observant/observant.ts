import { isParsed, native } from '../../core/dom/index.js';
import type { BuiltIn } from '../../core/registry/index.js';
import { type Link, compileLinks, impliedLinks } from './links.js';
import { expand } from './short-form.js';

export const observant: BuiltIn<Link[] | null> = {
  name: 'be-observant',
  alias: 'enh-by-be-observant',
  expand,
  compile: (value) => (value === undefined ? null : compileLinks(value)),
  // The parser would append the rest of a placeholder to text written now. A container need not wait for its end.
  isReady: (element) => isParsed(element) || !!native(element).firstElementChild,

  connect(instance, links) {
    for (const { binding, write } of links ?? impliedLinks(instance.element))
      instance.show(binding, write);
  },
};
