// This module reads from the markup which nodes are a template's output (its extent). The attribute
// `data-cnt` on the template says how many of the following sibling elements belong to it.
import {
  attributeOf,
  isBlank,
  isComment,
  isElement,
  isParsed,
  isTemplate,
  native,
  nextOf,
  parentOf,
} from '../dom/index.js';
import { oncePerBatch } from '../updates/index.js';
import { rangeByTemplate } from '../ownership/index.js';
import { COUNT } from '../registry/index.js';

/**
 * `data-cnt` counts only elements, so output with top-level text is enclosed in the marker comments
 * `<!--bk-->` and `<!--/bk-->`.
 */
export const OPEN_MARKER = 'bk';
export const CLOSE_MARKER = '/bk';

/** Returns 1 for an opening marker comment, -1 for a closing one, and 0 for any other node. */
export function depthChange(node: Node | null): number {
  return isComment(node)
    ? Number(node.data === OPEN_MARKER) - Number(node.data === CLOSE_MARKER)
    : 0;
}

/**
 * Returns whether the node is a row header: the `<template data-idx data-cnt>` that the original
 * be-repeated package puts before each server-rendered row.
 */
export function isRowHeader(node: Node | null | undefined): node is HTMLTemplateElement {
  return !!node && isTemplate(node) && node.hasAttribute('data-idx');
}

export function hasCount(node: Node): node is HTMLTemplateElement {
  return isTemplate(node) && node.hasAttribute(COUNT) && !isRowHeader(node);
}

/** Returns the value of `data-cnt`: 0 if it is absent, and `NaN` if it is not a whole number. */
export function countOf(template: Element): number {
  const text = attributeOf(template, COUNT) ?? '0';
  return /^\s*\d+\s*$/.test(text) ? Number(text) : NaN;
}

/**
 * Returns the nodes that the markup assigns to a template. Returns `undefined` if the count is
 * invalid, or if the siblings end before the count or a marker is complete.
 */
export function readExtent(template: Element): ChildNode[] | undefined {
  const nodes: ChildNode[] = [];
  if (attributeOf(template, COUNT) === null) return nodes;
  let remaining = countOf(template);
  let depth = 0;
  for (
    let node = nextOf(template);
    remaining > 0 || depth > 0 || isAtOpeningMarker(node);
    node = nextOf(node)
  ) {
    if (!node) return undefined;
    nodes.push(node);
    if (isElement(node)) remaining--;
    depth += depthChange(node);
  }
  return isNaN(remaining) ? undefined : nodes;
}

function isAtOpeningMarker(node: Node | null): boolean {
  return depthChange(node && isBlank(node) ? nextOf(node) : node) > 0;
}

/**
 * Returns false while the HTML parser may still add to the template, to the elements that it
 * counts, or to those that an earlier template counts. Rendering among those elements would make
 * the count wrong.
 */
export function isOutputParsed(template: Element): boolean {
  const parent = parentOf(template)!;
  if (isParsed(parent)) return true;
  const waiting = oncePerBatch(parent, 'waiting', () => {
    const children = [...native(parent).children];
    const first = children.findIndex(
      (child) => hasCount(child) && !rangeByTemplate.has(child) && !isComplete(child),
    );
    return new Set(first < 0 ? [] : children.slice(first));
  });
  return !waiting.has(template) && isComplete(template);
}

function isComplete(template: Element): boolean {
  const nodes = readExtent(template);
  return !!nodes && isParsed(nodes.at(-1) ?? template);
}
