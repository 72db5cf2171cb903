import { type Data, isObject } from '../base/index.js';
import { PAGE_TOPICS, Topic, publish } from '../messages/index.js';
import {
  Cause,
  type Job,
  type Turn,
  currentReader,
  isReactive,
  schedule,
  trackDeeply,
  trackMembers,
} from '../updates/index.js';
import { type Site, hasItem, markForMorphs } from '../ownership/index.js';
import { Enhancement, type Plan } from '../behavior/index.js';
import {
  type Frame,
  type Place,
  type Source,
  evaluate,
  hasFirstStep,
  readPlace,
} from '../expression/index.js';
import { supportsLitControllers } from '../watching/index.js';
import type { ValuePlan } from './compile.js';
import { mayYetArrive } from './late-values.js';
import { followName, isName, readName } from './names.js';
import { asRow, locateFrom, placeOf } from './places.js';
import { hadValueBefore, rememberValue } from './returning.js';
import { snapshotOf, matchesSnapshot, isEquivalent } from './sameness.js';
import type { Owner } from './sources.js';
import { WatchedSource } from './watched-source.js';

/** Receives the values of a binding, usually to write them to an element. */
export interface Output {
  /**
   * Runs after each evaluation that is not waiting for a source. `change` is `Cause.None` if the
   * value is unchanged and need not be written.
   */
  receive(binding: Binding, change: Cause): void;
  /** Makes the binding depend on what the output uses of an object. The default is its own members. */
  track?: ((value: object) => void) | undefined;
  /**
   * True if the user can edit the target. An equal value is then written again if it was read from
   * a different object, as when `order` is replaced in `order.note`.
   */
  isEditable?: boolean;
  /** The controller that updates the binding. Without one, the binding schedules itself. */
  controller?: Job;
}

const NO_VARIABLES = {};

/** Evaluates an expression for one element, and does so again whenever a source changes. */
export class Binding extends Enhancement implements Frame {
  value: unknown = undefined;
  /**
   * False until the result, or each source if the plan has `awaitsSources`, has had a value other
   * than `undefined`. Until then, the server-rendered content is left in place.
   */
  hasValue: boolean;
  /**
   * True if the last result must not be used, because a source is still waiting for something, such
   * as its first event or the definition of a custom element.
   */
  isWaiting = false;
  /**
   * True if the last evaluation read a name that has no value, such as `user` in `user.email`. An
   * object that only lacks a property does not count.
   */
  isNameMissing = false;
  /** The sources that are not plain names. Each has its own subscriptions for this binding. */
  watchedSources: WatchedSource[] | undefined = undefined;
  /** For an editable target, the objects whose properties the last evaluation read. */
  objectsRead: Data[] | undefined = undefined;

  /** A bit mask of the sources that have had a value, by their index in `valuePlan.sources`. */
  private sourcesWithValue = 0;
  /**
   * A shallow copy of the value, if the value is an array and a host such as a Lit element may
   * change the array in place and then render. The copy is needed to detect that change.
   */
  private arraySnapshot: unknown[] | undefined = undefined;

  constructor(
    site: Site,
    plan: Plan,
    readonly valuePlan: ValuePlan,
    readonly output: Output,
    turn?: Turn,
  ) {
    super(site, plan, turn);
    this.hasValue = hadValueBefore(site.element, valuePlan);
    this.invalidate();
  }

  override onStale(): void {
    schedule(this.output.controller ?? this);
  }

  override update(): void {
    try {
      if (this.hasChanged()) this.compute();
    } catch (error) {
      this.report(error);
    }
  }

  override moveTo(site: Site): void {
    const hasNewContext = site.context !== this.context;
    super.moveTo(site);
    if (hasNewContext && this.valuePlan.readsNames) this.invalidate(Cause.Replaced);
    for (const source of this.watchedSources ?? []) this.guard(() => source.findAgain());
  }

  override refresh(): void {
    this.moveTo(this);
    this.invalidate();
  }

  override release(): void {
    super.release();
    if (this.hasValue && !this.context.isDiscarded) rememberValue(this.element, this.valuePlan);
  }

  /** Returns the value of a source for the evaluator, and makes the binding depend on it. */
  read(source: Source): unknown {
    // An arrow function in the expression may be called later, outside this binding's evaluation.
    // Such a call must not add dependencies.
    if (currentReader() !== this) return readPlace(locateFrom(this, source));
    const value = isName(source) ? readName(this, source) : this.watch(source).read();
    if (value === undefined) this.noteIfMissing(source, this.follow(source));
    else this.noteValueOf(source);
    if (DEV) publish(PAGE_TOPICS, Topic.SourceRead, [this, source, value !== undefined]);
    return value;
  }

  /** Like `read`, but returns the location of the value, which is needed to call a method. */
  locate(source: Source): Place {
    if (currentReader() !== this) return locateFrom(this, source);
    const owner = this.follow(source);
    const place = placeOf(source, owner, this.element);
    this.noteIfMissing(source, owner, place);
    return place;
  }

