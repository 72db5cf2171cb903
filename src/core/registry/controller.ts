import { isConnected } from '../dom/index.js';
import { type Stop, listen } from '../messages/index.js';
import { type Cause, Turn, isOneOfManyRemovals, schedule } from '../updates/index.js';
import { type Block, type Site, siteOf } from '../ownership/index.js';
import {
  type BehaviorContext,
  type Definition,
  Enhancement,
  type Plan,
} from '../behavior/index.js';
import { Binding, type Output, type ValuePlan, compileBinding } from '../resolver/index.js';

/** Runs a behavior on one element, and owns its bindings and listeners. It is the `context` that `connect` gets. */
export class Controller extends Enhancement implements BehaviorContext {
  /** True once the behavior is leaving the element, as opposed to taking new options. */
  hasEnded = false;
  /** Its bindings. */
  owned: Enhancement[] = [];
  override onPause: ((branch: Block) => void) | undefined = undefined;

  private updater: (() => void) | undefined = undefined;
  private cleanUps: Stop[] = [];
  private moveListeners: (() => void)[] | undefined = undefined;

  constructor(site: Site, plan: Plan) {
    super(site, plan, plan.definition.runsLast ? Turn.Late : Turn.Normal);
  }

  /** A script may ask right after it has moved the element, so this looks at the page itself. */
  get host(): Element | undefined {
    return siteOf(this.element).context.hosts[0];
  }

  /** Connects the behavior. If it is connected already, it is disconnected first. */
  start(options = this.plan.options): void {
    this.stop();
    try {
      this.plan.definition.connect(this, options);
    } catch (error) {
      this.report(error);
    }
  }

  override release(): void {
    this.hasEnded = true;
    this.stop();
  }

  bind(binding: unknown, onValue?: (value: unknown) => void): Binding {
    return this.follow(compileBinding(binding), ({ value }) => onValue?.(value), true);
  }

  /** Like `bind`, for a binding that is compiled already. */
  follow(
    valuePlan: ValuePlan,
    receive: (binding: Binding, change: Cause) => void = doNothing,
    isDeep = false,
  ): Binding {
    const output: Output = { receive, isDeep, controller: this };
    return this.own(new Binding(this, this.plan, valuePlan, output));
  }

  /** Updates, moves and releases the binding together with the controller. */
  own<Kind extends Enhancement>(enhancement: Kind): Kind {
    this.owned.push(enhancement);
    return enhancement;
  }

  listen(
    target: EventTarget,
    type: string,
    listener: (event: never) => void,
    options?: AddEventListenerOptions,
  ): void {
    const stop = listen(
      target,
      type,
      (event) => this.hasEnded || this.guard(() => listener(event as never)),
      options,
    );
    this.onRelease(() => {
      if (target !== this.element || !this.context.isDiscarded || !isOneOfManyRemovals()) stop();
    });
  }

  onUpdate(update: () => void): void {
    this.updater = update;
    this.requestUpdate();
  }

  requestUpdate(): void {
    schedule(this);
  }

  onRelease(cleanUp: Stop): void {
    // An asynchronous behavior may set something up after it has left.
    if (this.hasEnded) this.guard(cleanUp);
    else this.cleanUps.push(cleanUp);
  }

  /** Calls the listener whenever the element may have moved. */
  onMove(listener: () => void): void {
    (this.moveListeners ??= []).push(listener);
  }

  /** Keeps a subscription on something that depends on where the element is, such as its root or its form. */
  subscribeAt<Target>(
    find: (element: Element) => Target,
    subscribe: (target: Target) => Stop,
  ): void {
    let target = find(this.element);
    let stop = subscribe(target);
    this.onRelease(() => stop());
    this.onMove(() => {
      const now = find(this.element);
      if (now === target) return;
      stop();
      stop = subscribe((target = now));
      this.requestUpdate();
    });
  }

  override moveTo(site: Site): void {
    super.moveTo(site);
    for (const binding of this.owned) binding.moveTo(site);
    for (const listener of this.moveListeners ?? []) this.guard(listener);
  }

  override refresh(): void {
    this.moveTo(this);
    for (const binding of this.owned) binding.invalidate();
    this.requestUpdate();
  }

  override update(): void {
    // An earlier job of this round may have removed the element.
    if (!isConnected(this.element)) return;
    this.updateBindings();
    if (this.updater) this.guard(this.updater);
  }

  updateBindings(): void {
    for (const binding of this.owned) binding.update?.();
  }

  override giveUp(): void {
    for (const binding of this.owned) binding.giveUp();
  }

  private stop(): void {
    const { cleanUps, owned } = this;
    super.release();
    this.updater = this.moveListeners = this.onPause = undefined;
    if (owned.length) this.owned = [];
    if (cleanUps.length) this.cleanUps = [];
    for (const binding of owned) binding.release();
    for (const cleanUp of cleanUps) this.guard(cleanUp);
  }
}

function doNothing(): void {}

/** The definition of a built-in behavior, which may use all that a controller offers. */
export interface BuiltIn<Options> extends Definition<Options> {
  connect(controller: Controller, options: Options): void;
}

/**
 * Completes a definition that the registry starts with no controller. Its `connect` is for a page's
 * own behavior that is built on it, and calls it.
 */
export function withConnect<Options>(
  definition: Omit<Definition<Options>, 'connect'> & {
    start(site: Site, plan: Plan, options: Options): Enhancement[];
  },
): BuiltIn<Options> {
  const connect = (controller: Controller, options: Options) => {
    for (const one of definition.start(controller, controller.plan, options)) controller.own(one);
  };
  // A copy of the definition with another `connect` must not keep the `start` that would bypass it.
  return Object.defineProperty({ ...definition, connect }, 'start', { enumerable: false });
}
