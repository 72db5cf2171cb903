import { isObject, shared } from '../../core/base/index.js';
import { Fault } from '../../core/messages/index.js';
import { Cause, Signal, isReactive } from '../../core/updates/index.js';
import { type Binding, Connection } from '../../core/resolver/index.js';
import type { Instance } from '../../core/registry/index.js';

/** Those that are being brought up to date, each for the one before it. */
const underWay = shared('computations', (): Computation[] => []);

/** A binding that others read. Its readers are forewarned with it, and run only if its result is another. */
export class Computation extends Connection {
  private result: unknown;
  private readonly signal = Object.assign(new Signal(), {
    // Asked by what it is waiting for, it cannot tell. A fresh reading finds the cycle.
    refresh: () => (underWay.includes(this) ? this.signal.confirm(Cause.Replaced) : this.pull()),
  });
  private isInCycle = false;
  private wasInCycle = false;

  constructor(
    private readonly instance: Instance,
    readonly name: string,
    binding: Binding,
  ) {
    super(instance, binding);
  }

  /** Whether what it reads is on its way. */
  get isWaiting(): boolean {
    return this.isPremature;
  }

  get(): unknown {
    if (underWay.includes(this)) this.noteCycle();
    else this.pull();
    this.signal.track();
    return this.isInCycle ? undefined : this.result;
  }

  override onStale(): void {
    this.signal.forewarn();
    super.onStale();
  }

  override pull(): void {
    if (!this.isStale) return;
    const { result: before, isWaiting: wasWaiting } = this;
    // Its inputs may be as they were, and the cycle be over all the same.
    if ((this.wasInCycle = this.isInCycle)) this.note(Cause.Replaced);
    this.isInCycle = false;
    underWay.push(this);
    let isNew: boolean;
    try {
      if ((isNew = this.hasChanged())) this.compute();
    } finally {
      underWay.pop();
    }
    if (this.isInCycle) this.result = undefined;
    const mayDiffer = isNew && isObject(before) && !isReactive(before) && !this.isRepeat;
    const isOtherwise = wasWaiting !== this.isWaiting || this.wasInCycle !== this.isInCycle;
    if (mayDiffer || isOtherwise || !Object.is(before, this.result))
      this.signal.confirm(Math.max(this.lastCause, Cause.Replaced));
  }

  private compute(): void {
    this.result = undefined;
    this.instance.guard(() => {
      super.pull();
      if (this.hasValue && !this.isWaiting) this.result = this.value;
    });
  }

  /** Each name of the cycle gives `undefined`, so that they come to rest. */
  private noteCycle(): void {
    const cycle = underWay.slice(underWay.indexOf(this));
    const isKnown = cycle.some((one) => one.wasInCycle);
    for (const one of cycle) one.isInCycle = one.wasInCycle = true;
    if (isKnown) return;
    const names = [...cycle, this].map(({ name }) => name).join(' → ');
    this.instance.report(new Fault('limit', `computed names form a cycle: ${names}`));
  }
}
