import { type TemplateResult, html } from 'lit-html';
import { isConnected, isElement, native, parentOrHostOf } from '../../core/dom/index.js';
import { behaviorsOn, outputOf } from '../../core/inspection/index.js';
import { labelOf } from './format.js';
import { bindingsOf } from './library.js';

/** Room for a caption above a box, in pixels. */
const CAPTION_HEIGHT = 20;

/** Boxes over the elements and their sources. They are drawn in the panel's root, not in the page. */
export function highlights(elements: Element[]): TemplateResult[] {
  const present = elements.filter(isConnected);
  const sources = present
    .flatMap(behaviorsOn)
    .flatMap(bindingsOf)
    .map((binding) => binding.nodes)
    .filter(([first]) => first && !present.includes(first as Element));
  const distinct = new Map(sources.map((nodes) => [nodes[0]!, nodes]));
  return [
    ...[...distinct.values()].map((nodes) => box('source', nodes)),
    ...present.map((element) => box('subject', [element, ...outputOf(element).listNodes()])),
  ];
}

/** Scrolls to the element or, if it takes no space, to its output or to what is around it. */
export function scrollTo(element: Element): void {
  const target = [element, ...outputOf(element).listNodes()].filter(isElement).find(hasBox);
  const shown = target ?? visibleAncestorOf(element);
  if (shown) native(shown).scrollIntoView({ block: 'start', inline: 'nearest' });
  // The top, since the panel may cover the middle; and a little way down, to show the caption.
  if (shown && native(shown).getBoundingClientRect().top < CAPTION_HEIGHT)
    scrollBy(0, -innerHeight / 8);
}

function box(role: 'subject' | 'source', nodes: Node[]): TemplateResult {
  const named = nodes.find(isElement);
  const own = boundsOf(nodes);
  const around = own ? undefined : visibleAncestorOf(nodes[0]!);
  const { left, top, width, height } = own ?? boundsOf(around ? [around] : []) ?? new DOMRect();
  const caption = `${role === 'source' ? 'source: ' : ''}${named ? labelOf(named) : 'text'}`;
  // The property, since a strict policy refuses the style attribute.
  return html`<div
    class="box ${role} ${own ? '' : 'around'} ${top < CAPTION_HEIGHT ? 'at-top' : ''}"
    .style=${`left:${left}px;top:${top}px;width:${width}px;height:${height}px`}
  >
    <span>${caption}${own ? '' : ' (not shown)'}</span>
  </div>`;
}

function boundsOf(nodes: Node[]): DOMRect | undefined {
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const rect of nodes.map(rectOf)) {
    if (!rect.width && !rect.height) continue;
    left = Math.min(left, rect.left);
    top = Math.min(top, rect.top);
    right = Math.max(right, rect.right);
    bottom = Math.max(bottom, rect.bottom);
  }
  return left === Infinity ? undefined : new DOMRect(left, top, right - left, bottom - top);
}

/** Text, and an element with `display: contents`, are measured by what they hold. */
function rectOf(node: Node): DOMRect {
  if (isElement(node) && hasBox(node)) return native(node).getBoundingClientRect();
  const range = new Range();
  range.selectNodeContents(node);
  return range.getBoundingClientRect();
}

function hasBox(element: Element): boolean {
  return native(element).getClientRects().length > 0;
}

function visibleAncestorOf(node: Node): Element | undefined {
  for (let at = parentOrHostOf(node); at; at = parentOrHostOf(at))
    if (isElement(at) && hasBox(at)) return at;
  return undefined;
}
