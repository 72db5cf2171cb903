import { isList, isObject } from '../../core/base/index.js';
import { isElement } from '../../core/dom/index.js';
import { fail } from '../../core/messages/index.js';
import { Cause, afterFlush, isReactive, withoutTracking } from '../../core/updates/index.js';
import { hasItem } from '../../core/ownership/index.js';
import {
  Op,
  type Place,
  ownerOfLastStep,
  locate,
  readPath,
  readPlace,
} from '../../core/expression/index.js';
import { awaitedTag } from '../../core/watching/index.js';
import {
  afterGesture,
  asNonEdit,
  editing,
  isBeingClicked,
  looksLikeBox,
  restoration,
} from '../../core/controls/index.js';
import {
  type Binding,
  type Owner,
  type ValuePlan,
  asRow,
  asScope,
  findSource,
} from '../../core/resolver/index.js';
import { checkAssignable, isAssignable, writePlace } from '../../core/writer/index.js';
import type { Controller } from '../../core/registry/index.js';
import { isFromServer } from '../../core/range/index.js';
import { fillInData, hasNewDefault, isUnset } from './defaults.js';
import { Field, isSame, twoWays } from './field.js';
import { holdsEarlyEntry, settleEarlyEntry } from './early-entries.js';
import { type Tick, isCheckbox, isOneOfMany, withTicks } from './lists.js';
import type { Options } from './options.js';
import { type Slot, isSameRecord, placeIn, slotOf } from './slot.js';

export const enum State {
  /** The data has no value yet, and the control has not given it one. */
  Unset,
  /** The control holds an entry that was typed before the binding started, or that was restored. */
  EarlyEntry,
  /** The control was edited while there was no data to write to yet. */
  EditWaiting,
  /** The control shows the data, apart from a `draft`. A change to the control is an edit. */
  InSync,
  /** The browser or a morph has changed the control, which is about to be written again. */
  Outdated,
}

/**
 * Keeps a control in sync with a path in the data, such as `user.name`. Only an edit is written, or
 * "sent", to the data. Any other difference is settled by writing the data to the control.
 */
export class TwoWay {
  state = State.Unset;
  /** The data's value from when the two sides were last in sync. */
  stored: unknown = undefined;
  /** The control's entry from when the two sides were last in sync. */
  shown: unknown = undefined;
  /** True if the browser restored the control after the start, while the data had its first value. */
  wasRestoredAtStart = false;
  private hasDataChanged = false;
  /** An edit that `debounce` or `on` delays, with the record for which it was made. */
  private draft: (Slot & { entry: unknown }) | undefined = undefined;
  readonly field: Field;
  private binding!: Binding;

  /** `startsUnset` says that the path's first value is only a default of the browser's. */
  constructor(
    readonly controller: Controller,
    readonly control: Element,
    readonly options: Options & { binding: ValuePlan; isBare: boolean },
    readonly startsUnset: boolean,
  ) {
    this.field = new Field(control, options);
  }

  start(): this {
    const { controller } = this;
    this.binding = controller.follow(this.options.binding, ({ value }, change) =>
      this.receive(value, change),
    );
    // A control that has had a binding may show that binding's data, which is no entry.
    if (this.binding.hasValue) this.state = State.Outdated;
    else if (
      !twoWays.has(controller.element) &&
      isFromServer(controller.context) &&
      holdsEarlyEntry(this)
    )
      this.noteEarlyEntry();
    twoWays.set(controller.element, this);
    controller.onUpdate(() => this.leaveStart());
    return this;
  }

  /** True from the binding's first run until its release. */
  get isRunning(): boolean {
    return this.binding.runNumber > 0 && this.controller.owned.includes(this.binding);
  }

  /**
   * True if the control is a custom element that is not defined yet and may turn out to be a
   * checkbox or radio, whose state is not its `value`.
   */
  get mayBecomeBox(): boolean {
    const { control, stored } = this;
    return (
      !this.options.prop &&
      !!awaitedTag(control) &&
      (looksLikeBox(control) || typeof stored === 'boolean' || Array.isArray(stored))
    );
  }

