// Which branch, row or scope each node belongs to. A template's output stands beside it in the
// page, but everything here treats it as inside.
export {
  type Block,
  type Owner,
  type Reshaping,
  announceDescendants,
  blocks,
  depthOf,
  findBlock,
  hasItem,
  hiddenRangeAround,
  isPaused,
  logicalParentOf,
  nodesOf,
  ownBlocks,
  pausedRangeAround,
  ranges,
  rowOf,
  rowsAround,
} from './blocks.js';
export { type Area, indexBy, matchesIn } from './indexes.js';
export { type NameScope, scopeAround, scopes } from './scopes.js';
