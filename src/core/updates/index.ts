// This folder decides what to update, and when. The dependency graph marks every watcher that has
// read a changed value as stale. The scheduler then runs the stale ones in a microtask, outer
// elements first.
export {
  type Tracking,
  announceContents,
  announceToRawReaders,
  clone,
  asStoredIn,
  isReactive,
  postponedTracking,
  rawOf,
  copyMembers,
  trackContents,
  trackDeeply,
  trackMembers,
  trackings,
} from './contents.js';
export {
  Cause,
  Signal,
  Watcher,
  currentReader,
  setReader,
  watchOnce,
  withoutTracking,
} from './graph.js';
export { trackByListening } from './listening.js';
export {
  type Job,
  Turn,
  addCollector,
  afterFlush,
  beforeNextRound,
  flush,
  hasJobs,
  isWithinLimit,
  mayRun,
  oncePerBatch,
  requestFlush,
  rankAt,
  schedule,
  unschedule,
} from './scheduler.js';
export { isOneOfManyRemovals } from './removals.js';
