// What to update, and when. The graph marks whatever has read a changed value as stale, and the
// scheduler runs stale work in a microtask, outer elements first.
export {
  type Tracking,
  announceContents,
  announceToRawReaders,
  clone,
  formIn,
  isReactive,
  postponed,
  rawOf,
  spread,
  trackContents,
  trackDeeply,
  trackMembers,
  trackings,
} from './contents.js';
export { Cause, Signal, Watcher, isReading, readFor, watchOnce, withoutTracking } from './graph.js';
export {
  type Job,
  addCollector,
  afterFlush,
  beforeNextRound,
  flush,
  hasJobs,
  mayRun,
  oncePerRound,
  requestFlush,
  runsOf,
  schedule,
  unschedule,
} from './scheduler.js';