  /** True if `debounce` or `on` delays edits. */
  get mayWait(): boolean {
    return !!(this.options.debounce ?? this.options.on);
  }

  get isBox(): boolean {
    return isCheckbox(this.control) && !this.options.prop;
  }

  get place(): Place {
    return withoutTracking(() => locate(this.options.binding.expression, {}, this.binding));
  }

  /** The host, scope or row at which the path begins. */
  get owner(): Owner {
    const [source] = this.options.binding.sources;
    return source && withoutTracking(() => findSource(this.controller, source));
  }

  /**
   * Returns whether the control has changed since the sides were in sync, and the data has not. A draft
   * is no such change, and is dropped if the control has lost it, as in a form reset.
   */
  findUnsentChange(): boolean {
    const { draft, field } = this;
    if (draft && !field.differsFrom(draft.entry)) return false;
    this.draft = undefined;
    return (
      this.state === State.InSync &&
      field.differsFrom(this.shown) &&
      this.isStillStored(readPlace(this.place), this.binding.cause)
    );
  }

  /** The entry is settled even in a hidden branch, which may later be shown for another record. */
  noteEarlyEntry(): void {
    this.state = State.EarlyEntry;
    this.wasRestoredAtStart = restoration.isUnderWay && !this.hasDataChanged;
    this.settleAfterFlush();
  }

  /** Puts the binding in a state, and has the data's value received again. */
  restartAs(state: State): void {
    this.state = state;
    this.binding.invalidate();
  }

  /** Has the data written to the control again, as after the control's options have changed. */
  showAgain(): void {
    this.sendDraft();
    this.restartAs(this.state === State.InSync ? State.Outdated : this.state);
  }

  /** Says that the control has just been edited, which outranks earlier changes to the data. */
  outrankData(): void {
    this.controller.guard(() => (this.stored = readPlace(this.place)));
    this.outrankAssignments();
  }

  /** Records the control's entry as an edit that `sendDraft` will send. */
  keepDraft(): void {
    this.outrankData();
    if (this.awaitsData()) this.state = State.EditWaiting;
    else this.draft = { ...slotOf(this.place), entry: this.field.read() };
  }

  /** Sends a delayed edit to the record for which it was made, unless that has a newer value. */
  sendDraft(cause = this.binding.cause): void {
    const { draft } = this;
    if (!draft) return;
    this.draft = undefined;
    this.controller.guard(() => {
      const place = isSameRecord(draft, slotOf(this.place)) ? this.place : placeIn(draft);
      if (this.isStillStored(readPlace(place), cause) && !isSame(draft.entry, this.shown))
        this.send(draft.entry, place);
    });
  }

  /** Writes an entry to the data. For a list, `ticks` may stand for several of its checkboxes. */
  send(entry = this.field.read(), place = this.place, ticks?: Tick[]): void {
    const { owner, controller, field, isBox } = this;
    if (!owner) fail('missing-target', 'there is no scope, host or row to write to');
    if (this.awaitsData(owner)) return void (this.state = State.EditWaiting);
    // Checkboxes share an array only through a plain path. A computed key gives each its own place.
    const { expression } = this.options.binding;
    const mayShare = isBox && expression.op === Op.Source;
    const current =
      readPlace(place) ?? (mayShare && isOneOfMany(controller, expression, owner) ? [] : undefined);
    const value =
      isBox && isList(current)
        ? withTicks(current, ticks ?? [field.tickFor(entry)])
        : field.convert(entry);
    this.noteSent(entry, value);
    writePlace(place, value, owner);
    this.outrankAssignments();
  }

  noteSent(entry: unknown, value: unknown): void {
    this.hasDataChanged ||= this.state >= State.InSync;
    this.state = State.InSync;
    this.draft = undefined;
    this.shown = entry;
    this.stored = value;
    editing.deferredWrites.delete(this.control);
  }

