import { drain, getOrCreate, shared } from '../base/index.js';
import { Fault } from '../messages/index.js';

export interface Job {
  /** Lower ranks run first. */
  rank(): number;
  run(): void;
  /** Called in place of `run` when the job is caught in a cycle. */
  giveUp?(): void;
  report(error: unknown): void;
}

/** Gathers what has happened since the last round, and tells whether anything had. */
type Collector = () => boolean;

const MAX_ROUNDS = 100;

const state = shared('scheduler', () => ({
  waiting: new Set<Job>(),
  collectors: new Map<string, Collector>(),
  beforeRound: new Set<() => void>(),
  afterFlush: new Set<() => void>(),
  runs: new Map<object, number>(),
  memo: undefined as Map<object, Map<string, unknown>> | undefined,
  flushing: undefined as Promise<void> | undefined,
}));

/** Asks for a flush in a microtask, and returns a promise for its end. */
export function requestFlush(): Promise<void> {
  return (state.flushing ??= Promise.resolve().then(flush));
}

export function schedule(job: Job): void {
  state.waiting.add(job);
  void requestFlush();
}

export function hasJobs(): boolean {
  return state.waiting.size > 0;
}

/** Takes a job off the queue, and tells whether it was on it. */
export function unschedule(job: Job): boolean {
  return state.waiting.delete(job);
}

/** Runs a callback once, ahead of the next round of jobs. */
export function beforeNextRound(callback: () => void): void {
  state.beforeRound.add(callback);
  void requestFlush();
}

/** Runs a callback once, when no job is left. */
export function afterFlush(callback: () => void): void {
  state.afterFlush.add(callback);
  void requestFlush();
}

/** The name keeps a second copy of the library from adding the same collector again. */
export function addCollector(name: string, collector: Collector): void {
  getOrCreate(state.collectors, name, () => collector);
}

/** Remembers a search for the rest of the round, so that siblings share its cost. */
export function oncePerRound<Result>(scope: object, key: string, search: () => Result): Result {
  if (!state.memo) return search();
  const results = getOrCreate(state.memo, scope, () => new Map());
  return getOrCreate(results, key, search) as Result;
}

/** How often the job has run in this flush. */
export function runsOf(job: Job): number {
  return state.runs.get(job) ?? 0;
}

/** Counts a run of the job. Rounds are counted per job, so a long chain is not taken for a cycle. */
export function mayRun(job: Job, counts = state.runs, limit = MAX_ROUNDS): boolean {
  const runs = (counts.get(job) ?? 0) + 1;
  counts.set(job, runs);
  if (runs === limit + 1) {
    job.report(new Fault('limit', `an update cycle has not settled in ${limit} rounds`));
  }
  return runs <= limit;
}

/** Lands all pending work now. Only for a caller that is a microtask of its own. */
export function flush(): void {
  try {
    while (runRound() || runAll(state.afterFlush));
  } finally {
    state.runs.clear();
    state.memo = state.flushing = undefined;
  }
}

function runRound(): boolean {
  state.memo = new Map();
  let busy = runAll(state.beforeRound);
  for (const collect of state.collectors.values()) busy = collect() || busy;
  const ranked = [...state.waiting].map((job) => [job.rank(), job] as const);
  for (const [, job] of ranked.sort(([first], [second]) => first - second)) {
    if (!unschedule(job)) continue;
    if (mayRun(job)) job.run();
    else job.giveUp?.();
  }
  return busy || ranked.length > 0;
}

function runAll(callbacks: Set<() => void>): boolean {
  const due = drain(callbacks);
  for (const callback of due) callback();
  return due.length > 0;
}
