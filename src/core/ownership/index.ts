// Which branch, row or scope each node belongs to. A template's output stands beside it in the
// page, but everything here treats it as inside.
export {
  type Block,
  type BlockRange,
  announceDescendants,
  blocks,
  findBlock,
  hasItem,
  hiddenRangeAround,
  logicalParentOf,
  nodesOf,
  ownBlocks,
  ranges,
  rowOf,
  rowsAround,
} from './blocks.js';
export { Context, type Site, contextInside, contextOfBlock, siteOf, withScope } from './context.js';
export { forgetMark, hasLostMark, isMorphing, markForMorphs, unmark } from './marks.js';
export { type Area, indexBy, matchesIn } from './indexes.js';
export { type NameScope, scopeAround, scopes } from './scopes.js';
