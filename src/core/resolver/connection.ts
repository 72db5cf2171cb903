import { isObject, withAdded } from '../base/index.js';
import { CHANNEL, Topic, publish } from '../messages/index.js';
import { Cause, Watcher, trackDeeply, trackMembers } from '../updates/index.js';
import { type Frame, type Place, type Source, evaluate, readPlace } from '../expression/index.js';
import { takesControllers } from '../watching/index.js';
import type { Binding } from './compile.js';
import { PlainFrame } from './places.js';
import type { Reading } from './reading.js';
import { copyOf, holdsSame, isAsBefore } from './sameness.js';

/** The one a binding works for. */
export interface Subscriber {
  readonly element: Element;
  requestUpdate(): void;
  report(error: unknown): void;
  /** Its own reading of a source, or one that it borrows. */
  readingOf(source: Source, mayBorrow: boolean): Reading;
}

const NO_VARIABLES = {};
const NO_READINGS: Reading[] = [];

/** A binding joined to an element. Changes mark it stale; its subscriber then pulls the value. */
export class Connection extends Watcher implements Frame {
  value: unknown = undefined;
  /** False until it has had something to give other than `undefined`. */
  hasValue = false;
  /** What led to the value. */
  lastCause = Cause.None;
  /** True when the value is as it was and nothing was assigned, so that there is nothing to write. */
  isRepeat = false;
  /** True for a value that is handed on whole, so that a change at any depth counts. */
  isDeep = false;
  /** True if its value goes into text or an attribute, which cannot change unobserved. */
  writesMarkup = false;
  /** One for each source that it has read. */
  readings = NO_READINGS;

  /** What an array held, where it is from a host that updates itself. */
  private members: unknown[] | undefined = undefined;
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
    this.members = isUpdated ? copyOf(value) : undefined;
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
    const reading = this.readingOf(source);
    // An arrow that the expression gave away may be called at any time.
    if (!this.isEvaluating)
      return reading.owner ? reading.place : new PlainFrame(this.element).locate(source);
    const place = reading.follow();
    this.isPremature ||= this.binding.awaitsSources ? reading.isMuted : reading.isOnItsWay();
    return place;
  }

  read(source: Source): unknown {
    if (!this.isEvaluating) return readPlace(this.locate(source));
    const reading = this.readingOf(source);
    const { awaitsSources } = this.binding;
    if (awaitsSources && (this.isPremature || reading.isMuted)) return void this.locate(source);
    const value = reading.read();
    if (value === undefined && !awaitsSources) this.isPremature ||= reading.isOnItsWay();
    return value;
  }

  /** An assignment has an equal value written again, to undo what a script may have done. This waives that. */
  skipIfEqual(): void {
    this.cause = Cause.Replaced;
  }

  /** It will read those sources for itself, and write again only if that gives another value. */
  dropBorrowedReadings(): void {
    const own = this.readings.filter(({ subscriber }) => subscriber === this.subscriber);
    if (own.length < this.readings.length) this.note(Cause.Replaced);
    this.readings = own;
  }

  relocate(): void {
    for (const reading of this.readings) reading.relocate();
    if (this.isStale) this.onStale();
  }

  private repeats(value: unknown): boolean {
    const { lastCause, members, value: before } = this;
    if (!isObject(value)) return lastCause <= Cause.Replaced && value === before;
    if (lastCause !== Cause.Unsure) return false;
    const earlier = members ?? before;
    if (Array.isArray(earlier) && Array.isArray(value) && holdsSame(earlier, value)) return true;
    return isAsBefore(earlier, value, value === before ? value : this.evaluate());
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

  private readingOf(source: Source): Reading {
    for (const reading of this.readings) if (reading.source === source) return reading;
    // Whether a source has had a value is for each reader to know.
    const reading = this.subscriber.readingOf(source, !this.binding.awaitsSources);
    this.readings = withAdded(this.readings, reading);
    return reading;
  }
}
