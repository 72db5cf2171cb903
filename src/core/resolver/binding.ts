import { isObject, isSameList } from '../base/index.js';
import { CHANNEL, Topic, publish } from '../messages/index.js';
import {
  Cause,
  type Job,
  type Turn,
  currentReader,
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
  hasStart,
  readPlace,
} from '../expression/index.js';
import { takesControllers } from '../watching/index.js';
import type { ValuePlan } from './compile.js';
import { mayYetArrive } from './late-values.js';
import { followName, isName, readName } from './names.js';
import { asRow, locateFrom, placeOf } from './places.js';
import { hadValueBefore, rememberValue } from './returning.js';
import { snapshotOf, holdsSame, isAsBefore } from './sameness.js';
import type { Owner } from './sources.js';
import { WatchedSource } from './watched-source.js';

/** What is done with a binding's values. */
export interface Output {
  /** Runs after each evaluation. `change` is `None` if the value is as before and need not be written. */
  receive(binding: Binding, change: Cause): void;
  /** True if the value is handed on whole, so that a change at any depth inside it counts. */
  isDeep?: boolean;
  /** True if the user can edit the target. An equal value that comes from another object is then written again. */
  isEditable?: boolean;
  /** The controller that updates the binding. Without one, the binding is a job of its own. */
  controller?: Job;
}

const NO_VARIABLES = {};

/** An expression that is kept up to date for one element. */
export class Binding extends Enhancement implements Frame {
  value: unknown = undefined;
  /** False until the binding has given something other than `undefined`. The server's content stays until then. */
  hasValue: boolean;
  /** True if the last result must not be used, because a source still waits for its event or its definition. */
  isWaiting = false;
  /** True if the last evaluation met a name with no value at all, as opposed to an object that lacks a property. */
  isNameMissing = false;
  /** The sources that are not plain names. Each listens to the page for this binding. */
  watchedSources: WatchedSource[] | undefined = undefined;
  records: object[] | undefined = undefined;

  /** One bit for each source of a phrase that has had a value. */
  private sourcesWithValue = 0;
  /** A copy of an array value, where the host may change the array in place and then render. */
  private members: unknown[] | undefined = undefined;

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
    const isElsewhere = site.context !== this.context;
    super.moveTo(site);
    if (isElsewhere && this.valuePlan.readsNames) this.invalidate(Cause.Replaced);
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

  /** Gives the value of a source to the evaluator, and makes the binding depend on it. */
  read(source: Source): unknown {
    // An arrow that the expression has given away may be called at any time.
    if (currentReader() !== this) return readPlace(locateFrom(this, source));
    const value = isName(source) ? readName(this, source) : this.watch(source).read();
    if (value === undefined) this.locate(source);
    else this.noteValueOf(source);
    if (DEV) publish(CHANNEL, Topic.SourceRead, [this, source, value !== undefined]);
    return value;
  }

  /** Like `read`, for a method that is about to be called. It also notes why a source has no value. */
  locate(source: Source): Place {
    if (currentReader() !== this) return locateFrom(this, source);
    const owner = isName(source) ? followName(this, source) : this.watch(source).follow();
    if (DEV) publish(CHANNEL, Topic.SourceRead, [this, source, hasItem(asRow(owner, source))]);
    const place = placeOf(source, owner, this.element);
    // A row that has its item has had a value, even if the item lacks the property.
    if (hasItem(asRow(owner, source))) this.noteValueOf(source);
    else if (!this.isWaiting && !hasStart(place)) this.noteMissing(source, owner);
    return place;
  }

  protected compute(): void {
    const { cause, records, valuePlan, context } = this;
    if (context.scope && !context.row && valuePlan.readsNames) markForMorphs(this.element);
    const value = this.evaluate();
    if (this.isWaiting) return;
    const isRepeat = this.hasValue && this.repeats(value, cause, records);
    const { sources, awaitsSources } = valuePlan;
    this.members =
      Array.isArray(value) && context.hosts.some(takesControllers) ? snapshotOf(value) : undefined;
    this.hasValue ||=
      awaitsSources && sources.length
        ? this.sourcesWithValue === (1 << sources.length) - 1
        : value !== undefined;
    // An array or an object that is written in the markup keeps the edits made to it.
    if (!isRepeat && (sources.length || !isObject(this.value))) this.value = value;
    if (DEV) publish(CHANNEL, Topic.Read, this);
    this.output.receive(this, isRepeat ? Cause.None : cause);
  }

  private evaluate(): unknown {
    this.isWaiting = this.isNameMissing = false;
    if (this.output.isEditable) this.records = [];
    try {
      return this.record(evaluateBinding);
    } catch (error) {
      // The definition that is awaited may bring the method or the value that was missing.
      if (!this.isWaiting) throw error;
      return undefined;
    }
  }

  /** Whether the value stands for the same as the last one, so that there is nothing to write. */
  private repeats(value: unknown, cause: Cause, recordsBefore: object[] | undefined): boolean {
    const { members, value: before } = this;
    if (!isObject(value)) {
      if (cause > Cause.Replaced || value !== before) return false;
      return (
        cause === Cause.HostUpdated || !recordsBefore || isSameList(recordsBefore, this.records!)
      );
    }
    if (cause !== Cause.HostUpdated) return false;
    const earlier = members ?? before;
    if (Array.isArray(earlier) && Array.isArray(value) && holdsSame(earlier, value)) return true;
    return isAsBefore(earlier, value, value === before ? value : this.evaluate());
  }

  private noteValueOf(source: Source): void {
    if (!this.hasValue) this.sourcesWithValue |= 1 << this.valuePlan.sources.indexOf(source);
  }

  private noteMissing(source: Source, owner: Owner): void {
    this.isNameMissing = true;
    this.isWaiting = !this.valuePlan.awaitsSources && mayYetArrive(this.element, source, owner);
  }

  private watch(source: Source): WatchedSource {
    let watched = this.watchedSources?.find((one) => one.source === source);
    if (!watched) (this.watchedSources ??= []).push((watched = new WatchedSource(this, source)));
    return watched;
  }
}

function evaluateBinding(binding: Binding): unknown {
  const value = evaluate(binding.valuePlan.expression, NO_VARIABLES, binding);
  if (isObject(value)) (binding.output.isDeep ? trackDeeply : trackMembers)(value);
  return value;
}

/** An output that writes each new value to the binding's element. In `write`, `this` is the binding. */
export function writingWith(
  write: (this: Binding, element: Element, value: unknown) => void,
  isEditable?: boolean,
): Output {
  return {
    receive(binding, change) {
      if (change && binding.hasValue) write.call(binding, binding.element, binding.value);
    },
    isDeep: true,
    isEditable,
  };
}
