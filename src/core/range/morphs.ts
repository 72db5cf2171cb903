import { attributeOf, isTemplate, native, parentOf } from '../dom/index.js';
import { oncePerBatch } from '../updates/index.js';
import { blocks, ranges } from '../ownership/index.js';
import type { Range } from './range.js';

/** A morph turns any node into any similar one, so every other range of the parent reads its markup again. */
export function rereadSiblings(range: Range): void {
  const parent = parentOf(range.template)!;
  oncePerBatch(parent, 'reread', () => {
    const siblings = [...native(parent).children]
      .flatMap((child) => (ranges.get(child) as Range | undefined) ?? [])
      .filter((sibling) => sibling !== range && sibling.count !== undefined);
    for (const sibling of siblings) sibling.count = undefined;
    for (const sibling of siblings) sibling.catchUp();
    return true;
  });
}

/** Whether markup has just been laid over the node's siblings, or those of an ancestor. */
export function isBeingMorphed(node: Node | undefined): boolean {
  const parent = node && parentOf(node);
  if (!parent) return false;
  return oncePerBatch(
    parent,
    'morphed',
    () => [...native(parent).children].some(wasRewritten) || isBeingMorphed(parent),
  );
}

/** True for a template with another count, and for a row that is a pattern element again. */
function wasRewritten(element: Element): boolean {
  const own = ranges.get(element) as Range | undefined;
  if (isTemplate(element)) return own?.count !== undefined && !own.isCurrent;
  const attribute = (blocks.get(element)?.range as Range | undefined)?.attribute;
  return !!attribute && attributeOf(element, attribute) !== null;
}
