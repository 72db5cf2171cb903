import { isObject, shared } from '../../core/base/index.js';
import { Fault, fail } from '../../core/messages/index.js';
import { Cause, Signal, isReactive } from '../../core/updates/index.js';
import { Binding, type ValuePlan } from '../../core/resolver/index.js';
import type { Controller } from '../../core/registry/index.js';

/** Each computation that waits for another takes room on the call stack. About 400 fill it. */
const MAX_CHAIN = 300;

/** The stack of computations that are being evaluated. Each was read by the one before it. */
const running = shared('computations', (): Computation[] => []);

/**
 * The binding behind one computed name. Bindings that read the name run again only if the result
 * has changed.
 */
export class Computation extends Binding {
  private result: unknown;
  /** The cause of the last evaluation, or `None` if that evaluation gave no new value. */
  private change = Cause.None;
  private readonly signal = Object.assign(new Signal(), {
    // If the computation is re-entered while it runs, it reports a change, so that the reader runs
    // again and finds the cycle.
    recompute: () => (running.includes(this) ? this.signal.confirm(Cause.Replaced) : this.update()),
  });
  private isInCycle = false;
  private wasInCycle = false;

  constructor(
    controller: Controller,
    readonly name: string,
    valuePlan: ValuePlan,
  ) {
    const receive = ({ hasValue, value }: Binding, change: Cause) => {
      this.result = hasValue ? value : undefined;
      this.change = change;
    };
    super(controller, controller.plan, valuePlan, { receive, controller });
  }

  get(): unknown {
    if (running.includes(this)) this.noteCycle();
    else this.update();
    this.signal.track();
    return this.isInCycle ? undefined : this.result;
  }

  override onStale(): void {
    // The base class's constructor calls this method before `signal` has been initialized.
    this.signal?.announce(Cause.InputOfComputed);
    super.onStale();
  }

  override update(): void {
    if (!this.cause) return;
    if (running.length >= MAX_CHAIN)
      fail('limit', `computed names are chained over ${MAX_CHAIN} deep`);
    const { result: before, isWaiting: wasWaiting } = this;
    // A name that was in a cycle is evaluated again, since the cycle may have ended even though the
    // name's inputs are unchanged.
    if ((this.wasInCycle = this.isInCycle)) this.invalidate(Cause.Replaced);
    this.isInCycle = false;
    this.change = Cause.None;
    running.push(this);
    try {
      super.update();
    } finally {
      running.pop();
    }
    if (this.isInCycle) this.result = undefined;
    // The same object may have new contents. A reactive object announces such changes by itself.
    const mayDiffer = this.change && isObject(before) && !isReactive(before);
    const hasStatusChanged = wasWaiting !== this.isWaiting || this.wasInCycle !== this.isInCycle;
    if (mayDiffer || hasStatusChanged || !Object.is(before, this.result))
      this.signal.confirm(Math.max(this.change, Cause.Replaced));
  }

  protected override compute(): void {
    this.result = undefined;
    super.compute();
  }

  /**
   * Marks each computation in the cycle that leads back to this one, and reports a new cycle. The
   * marked names give `undefined`, so that they stop updating each other.
   */
  private noteCycle(): void {
    const cycle = running.slice(running.indexOf(this));
    const wasReported = cycle.some((one) => one.wasInCycle);
    for (const one of cycle) one.isInCycle = one.wasInCycle = true;
    if (wasReported) return;
    const names = [...cycle, this].map(({ name }) => name).join(' → ');
    this.report(new Fault('limit', `computed names form a cycle: ${names}`));
  }
}
