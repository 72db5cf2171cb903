import { isBlank, isComment, isElement, isText, native, tagOf, windowOf } from '../dom/index.js';
import { nodesOf } from '../ownership/index.js';
import { registryOf } from '../watching/index.js';
import { CLOSE_MARKER, OPEN_MARKER } from './extent.js';
import { type Range, swapNode } from './range.js';

/**
 * Replaces an element with an HTML `<template>`. For a `<template>` inside SVG, whose children are
 * not inert, the children become the content. Any other element, such as `<li be-repeated>`,
 * becomes the content itself, and only `attribute` moves to the template.
 */
export function replaceByTemplate(
  element: Element,
  attribute: string | undefined,
): HTMLTemplateElement {
  const template = native(element).ownerDocument.createElement('template');
  const copy = native(template.content.ownerDocument.importNode(element, true));
  const isWrapper = tagOf(element) === 'template';
  for (const node of [...copy.attributes]) {
    if (isWrapper || node.name === attribute)
      template.setAttributeNode(copy.removeAttributeNode(node));
  }
  template.content.append(...(isWrapper ? copy.childNodes : [copy.getRootNode()]));
  swapNode(element, template);
  return template;
}

/**
 * Returns a function that clones a node for the document and the custom element registry of
 * `anchor`. `prepare` is called with the clone before its custom elements are upgraded, which may
 * add more elements.
 */
export function clonerFor(anchor: Element | ShadowRoot) {
  const registry = registryOf(anchor);
  const isScoped = registry !== windowOf(anchor).customElements;
  const { ownerDocument } = native(anchor);
  return (pattern: Node, prepare?: (copy: Node) => void): Node => {
    const copy = native(pattern).cloneNode(true);
    prepare?.(copy);
    // A template's elements have no custom element registry. `adoptNode` would give them the
    // document's, so a scoped registry is set first. WebKit gives none, so the document's is set
    // after.
    if (isScoped) registry.initialize(copy);
    ownerDocument.adoptNode(copy);
    if (!isScoped) registry.initialize?.(copy);
    registry.upgrade(copy);
    return copy;
  };
}

/** Encloses the content in marker comments if a count of elements cannot show where it ends. */
export function markIfNeeded(content: DocumentFragment): DocumentFragment {
  const nodes = [...content.childNodes];
  if (!nodes.some(isElement) || nodes.some((node) => isText(node) && !isBlank(node))) {
    content.prepend(new Comment(OPEN_MARKER));
    content.append(new Comment(CLOSE_MARKER));
  }
  return content;
}

export function isEmpty({ content }: HTMLTemplateElement): boolean {
  return [...content.childNodes].every((node) => isBlank(node) || isComment(node));
}

/**
 * If the template is empty, fills it with a copy of its first block. A server may send rendered
 * output after an empty template, and later copies are then made from that output.
 */
export function fillEmptyTemplate({ template, blocks }: Range): void {
  if (!blocks.length || !isEmpty(template)) return;
  const { content } = template;
  for (const node of nodesOf(blocks.slice(0, 1)))
    content.append(content.ownerDocument.importNode(node, true));
}
