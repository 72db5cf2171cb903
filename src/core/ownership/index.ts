// This folder records which branch (of be-switched), row (of be-repeated) or scope each node
// belongs to. In the DOM, a template's output follows the template as its siblings, but this folder
// treats the output as if it were inside the template.
export {
  type Block,
  type BlockRange,
  announceDescendants,
  blockByNode,
  findBlock,
  hasItem,
  hiddenRangeAround,
  logicalParentOf,
  nodesOf,
  elementBranches,
  rangeByTemplate,
  rowOf,
  rowsAround,
} from './blocks.js';
export { Context, type Site, contextInside, contextOfBlock, siteOf, withScope } from './context.js';
export {
  forgetMark,
  fromSnapshot,
  hasLostMark,
  isMorphing,
  markForMorphs,
  unmark,
} from './marks.js';
export { type Area, indexBy, matchesIn } from './indexes.js';
export { type NameScope, type PersistentName, scopeAround, scopes } from './scopes.js';
