// This module takes over rows that are already in the markup, such as server-rendered ones.
import { attributeOf, isElement, isTemplate, native } from '../../core/dom/index.js';
import { fail } from '../../core/messages/index.js';
import { COUNT } from '../../core/registry/index.js';
import {
  type Range,
  assignNodes,
  countOf,
  depthChange,
  isRowHeader,
  fillEmptyTemplate,
  readExtent,
} from '../../core/range/index.js';
import { Row } from './row.js';

/**
 * Supports the markup of the original be-repeated package, in which each row begins with a header,
 * `<template data-idx data-cnt>`, whose count includes the header itself. This function writes the
 * sum of those counts to the list's template.
 */
export function countHeadedRows(template: HTMLTemplateElement): void {
  let next = template.nextElementSibling;
  if (attributeOf(template, COUNT) !== null || !isRowHeader(next)) return;
  let total = 0;
  while (isRowHeader(next)) {
    const count = countOf(next);
    if (!count) fail('bad-count', `${COUNT} on a row's <template data-idx> must be 1 or more`);
    for (let step = 0; step < count; step++) {
      if (!next)
        fail(
          'bad-count',
          `${COUNT} on a row's <template data-idx> is more than the elements that follow`,
        );
      next = native<Element>(next).nextElementSibling;
    }
    total += count;
  }
  template.setAttribute(COUNT, String(total));
}

export function countElements(nodes: Node[]): number {
  return nodes.filter((node) => isElement(node) && !isRowHeader(node)).length;
}

/** Returns the number of top-level elements in a row, without the output of nested templates. */
export function elementsPerRow({ content }: HTMLTemplateElement): number {
  const nested = new Set(
    [...content.children].filter(isTemplate).flatMap((inner) => readExtent(inner) ?? []),
  );
  return countElements([...content.childNodes].filter((node) => !nested.has(node)));
}

/**
 * Divides the adopted nodes into rows. Marker comments and row headers show where a row begins.
 * Without them, each row gets as many elements as the template has.
 */
export function splitIntoRows(range: Range): void {
  const nodes = range.blocks[0]?.nodes ?? [];
  const groups: ChildNode[][] = [];
  const first = nodes.find(isElement);
  const size =
    first && (elementsPerRow(range.template) || (isRowHeader(first) ? countOf(first) - 1 : 1));
  let depth = 0;
  let elements = 0;
  let wasClosed = false;
  for (const node of nodes) {
    const opens = depthChange(node) > 0 || isRowHeader(node);
    const startsRow =
      !depth &&
      (opens ? elements > 0 || wasClosed : isElement(node) && (wasClosed || elements === size));
    if (startsRow || !groups.length) {
      groups.push([]);
      elements = 0;
      wasClosed = false;
    }
    groups.at(-1)!.push(node);
    elements += countElements([node]);
    depth += depthChange(node);
    wasClosed ||= !depth && depthChange(node) < 0;
  }
  range.blocks = groups.map((group) => {
    const row = new Row(range);
    assignNodes(row, group);
    return row;
  });
  range.holdsRows = true;
  range.rescan();
  fillEmptyTemplate(range);
}
