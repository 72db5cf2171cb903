// This module is the queue of updates. A flush runs in a microtask, and consists of rounds that
// repeat until no work is left. Each round first collects the changes to the DOM, and then runs the
// queued jobs in order of rank. The jobs of one rank in one round are a batch.
import { drain, getOrCreate, shared } from '../base/index.js';
import { Fault } from '../messages/index.js';

export interface Job {
  /** Lower ranks run first. `rankAt` gives the rank for a depth in the page. */
  readonly rank: number;
  /** The rank at which the job is queued, or 0 if it is not. Only the scheduler sets this. */
  queuedAt: number;
  run(): void;
  /** Called in place of `run` when the job is caught in a cycle. */
  giveUp?(): void;
  report(error: unknown): void;
}

/** Orders the jobs of elements that have the same depth. */
export const enum Turn {
  Early = -1,
  Normal,
  Late,
}

/**
 * Returns the rank for a depth in the DOM. Outer elements run first, so that a branch is hidden
 * before the bindings inside it read a value that is gone.
 */
export function rankAt(depth: number, turn = Turn.Normal): number {
  return depth * 3 + turn;
}

/** Processes the changes since the last round, and returns whether there were any. */
type Collector = () => boolean;

const MAX_RUNS = 100;
/**
 * Runs are not counted during this many rounds, within which nearly every flush ends. A job runs at
 * most once per round, so later counts start from this number.
 */
const UNCOUNTED_ROUNDS = 3;

const state = shared('scheduler', () => ({
  queues: new Map<number, Job[]>(),
  collectors: new Map<string, Collector>(),
  beforeRound: new Set<() => void>(),
  afterFlush: new Set<() => void>(),
  rounds: 0,
  runs: new Map<object, number>(),
  cache: undefined as Map<object, Map<string, unknown>> | undefined,
  flushing: undefined as Promise<void> | undefined,
}));

/** Asks for a flush in a microtask, and returns a promise for its end. */
export function requestFlush(): Promise<void> {
  return (state.flushing ??= Promise.resolve().then(flush));
}

/**
 * Queues a job. If it ranks after the running job, as the bindings of a new row do, it runs in the
 * current round.
 */
export function schedule(job: Job): void {
  const { rank } = job;
  if (job.queuedAt === rank) return;
  job.queuedAt = rank;
  const queue = state.queues.get(rank);
  if (queue) queue.push(job);
  else {
    state.queues.set(rank, [job]);
    void requestFlush();
  }
}

export function unschedule(job: Job): void {
  job.queuedAt = 0;
}

export function hasJobs(): boolean {
  return state.queues.size > 0;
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

/**
 * Adds a function that runs at the start of each round. The name prevents a second copy of the
 * library from adding the same collector again.
 */
export function addCollector(name: string, collector: Collector): void {
  getOrCreate(state.collectors, name, () => collector);
}

/**
 * Caches the result of a search for the current batch, so that sibling elements share its cost.
 * Outside a flush, nothing is cached.
 */
export function oncePerBatch<Result>(area: object, key: string, search: () => Result): Result {
  if (!state.cache) return search();
  const results = getOrCreate(state.cache, area, () => new Map());
  return getOrCreate(results, key, search) as Result;
}

/**
 * Counts one run of the subject in this flush, and returns whether it is still within the limit.
 * Each subject has its own count, so that a long chain of updates is not mistaken for a cycle.
 */
export function mayRun(job: Job, subject: object = job): boolean {
  return state.rounds <= UNCOUNTED_ROUNDS || isWithinLimit(job, state.runs, MAX_RUNS, subject);
}

/**
 * Increments the subject's count, and returns whether it is within the limit. The first time that
 * the limit is exceeded, the job reports an error.
 */
export function isWithinLimit(
  job: Job,
  counts: Map<object, number>,
  limit: number,
  subject: object = job,
): boolean {
  const runs = (counts.get(subject) ?? UNCOUNTED_ROUNDS) + 1;
  counts.set(subject, runs);
  if (runs === limit + 1)
    job.report(new Fault('limit', `an update cycle has not settled in ${limit} rounds`));
  return runs <= limit;
}

/**
 * Runs all pending work synchronously. Call this only while none of the page's scripts is on the
 * call stack, because a script does not expect the DOM to change under it.
 */
export function flush(): void {
  try {
    while (runRound() || runAll(state.afterFlush));
  } finally {
    state.runs.clear();
    state.rounds = 0;
    state.cache = state.flushing = undefined;
  }
}

function runRound(): boolean {
  state.rounds++;
  state.cache = new Map();
  let isBusy = runAll(state.beforeRound);
  for (const collect of state.collectors.values()) isBusy = collect() || isBusy;
  for (let rank = rankAfter(0); rank < Infinity; rank = rankAfter(rank)) {
    const jobs = state.queues.get(rank)!;
    state.queues.delete(rank);
    // The jobs of a lower rank may have added or removed elements.
    state.cache = new Map();
    isBusy = true;
    for (const job of jobs) {
      if (job.queuedAt !== rank) continue;
      unschedule(job);
      if (mayRun(job)) job.run();
      else job.giveUp?.();
    }
  }
  return isBusy;
}

function rankAfter(previous: number): number {
  let next = Infinity;
  for (const rank of state.queues.keys()) if (rank > previous && rank < next) next = rank;
  return next;
}

function runAll(callbacks: Set<() => void>): boolean {
  const due = drain(callbacks);
  for (const callback of due) callback();
  return due.length > 0;
}
