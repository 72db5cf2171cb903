import { inBrowser, shared } from '../base/index.js';
import { type Stop, report } from '../messages/index.js';
import { Cause, type Job, Watcher, schedule, unschedule } from '../updates/index.js';

/** What an effect ends with, and reports to. */
export interface EffectOwner {
  readonly effects: Set<Effect>;
  report(error: unknown): void;
}

const current = shared('effects', () => ({ owner: undefined as EffectOwner | undefined }));

/** A function that runs again when what it read has changed. */
export class Effect extends Watcher implements Job {
  /** It runs after the bindings, so that it finds what they have shown. */
  readonly rank = Number.MAX_SAFE_INTEGER;
  queuedAt = 0;
  override cause = Cause.Mutated;
  private isStopped = false;

  constructor(
    private readonly action: () => unknown,
    readonly report: (error: unknown) => void,
  ) {
    super();
  }

  start(): void {
    this.isStopped = false;
    this.cause = Cause.Mutated;
    this.run();
  }

  stop(): void {
    this.isStopped = true;
    unschedule(this);
    this.unlink();
  }

  onStale(): void {
    schedule(this);
  }

  run(): void {
    try {
      const result = this.hasChanged() && this.record(() => this.action());
      if (result instanceof Promise) result.catch(this.report);
    } catch (error) {
      this.report(error);
    }
    // It may have stopped itself, and read on.
    if (this.isStopped) this.stop();
  }

  giveUp(): void {
    this.cause = Cause.None;
  }
}

/**
 * Runs the function now, and again after each batch of changes to the tracked data that it read.
 * Returns a function that stops it. One that a scope's `make` or `init` starts ends with that scope.
 */
export function effect(run: () => unknown): Stop {
  if (typeof run !== 'function') throw new TypeError('effect needs a function');
  const { owner } = current;
  const started = new Effect(run, (error) => {
    if (owner) owner.report(error);
    else if (inBrowser) report(document.documentElement, 'effect', error);
    else console.error(error);
  });
  owner?.effects.add(started);
  started.start();
  return () => {
    owner?.effects.delete(started);
    started.stop();
  };
}

/** Gives the owner each effect that the function starts. */
export function withEffectOwner<Result>(owner: EffectOwner, action: () => Result): Result {
  const outer = current.owner;
  current.owner = owner;
  try {
    return action();
  } finally {
    current.owner = outer;
  }
}
