// What to update, and when. The graph marks whatever has read a changed value as stale, and the
// scheduler runs stale work in a microtask, outer elements first.
export {
  type Tracking,
  announceContents,
  announceToRawReaders,
  clone,
  asStoredIn,
  isReactive,
  postponedTracking,
  rawOf,
  spread,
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
