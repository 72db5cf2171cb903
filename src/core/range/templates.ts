import { isBlank, isComment, isElement, isText, native, tagOf, windowOf } from '../dom/index.js';
import { nodesOf } from '../ownership/index.js';
import { registryOf } from '../watching/index.js';
import { CLOSE, OPEN } from './extent.js';
import { type Range, swapNode } from './range.js';

/**
 * Puts a real template in the place of an SVG `<template>`, whose children are live, or of an
 * element that is its own pattern.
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
 * Copies a pattern for the place of `anchor`. `prepare` sees the copy before its custom elements
 * upgrade, which is when they may add elements of their own.
 */
export function stamp<Pattern extends Node>(
  pattern: Pattern,
  anchor: Element | ShadowRoot,
  prepare?: (copy: Pattern) => void,
): Pattern {
  const copy = native(pattern).cloneNode(true) as Pattern;
  prepare?.(copy);
  const registry = registryOf(anchor);
  // A template's elements belong to no registry. Adoption would give them the page's, though not in WebKit.
  const isScoped = registry !== windowOf(anchor).customElements;
  if (isScoped) registry.initialize(copy);
  native(anchor).ownerDocument.adoptNode(copy);
  if (!isScoped) registry.initialize?.(copy);
  registry.upgrade(copy);
  return copy;
}

/** Encloses the content in markers if a count of elements would not tell where it ends. */
export function markIfNeeded(content: DocumentFragment): DocumentFragment {
  const nodes = [...content.childNodes];
  if (!nodes.some(isElement) || nodes.some((node) => isText(node) && !isBlank(node))) {
    content.prepend(new Comment(OPEN));
    content.append(new Comment(CLOSE));
  }
  return content;
}

export function isEmpty({ content }: HTMLTemplateElement): boolean {
  return [...content.childNodes].every((node) => isBlank(node) || isComment(node));
}

/** A server may send output with an empty template. The output is then the only pattern there is. */
export function keepAsPattern({ template, blocks }: Range): void {
  if (!isEmpty(template)) return;
  const { content } = template;
  for (const node of nodesOf(blocks.slice(0, 1)))
    content.append(content.ownerDocument.importNode(node, true));
}