  private receive(value: unknown, change: Cause): void {
    const { control, place, owner, field } = this;
    this.checkPlace(place, value);
    if (this.awaitsData(owner) || this.keepsDraft(value, change)) return;
    this.learnType(value, place, owner);
    if (this.state === State.EarlyEntry || this.state === State.EditWaiting) return;
    if (this.state === State.Unset) {
      if (hasNewDefault(this)) return this.send(field.read(true));
      if (isUnset(this, value, change)) return;
    } else this.hasDataChanged ||= !isSame(value, this.stored);
    // An entry stays as it was typed, such as "1." for 1, while the data has what it was sent.
    const keepsEntry =
      this.state === State.InSync &&
      isSame(value, this.stored) &&
      field.stillShows(value, this.shown);
    this.stored = value;
    // A checkbox or radio is checked before its `click` listeners run, but fires `input` only after
    // them. A write in between would undo the click, so the write waits.
    if (isBeingClicked(control)) return afterGesture(() => this.binding.invalidate());
    this.state = State.InSync;
    // A control that may become a checkbox or radio is written when its class is defined.
    if (!keepsEntry && !this.mayBecomeBox) asNonEdit(() => field.show(value));
    this.shown = field.read();
  }

  /** Runs after each update, and lets the control supply the value if the data has not done so. */
  private leaveStart(): void {
    if (this.state >= State.InSync || this.awaitsData()) return;
    if (this.state === State.Unset) fillInData(this);
    else this.settleAfterFlush();
  }

  /**
   * An entry waits until the page has started with the server's data. Each server-rendered row has its
   * own item by then, and keeps it if another entry, such as a filter, changes the list.
   */
  private settleAfterFlush(): void {
    const settle = () => {
      if (!this.controller.owned.includes(this.binding) || this.awaitsData()) return;
      const value = readPlace(this.place);
      this.learnType(value);
      settleEarlyEntry(this, value);
    };
    afterFlush(() => this.controller.guard(settle));
  }

  private checkPlace(place: Place, value: unknown): void {
    if (isAssignable(place) && value !== this.control && !isFieldList(value)) return;
    // The control must not try to fill in the data next, which would fail a second time.
    this.state = State.Outdated;
    checkAssignable(place);
    fail('bad-binding', 'a form cannot hold a value under the name of its own field');
  }

  /** Returns whether a draft outlasts an update. A draft for another record is sent to that one. */
  private keepsDraft(value: unknown, change: Cause): boolean {
    const { draft } = this;
    if (!draft) return false;
    const slot = slotOf(this.place);
    if (isSameRecord(draft, slot) && this.isStillStored(value, change)) {
      draft.holder = slot.holder;
      return true;
    }
    this.sendDraft(change);
    return false;
  }

  /**
   * Returns whether the data is as it was when the sides were in sync. An assignment of an equal
   * value counts as a change, but a draft survives that of an object or a list around its property.
   */
  private isStillStored(value: unknown, cause: Cause): boolean {
    const isOverruled = cause === Cause.Assigned && (!this.mayWait || this.place.path.length === 1);
    return !isOverruled && isSame(value, this.stored);
  }

  private outrankAssignments(): void {
    if (this.binding.cause === Cause.Assigned) this.binding.cause = Cause.Mutated;
  }

  /** True while the scope waits for a definition, or a server-rendered row waits for its item. */
  private awaitsData(owner = this.owner): boolean {
    const [source] = this.options.binding.sources;
    const row = source && asRow(owner, source);
    return row ? !hasItem(row) : !!asScope(owner)?.awaitedDefinition;
  }

  private learnType(value: unknown, place = this.place, owner = this.owner): void {
    const scope = asScope(owner);
    if (!scope && !isReactive(ownerOfLastStep(place))) return;
    // A stored value may be empty, so the type is also learned from the value that it replaced.
    const persistent = this.state < State.InSync && scope?.persistentNames.get(place.path[0]!);
    if (persistent) this.field.keepTypeOf(readPath(persistent.initialValue, place.path.slice(1)));
    this.field.keepTypeOf(value);
  }
}

function isFieldList(value: unknown): boolean {
  return isObject(value) && !Array.isArray(value) && isElement(value[0]);
}
