// The nodes that a template owns. All that is known of them is also written in markup, so a
// server's page, a snapshot and a morph are one case.
export { claimRange } from './claim.js';
export {
  type Copy,
  type Position,
  type TemplatePlan,
  copyTemplate,
  elementAt,
  planTemplate,
  positionsOf,
  startCopies,
} from './copying.js';
export {
  CLOSE,
  OPEN,
  countOf,
  depthChange,
  hasArrived,
  isRowHeader,
  readExtent,
} from './extent.js';
export { HIDDEN, Range, assignNodes, swapNode, withoutNestedOutput } from './range.js';
export { Region } from './region.js';
export { keepAsPattern, replaceByTemplate, stamp } from './templates.js';
