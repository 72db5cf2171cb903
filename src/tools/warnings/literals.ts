import { native, tagOf } from '../../core/dom/index.js';
import { From, type Source } from '../../core/expression/index.js';
import { type BehaviorView, hasProperty, lookUp } from '../../core/inspection/index.js';
import { givesValue } from '../diagnosis/literals.js';
import { reviewOf } from './review.js';
import { warn } from './warn.js';

export function reviewLiterals(behavior: BehaviorView): void {
  for (const { source, finding } of reviewOf(behavior).suspects)
    if (!source || isThere(source, behavior.element))
      warn(behavior, finding.message, finding.suggestion);
}

function isThere(source: Source, reader: Element): boolean {
  const { element: owner, isFound } = lookUp(reader, source);
  if (!owner) return isFound;
  const [name = ''] = source.path ?? [];
  return source.from === From.Declared
    ? hasProperty(owner, name) && !(name in HTMLElement.prototype)
    : givesValue(source, tagOf(owner), !!native(owner).firstElementChild);
}
