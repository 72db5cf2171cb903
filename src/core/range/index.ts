// This folder manages the output of a `<template>`: the sibling nodes after it that be-switched or
// be-repeated has rendered. These nodes are the template's range. Their number is recorded in the
// markup, as `data-cnt`, so the same code can adopt a server-rendered page, a saved snapshot of the
// page, and a page that a morphing library such as idiomorph has patched.
export { claimRange } from './claim.js';
export {
  type Copy,
  type Position,
  type TemplatePlan,
  copierFor,
  elementAt,
  planTemplate,
  positionsOf,
  startCopies,
} from './copying.js';
export {
  CLOSE_MARKER,
  OPEN_MARKER,
  countOf,
  depthChange,
  isOutputParsed,
  isRowHeader,
  readExtent,
} from './extent.js';
export { HIDDEN_OUTPUT, Range, assignNodes, swapNode, withoutNestedOutput } from './range.js';
export { Region, isFromServer } from './region.js';
export { fillEmptyTemplate, replaceByTemplate, clonerFor } from './templates.js';
