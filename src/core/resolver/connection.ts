import { isObject } from '../base/index.js';
import { CHANNEL, Topic, publish } from '../messages/index.js';
import { Cause, Watcher, trackDeeply, trackMembers } from '../updates/index.js';
import { type Frame, type Place, type Source, evaluate, readPlace } from '../expression/index.js';
import { takesControllers } from '../watching/index.js';
import type { Binding } from './compile.js';
import { PlainFrame } from './places.js';
import { Reading } from './reading.js';
import { isAsBefore } from './sameness.js';

/** The one a binding works for. */
export interface Subscriber {
  readonly element: Element;
  requestUpdate(): void;
  report(error: unknown): void;
}

const NO_VARIABLES = {};

/** A binding joined to an element. Changes mark it stale; its subscriber then pulls the value. */
export class Connection extends Watcher implements Frame {
  value: unknown;
  /** False until it has had something to give other than `undefined`. */
  hasValue = false;
  /** What led to the value. */
  lastCause = Cause.None;
  /** True when the value is as it was and nothing was assigned, so that there is nothing to write. */
  isRepeat = false;
  /** True for a value that is handed on whole, so that a change at any depth counts. */
  isDeep = false;
  /** One for each source that it has read. */
  readonly readings: Reading[] = [];

  /** What an array held, where it is from a host that updates itself. */
  private members: unknown[] | undefined;
  private isEvaluating = false;
  /** True if a source is still waiting, for an event or for a value, so that the result must not be used. */
  protected isPremature = false;

  constructor(
    private readonly subscriber: Subscriber,
    readonly binding: Binding,
    private readonly onValue?: (value: unknown, connection: Connection) => void,
  ) {
    super();
  }

  get element(): Element {
    return this.subscriber.element;
  }

  onStale(): void {
    this.subscriber.requestUpdate();
  }

  pull(): void {
    if (!this.hasChanged()) return;
    this.lastCause = this.cause;
    const value = this.evaluate();
    if (this.isPremature) return;
    const { readings } = this;
    this.isRepeat = this.hasValue && this.repeats(value);
    const isUpdated = Array.isArray(value) && readings.some(({ owner }) => takesControllers(owner));
    this.members = isUpdated ? [...(value as unknown[])] : undefined;
    this.hasValue ||=
      this.binding.awaitsSources && readings.length
        ? readings.every((reading) => reading.hasValue)
        : value !== undefined;
    // Data that is written in the markup keeps the edits made to it.
    if (!this.isRepeat && (readings.length || !isObject(this.value))) this.value = value;
    if (DEV) publish(CHANNEL, Topic.Read, { subscriber: this.subscriber, connection: this });
    this.onValue?.(this.value, this);
  }

  locate(source: Source): Place {
    return this.placeOf(this.readingOf(source));
  }

  read(source: Source): unknown {
    const reading = this.readingOf(source);
    const place = this.placeOf(reading);
    if (this.isEvaluating && this.isPremature && this.binding.awaitsSources) return undefined;
    const value = readPlace(place);
    reading.gave(value);
    return value;
  }

  relocate(): void {
    for (const reading of this.readings) reading.relocate();
    if (this.isStale) this.onStale();
  }

  private repeats(value: unknown): boolean {
    const { lastCause, members, value: before } = this;
    if (!isObject(value)) return lastCause <= Cause.Replaced && value === before;
    if (lastCause !== Cause.Unsure) return false;
    return isAsBefore(members ?? before, value, value === before ? value : this.evaluate());
  }

  private evaluate(): unknown {
    this.isEvaluating = true;
    this.isPremature = false;
    try {
      return this.record(() => {
        const value = evaluate(this.binding.expression, NO_VARIABLES, this);
        (this.isDeep ? trackDeeply : trackMembers)(value);
        return value;
      });
    } catch (error) {
      // What is on its way may bring the method or the value that was missing.
      if (!this.isPremature) throw error;
      return undefined;
    } finally {
      this.isEvaluating = false;
    }
  }

  private placeOf(reading: Reading): Place {
    // An arrow that the expression gave away may be called at any time.
    if (!this.isEvaluating)
      return reading.owner ? reading.place : new PlainFrame(this.element).locate(reading.source);
    const place = reading.follow();
    this.isPremature ||= this.binding.awaitsSources ? reading.isMuted : reading.isOnItsWay(place);
    return place;
  }

  private readingOf(source: Source): Reading {
    const { readings } = this;
    for (const reading of readings) if (reading.source === source) return reading;
    return readings[readings.push(new Reading(this.subscriber, source)) - 1]!;
  }
}
