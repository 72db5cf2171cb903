import { isConnected } from '../dom/index.js';
import { CHANNEL, type Stop, Topic, listen, publish, report } from '../messages/index.js';
import { type Job, schedule, unschedule } from '../updates/index.js';
import { type Owner, depthOf, pausedRangeAround, rowOf } from '../ownership/index.js';
import type { Source } from '../expression/index.js';
import { type Binding, Connection, Reading, compileBinding, hostOf } from '../resolver/index.js';
import type { Context, Definition } from './definition.js';
import { markForMorphs } from './marks.js';

/** A binding, and where its value goes. */
export interface Link {
  binding: Binding;
  write: (element: Element, value: unknown) => void;
  /** Whether that is text or an attribute, unless the element is a control. */
  writesMarkup?: boolean;
}

/** One behavior on one element. */
export class Instance implements Context, Job {
  /** The attribute that asked for it, that attribute's text, and the options given from script. */
  attribute: string | undefined = undefined;
  text: string | undefined = undefined;
  scripted: unknown = undefined;
  /** True once the behavior is leaving the element, as opposed to taking new options. */
  ended = false;
  connections: Connection[] | undefined = undefined;

  private options: unknown = undefined;
  private update: (() => void) | undefined = undefined;
  private cleanUps: Stop[] | undefined = undefined;
  private relocators: (() => void)[] | undefined = undefined;
  private pausedIn: Owner | undefined = undefined;

  constructor(
    readonly element: Element,
    readonly definition: Definition,
  ) {}

  get host(): Element | undefined {
    return hostOf(this.element);
  }

  /** Starts it with options that are new to it. */
  configure(options: unknown): void {
    if (DEV) publish(CHANNEL, Topic.Configured, this);
    this.start(options);
  }

  /** Starts the behavior, or starts it afresh. */
  start(options = this.options): void {
    this.stop();
    this.options = options;
    try {
      this.definition.connect(this, options);
    } catch (error) {
      this.report(error);
    }
  }

  release(): void {
    this.ended = true;
    this.stop();
  }

  bind(binding: unknown, onValue?: (value: unknown) => void): Connection {
    const connection = this.connect(
      compileBinding(binding),
      onValue && ((value) => onValue(value)),
    );
    connection.isDeep = true;
    return connection;
  }

  connect(
    binding: Binding,
    onValue?: (value: unknown, connection: Connection) => void,
  ): Connection {
    return this.adopt(new Connection(this, binding, onValue));
  }

  /** Writes each value of the binding to the element. */
  show({ binding, write, writesMarkup }: Link): void {
    const connection = this.connect(binding, (value, { hasValue, isRepeat }) => {
      if (hasValue && !isRepeat) write(this.element, value);
    });
    connection.isDeep = true;
    connection.writesMarkup = !!writesMarkup;
  }

  readingOf(source: Source): Reading {
    return new Reading(this, source);
  }

  /** Keeps the connection up to date until the release. */
  adopt<Kind extends Connection>(connection: Kind): Kind {
    if (this.connections) this.connections.push(connection);
    else this.connections = [connection];
    this.requestUpdate();
    return connection;
  }

  listen(
    target: EventTarget,
    type: string,
    listener: (event: never) => void,
    options?: AddEventListenerOptions,
  ): void {
    this.onRelease(
      listen(target, type, (event) => this.guard(() => listener(event as never)), options),
    );
  }

  onUpdate(update: () => void): void {
    this.update = update;
    this.requestUpdate();
  }

  onRelease(cleanUp: Stop): void {
    // An asynchronous behavior may set something up after it has left.
    if (this.ended) this.guard(cleanUp);
    else if (this.cleanUps) this.cleanUps.push(cleanUp);
    else this.cleanUps = [cleanUp];
  }

  /** Keeps a subscription on something that depends on the element's place, such as its root. */
  follow<Place>(locate: (element: Element) => Place, start: (place: Place) => Stop): void {
    let place = locate(this.element);
    let stop = start(place);
    this.onRelease(() => stop());
    this.onRelocation(() => {
      const now = locate(this.element);
      if (now === place) return;
      stop();
      stop = start((place = now));
      this.requestUpdate();
    });
  }

  onRelocation(listener: () => void): void {
    (this.relocators ??= []).push(listener);
  }

  /** The element may have moved. */
  relocate(): void {
    for (const connection of this.connections ?? []) this.guard(() => connection.relocate());
    for (const relocate of this.relocators ?? []) this.guard(relocate);
    if (this.pausedIn) this.requestUpdate();
  }

  /** Anything that it has read or written may have changed unseen. */
  refresh(): void {
    this.relocate();
    for (const connection of this.connections ?? []) connection.invalidate();
    this.requestUpdate();
  }

  requestUpdate(): void {
    schedule(this);
  }

  rank(): number {
    return depthOf(this.element) + (this.definition.runsLast ? 0.5 : 0);
  }

  run(): void {
    this.pausedIn?.paused.delete(this);
    this.pausedIn = pausedRangeAround(this.element);
    if (this.pausedIn) this.pausedIn.paused.add(this);
    else if (isConnected(this.element)) {
      this.pull();
      // The mark on its list's template stands for a row.
      if (this.connections?.some(readsScope) && !rowOf(this.element)) markForMorphs(this.element);
      if (this.update) this.guard(this.update);
    }
  }

  giveUp(): void {
    for (const connection of this.connections ?? []) connection.forgetChanges();
  }

  /** Brings every binding up to date. */
  pull(): void {
    for (const connection of this.connections ?? []) this.pullOne(connection);
  }

  protected pullOne(connection: Connection): void {
    try {
      connection.pull();
    } catch (error) {
      this.report(error);
    }
  }

  guard(action: () => void): void {
    try {
      action();
    } catch (error) {
      this.report(error);
    }
  }

  report(error: unknown): void {
    report(this.element, this.definition.name, error);
  }

  private stop(): void {
    const { cleanUps, connections } = this;
    if (this.update ?? connections) unschedule(this);
    this.pausedIn?.paused.delete(this);
    this.update = this.connections = this.cleanUps = this.relocators = this.pausedIn = undefined;
    connections?.forEach((connection) => connection.release());
    cleanUps?.forEach((cleanUp) => this.guard(cleanUp));
  }
}

function readsScope({ readings }: Connection): boolean {
  return readings.some(({ scope }) => scope);
}

/** A built-in behavior: a definition whose context is known to be an instance. */
export interface BuiltIn<Options> extends Definition<Options> {
  connect(instance: Instance, options: Options): void;
}
