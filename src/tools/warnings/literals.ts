import { isElement, native, tagOf } from '../../core/dom/index.js';
import { From, type Source } from '../../core/expression/index.js';
import { hasProperty } from '../../core/watching/index.js';
import { findSource } from '../../core/resolver/index.js';
import type { Instance } from '../../core/registry/index.js';
import { givesValue } from '../diagnosis/literals.js';
import { reviewOf } from './review.js';
import { warn } from './warn.js';

export function reviewLiterals(instance: Instance): void {
  for (const { source, finding } of reviewOf(instance).suspects)
    if (!source || isThere(source, instance.element))
      warn(instance, finding.message, finding.suggestion);
}

function isThere(source: Source, reader: Element): boolean {
  const owner = findSource(reader, source);
  if (!isElement(owner)) return !!owner;
  const [name = ''] = source.path ?? [];
  return source.from === From.Host
    ? hasProperty(owner, name) && !(name in HTMLElement.prototype)
    : givesValue(source, tagOf(owner), !!native(owner).firstElementChild);
}