  protected compute(): void {
    const { cause, objectsRead, valuePlan, context } = this;
    if (context.scope && !context.row && valuePlan.readsNames) markForMorphs(this.element);
    const value = this.evaluate();
    if (this.isWaiting) return;
    const isUnchanged = this.hasValue && this.isEquivalentToLast(value, cause, objectsRead);
    const { sources, awaitsSources } = valuePlan;
    this.arraySnapshot =
      Array.isArray(value) && context.hosts.some(supportsLitControllers)
        ? snapshotOf(value)
        : undefined;
    this.hasValue ||=
      awaitsSources && sources.length
        ? this.sourcesWithValue === (1 << sources.length) - 1
        : value !== undefined;
    // If the expression has no sources, as with the literal `[]`, the first object is kept. A new
    // copy would lose the changes that have been made to that object.
    if (!isUnchanged && (sources.length || !isObject(this.value))) this.value = value;
    if (DEV) publish(PAGE_TOPICS, Topic.Read, this);
    this.output.receive(this, isUnchanged ? Cause.None : cause);
  }

  private evaluate(): unknown {
    this.isWaiting = this.isNameMissing = false;
    if (this.output.isEditable) this.objectsRead = [];
    try {
      return this.record(evaluateBinding);
    } catch (error) {
      // An error is ignored while a source is waiting, because the awaited definition may supply
      // the missing method or value.
      if (!this.isWaiting) throw error;
      return undefined;
    }
  }

  /** Returns whether the value is equivalent to the previous one, so nothing needs writing. */
  private isEquivalentToLast(
    value: unknown,
    cause: Cause,
    objectsReadBefore: Data[] | undefined,
  ): boolean {
    const { arraySnapshot, value: before } = this;
    if (!isObject(value)) {
      if (cause > Cause.Replaced || value !== before) return false;
      return (
        cause === Cause.HostUpdated ||
        !objectsReadBefore ||
        !this.readsOtherRecord(objectsReadBefore)
      );
    }
    if (cause !== Cause.HostUpdated) return false;
    const earlier = arraySnapshot ?? before;
    if (Array.isArray(earlier) && Array.isArray(value) && matchesSnapshot(earlier, value))
      return true;
    return isEquivalent(earlier, value, value === before ? value : this.evaluate());
  }

  /**
   * Returns whether the value now comes from another record, such as the next order. If any object
   * that was read has an `id`, the ids alone decide, and a record that gains one stays the same.
   * Otherwise only a scope's own data counts: an object that a computed name, a getter or the
   * expression has just made stands for the same record as before.
   */
  private readsOtherRecord(before: Data[]): boolean {
    const objects = this.objectsRead!;
    const [idsBefore, ids] = [idsOf(before), idsOf(objects)];
    if (idsBefore.length || ids.length) return idsBefore.some((id) => !ids.includes(id));
    return objects.some((now, index) => {
      if (now === (before[index] ?? now) || !isReactive(now)) return false;
      // A getter's object is reactive too, but is another one at each evaluation.
      this.evaluate();
      return this.objectsRead![index] === now;
    });
  }

  private noteValueOf(source: Source): void {
    if (!this.hasValue) this.sourcesWithValue |= 1 << this.valuePlan.sources.indexOf(source);
  }

  /** Makes the binding depend on a source, and returns the source's owner. */
  private follow(source: Source): Owner {
    return isName(source) ? followName(this, source) : this.watch(source).follow();
  }

  /**
   * Sets `isNameMissing` and `isWaiting` if the source has no value. A caller that has the source's
   * `place` passes it, so that it is not worked out again.
   */
  private noteIfMissing(source: Source, owner: Owner, place?: Place): void {
    const { element, valuePlan } = this;
    // Once a row has its item, the source counts as having a value, even if the item lacks the
    // property.
    const isOnItem = hasItem(asRow(owner, source));
    if (DEV) publish(PAGE_TOPICS, Topic.SourceRead, [this, source, isOnItem]);
    if (isOnItem) this.noteValueOf(source);
    else if (!this.isWaiting && !hasFirstStep(place ?? placeOf(source, owner, element))) {
      this.isNameMissing = true;
      this.isWaiting = !valuePlan.awaitsSources && mayYetArrive(element, source, owner);
    }
  }

  private watch(source: Source): WatchedSource {
    let watched = this.watchedSources?.find((one) => one.source === source);
    if (!watched) (this.watchedSources ??= []).push((watched = new WatchedSource(this, source)));
    return watched;
  }
}

function idsOf(objects: Data[]): unknown[] {
  return objects.flatMap(({ id }) => id ?? []);
}

function evaluateBinding(binding: Binding): unknown {
  const value = evaluate(binding.valuePlan.expression, NO_VARIABLES, binding);
  if (isObject(value)) (binding.output.track ?? trackMembers)(value);
  return value;
}

/**
 * Creates an output that writes each new value to the binding's element. Inside `write`, `this` is
 * the binding.
 */
export function createWriteOutput(
  write: (this: Binding, element: Element, value: unknown) => void,
  isEditable?: boolean,
  track: Output['track'] = trackDeeply,
): Output {
  return {
    receive(binding, change) {
      if (change && binding.hasValue) write.call(binding, binding.element, binding.value);
    },
    track,
    isEditable,
  };
}
