import { isConnected } from '../dom/index.js';
import { type Stop, listen } from '../messages/index.js';
import { type Cause, Turn, schedule, trackDeeply } from '../updates/index.js';
import { type Block, type Site, siteOf } from '../ownership/index.js';
import {
  type BehaviorContext,
  type Definition,
  Enhancement,
  type Plan,
} from '../behavior/index.js';
import { Binding, type Output, type ValuePlan, compileBinding } from '../resolver/index.js';

/**
 * A controller runs one behavior on one element, and owns the behavior's bindings and listeners.
 * The behavior's `connect` receives the controller as its `context` argument.
 */
export class Controller extends Enhancement implements BehaviorContext {
  /**
   * True once the behavior is removed from the element. A restart with new options does not count.
   */
  hasEnded = false;
  /** Holds the bindings and handlers that were passed to `own`. */
  owned: Enhancement[] = [];
  override onPause: ((branch: Block) => void) | undefined = undefined;

  private updater: (() => void) | undefined = undefined;
  private cleanUps: Stop[] = [];
  private moveListeners: (() => void)[] | undefined = undefined;

  constructor(site: Site, plan: Plan) {
    super(site, plan, plan.definition.runsLast ? Turn.Late : Turn.Normal);
  }

  /**
   * Looks the host up in the DOM. The stored context would be out of date for a script that has
   * just moved the element.
   */
  get host(): Element | undefined {
    return siteOf(this.element).context.hosts[0];
  }

  /** Calls the behavior's `connect`, after cleaning up whatever an earlier call has set up. */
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
    return this.follow(compileBinding(binding), ({ value }) => onValue?.(value), trackDeeply);
  }

  /** Creates a binding as `bind` does, but from an expression that is already compiled. */
  follow(
    valuePlan: ValuePlan,
    receive: (binding: Binding, change: Cause) => void = doNothing,
    track?: Output['track'],
  ): Binding {
    const output: Output = { receive, track, controller: this };
    return this.own(new Binding(this, this.plan, valuePlan, output));
  }

  /** Makes the controller update, move and release the enhancement together with itself. */
  own<Kind extends Enhancement>(enhancement: Kind): Kind {
    this.owned.push(enhancement);
    return enhancement;
  }

  listen(
    target: EventTarget,
    type: string,
    listener: (event: never) => void,
    options?: AddEventListenerOptions | boolean,
  ): void {
    const guarded = (event: Event) => this.guard(() => listener(event as never));
    this.onRelease(listen(target, type, guarded, options));
  }

  onUpdate(update: () => void): void {
    this.updater = update;
    this.requestUpdate();
  }

  requestUpdate(): void {
    schedule(this);
  }

  onRelease(cleanUp: Stop): void {
    // An asynchronous behavior may register a clean-up after the controller has been released.
    if (this.hasEnded) this.guard(cleanUp);
    else this.cleanUps.push(cleanUp);
  }

  /** Calls the listener whenever the element may have moved. */
  onMove(listener: () => void): void {
    (this.moveListeners ??= []).push(listener);
  }

  /**
   * Subscribes to a target that depends on the element's position, such as its root or its form.
   * When a move changes the target, the subscription is renewed and an update is requested.
   */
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

/** A built-in behavior's definition gets the whole `Controller`, not only the public context. */
export interface BuiltIn<Options> extends Definition<Options> {
  connect(controller: Controller, options: Options): void;
}

/**
 * Adds `connect` to a definition that has `startDirectly`, which the registry calls with no
 * controller. `connect` exists so that a page's custom behavior can build on the definition.
 */
export function withConnect<Options>(
  definition: Omit<Definition<Options>, 'connect'> & {
    startDirectly(site: Site, plan: Plan, options: Options): Enhancement[];
  },
): BuiltIn<Options> {
  const connect = (controller: Controller, options: Options) => {
    for (const one of definition.startDirectly(controller, controller.plan, options))
      controller.own(one);
  };
  // `startDirectly` is not enumerable, so that spreading the definition drops it. Otherwise the
  // registry would call it and ignore the `connect` that the copy defines.
  return Object.defineProperty({ ...definition, connect }, 'startDirectly', { enumerable: false });
}
