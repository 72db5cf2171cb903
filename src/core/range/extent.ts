import { attributeOf, isComment, isElement, isParsed, nextOf, parentOf } from '../base/dom.js';
import { COUNT } from '../registry/mutations.js';

/** `data-cnt` counts elements, so output with text at its top level stands between these comments. */
export const OPEN = 'bk';
export const CLOSE = '/bk';

/** How a node changes the depth of markers: 1 for an opening one, -1 for a closing one. */
export function depthChange(node: Node | null): number {
  return isComment(node) ? Number(node.data === OPEN) - Number(node.data === CLOSE) : 0;
}

/** `NaN` when the count is not a whole number. */
export function countOf(template: Element): number {
  const text = attributeOf(template, COUNT) ?? '0';
  return /^\s*\d+\s*$/.test(text) ? Number(text) : NaN;
}

/** The nodes that markup gives to a template, or `undefined` if its parent does not hold them all. */
export function readExtent(template: Element): ChildNode[] | undefined {
  const nodes: ChildNode[] = [];
  if (attributeOf(template, COUNT) === null) return nodes;
  let remaining = countOf(template);
  let depth = 0;
  for (
    let node = nextOf(template);
    remaining > 0 || depth > 0 || depthChange(node) > 0;
    node = nextOf(node)
  ) {
    if (!node) return undefined;
    nodes.push(node);
    if (isElement(node)) remaining--;
    depth += depthChange(node);
  }
  return isNaN(remaining) ? undefined : nodes;
}

/** False while the parser may still add to the template or to the elements that it counts. */
export function hasArrived(template: Element): boolean {
  if (isParsed(parentOf(template)!)) return true;
  const nodes = readExtent(template);
  return !!nodes && isParsed(nodes.at(-1) ?? template);
}
