import { inBrowser, shared } from '../base/index.js';
import { type Stop, report } from '../messages/index.js';
import { Cause, type Job, Watcher, schedule, unschedule } from '../updates/index.js';

/** The owner of effects stops them when it ends, and reports their errors. */
export interface EffectOwner {
  readonly effects: Set<Effect>;
  report(error: unknown): void;
}

const current = shared('effects', () => ({ owner: undefined as EffectOwner | undefined }));

/** Runs a function again whenever data that the function has read changes. */
export class Effect extends Watcher implements Job {
  /** Effects run after all bindings, so that they see the updated DOM. */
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
    // The function may have stopped its own effect and then read more data, which must be unlinked.
    if (this.isStopped) this.stop();
  }

  giveUp(): void {
    this.cause = Cause.None;
  }
}

/**
 * Runs the function now, and again after each batch of changes to the reactive data that it read.
 * Returns a function that stops the effect. An effect that is started in a scope's `make` or `init`
 * also stops when that scope ends.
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

/** Calls the function, and makes `owner` the owner of each effect that the function starts. */
export function withEffectOwner<Result>(owner: EffectOwner, action: () => Result): Result {
  const outer = current.owner;
  current.owner = owner;
  try {
    return action();
  } finally {
    current.owner = outer;
  }
}
