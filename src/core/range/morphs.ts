// This module handles morphs. A morphing library such as idiomorph patches the existing DOM to
// match new HTML, and may reuse the nodes of a range for unrelated content.
import { attributeOf, isTemplate, native, parentOf } from '../dom/index.js';
import { oncePerBatch } from '../updates/index.js';
import { blockByNode, hasLostMark, rangeByTemplate } from '../ownership/index.js';
import type { Plan } from '../behavior/index.js';
import type { Range } from './range.js';

/**
 * Makes the other ranges with the same parent adopt their output from the markup again, because a
 * morph may have turned any of the parent's children into any similar node.
 */
export function rereadSiblings(range: Range): void {
  const parent = parentOf(range.template)!;
  oncePerBatch(parent, 'reread', () => {
    const siblings = [...native(parent).children]
      .flatMap((child) => (rangeByTemplate.get(child) as Range | undefined) ?? [])
      .filter((sibling) => sibling !== range && sibling.count !== undefined);
    for (const sibling of siblings) sibling.count = undefined;
    for (const sibling of siblings) sibling.readoptIfChanged();
    return true;
  });
}

/**
 * Returns whether a morph has just reached a scope around the node, or has rewritten a sibling of the node
 * or of one of its ancestors.
 */
export function isBeingMorphed(node: Node | undefined): boolean {
  const parent = node && parentOf(node);
  if (!parent) return false;
  return oncePerBatch(
    parent,
    'morphed',
    () =>
      hasLostMark(parent) ||
      [...native(parent).children].some(wasRewritten) ||
      isBeingMorphed(parent),
  );
}

/**
 * Returns whether a morph has replaced a template by the element that the template was made from, such
 * as `<li be-repeated>`. The morph may have turned the template's output into what follows that.
 */
export function isSentAgain({ attribute, text }: Plan, output: Node | undefined): boolean {
  const siblings = output ? [...native(parentOf(output)!).children] : [];
  return siblings.some((one) => !isTemplate(one) && attributeOf(one, attribute!) === text);
}

/**
 * Returns true for a template whose `data-cnt` was changed from outside, and for a rendered element
 * that has been given its template's attribute, as when a row becomes `<li be-repeated>` again.
 */
function wasRewritten(element: Element): boolean {
  const own = rangeByTemplate.get(element) as Range | undefined;
  if (isTemplate(element)) return own?.count !== undefined && !own.matchesMarkup;
  const attribute = (blockByNode.get(element)?.range as Range | undefined)?.attribute;
  return !!attribute && attributeOf(element, attribute) !== null;
}
