import { isObject, shared } from '../../core/base/index.js';
import { Fault } from '../../core/messages/index.js';
import { Cause, Signal, isReactive } from '../../core/updates/index.js';
import { Binding, type ValuePlan } from '../../core/resolver/index.js';
import type { Controller } from '../../core/registry/index.js';

/** The computations that are running. Each was asked for its value by the one before it. */
const running = shared('computations', (): Computation[] => []);

/** A binding that other bindings read by name. They run again only if its result is another. */
export class Computation extends Binding {
  private result: unknown;
  /** Why the last evaluation gave a result, or `None` if that was a repeat. */
  private change = Cause.None;
  private readonly signal = Object.assign(new Signal(), {
    // Re-entered while computing: report a change, so that the reader runs again and finds the cycle.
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
    // The base constructor makes the binding stale before there is a signal.
    this.signal?.announce(Cause.InputOfComputed);
    super.onStale();
  }

  override update(): void {
    if (!this.cause) return;
    const { result: before, isWaiting: wasWaiting } = this;
    // The cycle may be over even though the inputs are as they were.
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
    // The same object may hold other data, unless it is reactive and so tells of that itself.
    const mayDiffer = this.change && isObject(before) && !isReactive(before);
    const isOtherwise = wasWaiting !== this.isWaiting || this.wasInCycle !== this.isInCycle;
    if (mayDiffer || isOtherwise || !Object.is(before, this.result))
      this.signal.confirm(Math.max(this.change, Cause.Replaced));
  }

  protected override compute(): void {
    this.result = undefined;
    super.compute();
  }

  /** Each name of the cycle gives `undefined`, so that they come to rest. */
  private noteCycle(): void {
    const cycle = running.slice(running.indexOf(this));
    const isKnown = cycle.some((one) => one.wasInCycle);
    for (const one of cycle) one.isInCycle = one.wasInCycle = true;
    if (isKnown) return;
    const names = [...cycle, this].map(({ name }) => name).join(' → ');
    this.report(new Fault('limit', `computed names form a cycle: ${names}`));
  }
}
