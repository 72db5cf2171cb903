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
import { ranges } from '../ownership/index.js';
import { COUNT } from '../registry/index.js';

/** `data-cnt` counts elements, so output with text at its top level stands between these comments. */
export const OPEN = 'bk';
export const CLOSE = '/bk';

/** How a node changes the depth of markers: 1 for an opening one, -1 for a closing one. */
export function depthChange(node: Node | null): number {
  return isComment(node) ? Number(node.data === OPEN) - Number(node.data === CLOSE) : 0;
}

/** The original packages put a `<template data-idx data-cnt>` before each server-rendered row. */
export function isRowHeader(node: Node | null | undefined): node is HTMLTemplateElement {
  return !!node && isTemplate(node) && node.hasAttribute('data-idx');
}

export function hasCount(node: Node): node is HTMLTemplateElement {
  return isTemplate(node) && node.hasAttribute(COUNT) && !isRowHeader(node);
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
    remaining > 0 || depth > 0 || opensNext(node);
    node = nextOf(node)
  ) {
    if (!node) return undefined;
    nodes.push(node);
    if (isElement(node)) remaining--;
    depth += depthChange(node);
  }
  return isNaN(remaining) ? undefined : nodes;
}

function opensNext(node: Node | null): boolean {
  return depthChange(node && isBlank(node) ? nextOf(node) : node) > 0;
}

/**
 * False while the parser may still add to the template, to the elements that it counts, or to an
 * earlier template's. Output added in the middle of those would put their count off.
 */
export function hasArrived(template: Element): boolean {
  const parent = parentOf(template)!;
  if (isParsed(parent)) return true;
  const waiting = oncePerBatch(parent, 'waiting', () => {
    const children = [...native(parent).children];
    const first = children.findIndex(
      (child) => hasCount(child) && !ranges.has(child) && !isComplete(child),
    );
    return new Set(first < 0 ? [] : children.slice(first));
  });
  return !waiting.has(template) && isComplete(template);
}

function isComplete(template: Element): boolean {
  const nodes = readExtent(template);
  return !!nodes && isParsed(nodes.at(-1) ?? template);
}
