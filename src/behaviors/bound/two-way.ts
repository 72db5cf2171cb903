import { isList, isObject } from '../../core/base/index.js';
import { isElement } from '../../core/dom/index.js';
import { fail } from '../../core/messages/index.js';
import {
  Cause,
  beforeNextRound,
  isReactive,
  rawOf,
  withoutTracking,
} from '../../core/updates/index.js';
import { hasItem, hiddenRangeAround, isMorphing } from '../../core/ownership/index.js';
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
  isSettling,
  looksLikeBox,
  readControl,
  valueOfBox,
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
import { type Controller } from '../../core/registry/index.js';
import { Field, isSame } from './field.js';
import { deferToEndOfEdit } from './gathering.js';
import {
  type Tick,
  isCheckbox,
  isOneOfMany,
  offeredArrays,
  toggledArrays,
  withTicks,
} from './lists.js';
import type { Options } from './options.js';
import { ServerValue } from './server-value.js';
import { type Slot, isSameRecord, placeIn, slotOf } from './slot.js';
import { mayFillInData, isNewerThanScope, declareInScope } from './start.js';

/**
 * Keeps a control in sync with a path in the data, such as `user.name`. Whichever side changed last
 * wins. To "send" is to write the control's value to the data.
 */
export class TwoWay {
  /** This is the data's value from when the control and the data were last in sync. */
  stored: unknown;
  /** True once the controller has run its first update. */
  hasRun = false;
  /** True once the control or the data has given the other a value. */
  hasStarted = false;
  /** True from a call of `showAgain` until the data's value is written to the control again. */
  hasNewChoices = false;
  /** True from a morph until the binding next receives the data's value. */
  isMorphed = false;
  /**
   * In a scope, this records an edit that has not been sent, so that the edit survives a morph. The
   * record has the entered value, the data's value at that time, and the slot to write to.
   */
  draft: (Slot & { entered: unknown; stored: unknown }) | undefined;

  readonly field: Field;
  readonly sent: ServerValue;

  private readonly binding: Binding;
  /** True if an edit could not be sent because `isDataAwaited` was true. */
  private isEditWaiting = false;
  /** This is the control's value from when the control and the data were last in sync. */
  private shown: unknown;
  /** This is the slot that the last received value came from, to which an unsent edit belongs. */
  private slot: Slot | undefined;

  /** `startsUnset` says that the path's first value is only a default of the browser's. */
  constructor(
    private readonly controller: Controller,
    readonly control: Element,
    readonly options: Options & { binding: ValuePlan; isBare: boolean },
    private readonly startsUnset: boolean,
  ) {
    this.field = new Field(control, options);
    this.sent = new ServerValue(control);
    this.binding = controller.follow(options.binding, ({ value }, change) =>
      this.receive(value, change),
    );
    // A control that returns to the page shows an earlier value, which must not fill in the data.
    this.hasStarted = this.binding.hasValue;
    controller.onUpdate(() => {
      this.hasRun = true;
      if (!this.hasStarted) this.offer();
    });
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

  /** True if the data still has the `stored` value, and no assignment has overruled the control. */
  get isStoredCurrent(): boolean {
    return !this.isOverruledBy(this.binding.cause) && isSame(readPlace(this.place), this.stored);
  }

  /**
   * Returns whether a change to the data discards an unsent edit. Any assignment does, except that
   * an edit delayed by `debounce` or `on` is discarded only if the bound path is a single name.
   * Such an edit thus survives the assignment of an object or a list that contains its property.
   */
  private isOverruledBy(cause: Cause): boolean {
    return cause === Cause.Assigned && (!this.mayWait || this.place.path.length === 1);
  }

  /** Keeps an earlier assignment to the data from overruling the control's newer value. */
  private outrankAssignments(): void {
    if (this.binding.cause === Cause.Assigned) this.binding.cause = Cause.Mutated;
  }

  /** True if `debounce` or `on` delays edits, so that the control may hold an unsent edit. */
  get mayWait(): boolean {
    return !!(this.options.debounce ?? this.options.on);
  }

  get place(): Place {
    return withoutTracking(() => locate(this.options.binding.expression, {}, this.binding));
  }

  /** Returns the host, scope or row at which the path begins. */
  get owner(): Owner {
    const [source] = this.options.binding.sources;
    return source && withoutTracking(() => findSource(this.controller, source));
  }

  /** Queues writing the data's value to the control again, as after its options have changed. */
  showAgain(): void {
    this.hasNewChoices = true;
    this.binding.invalidate();
  }

  sendIfChanged(isKnownToDiffer?: boolean): void {
    if (editing.nonEdits || this.isMorphed || isMorphing(this.control)) return;
    this.draft = undefined;
    this.controller.guard(() => {
      const value = this.field.read();
      if (!isKnownToDiffer && isSame(value, this.shown)) return;
      if (this.isBox && this.hasStarted && deferToEndOfEdit(this)) this.shown = value;
      else this.send(value);
    });
  }

  /**
   * Sends the states of several checkboxes, including this one, to their shared array in one write.
   */
  sendTicks(boxes: TwoWay[]): void {
    this.controller.guard(() => this.send(this.field.read(), boxes));
  }

  /**
   * Runs `check` before the next round, when the current script or form reset has finished. With
   * `isCertain`, the change is known to be an edit, and wins over earlier assignments to the data.
   */
  checkLater(isCertain?: boolean): void {
    if (isCertain) {
      this.outrankAssignments();
      this.controller.guard(() => (this.stored = readPlace(this.place)));
    }
    beforeNextRound(this.check);
  }

  /** Sends the control's value if that value has changed, unless the data has a newer value. */
  readonly check = (): void => {
    const { controller, binding, control } = this;
    const isLive = this.hasRun && controller.owned.includes(binding);
    // The binding of a hidden control is paused. If a write is still due, the control's value is
    // out of date and must not be sent.
    const isOutdated = this.hasNewChoices && hiddenRangeAround(control);
    if (!isLive || isOutdated || isSettling(control)) return;
    if (!this.hasStarted) return controller.requestUpdate();
    controller.guard(() => {
      // After a form reset, checkboxes that share an array each make their change in turn.
      if (this.isStoredCurrent || toggledArrays.has(rawOf(readPlace(this.place)) as object))
        this.sendIfChanged();
    });
  };

  private receive(value: unknown, change: Cause): void {
    const { control, binding, place } = this;
    // A path that cannot be assigned counts as started. Otherwise `offer` would try to write the
    // control's value next, and fail a second time.
    this.hasStarted ||= !isAssignable(place);
    checkAssignable(place);
    if (value === control || isFieldList(value)) {
      this.hasStarted = true;
      fail('bad-binding', 'a form cannot hold a value under the name of its own field');
    }
    // A morph may have reused the control for another field. `watchMorphs` has this method called
    // again after the morph.
    if (isMorphing(control)) return;
    const isFromServer = this.isMorphed || !this.hasStarted;
    this.isMorphed = false;
    if (this.isDataAwaited) return;
    this.learnValueType(value);
    if (isFromServer && (this.isEditWaiting || isNewerThanScope(this, value))) {
      this.hasNewChoices = false;
      return this.send(this.field.read());
    }
    const mayKeepEntry = this.hasStarted && !this.hasNewChoices;
    if (this.mayWait && this.keepsWaitingEdit(slotOf(place), value, change) && mayKeepEntry) return;
    const keepsEntry = mayKeepEntry && this.field.standsFor(value, this.shown);
    this.stored = value;
    // A checkbox or radio is checked before its `click` listeners run, but fires `input` only after
    // them. A write in between would undo the click, so the write waits.
    if (isBeingClicked(control)) return afterGesture(() => binding.invalidate());
    this.hasNewChoices = false;
    if (!this.hasStarted) {
      const isUnset =
        value === undefined ||
        (offeredArrays.has(rawOf(value) as object) &&
          (isSettling(control) || readControl(control))) ||
        (this.startsUnset && change !== Cause.Assigned);
      if (isUnset) return;
    }
    this.hasStarted = true;
    this.draft = undefined;
    // A control that may become a checkbox or radio is not written yet. This method runs again when
    // the control's class is defined.
    if (!keepsEntry && !this.mayBecomeBox) asNonEdit(() => this.field.show(value));
    this.shown = keepsEntry ? value : this.field.read();
  }

  /** True while the scope waits for a definition, or a server-rendered row waits for its item. */
  private get isDataAwaited(): boolean {
    const { owner } = this;
    const [source] = this.options.binding.sources;
    const row = source && asRow(owner, source);
    return row ? !hasItem(row) : !!asScope(owner)?.awaitedDefinition;
  }

  private learnValueType(value: unknown): void {
    const { field, place } = this;
    const scope = asScope(this.owner);
    if (!scope && !isReactive(ownerOfLastStep(place))) return;
    // A value restored from storage may be empty, so the type is also learned from the initial
    // value that the restored value replaced.
    const [name, ...steps] = place.path;
    if (!this.hasStarted) field.keepTypeOf(readPath(scope?.restored.get(name!), steps));
    field.keepTypeOf(value);
  }

  /**
   * Returns whether the control should keep an unsent edit, which is the case while the data's
   * value is unchanged. If the binding now refers to another record, the edit is written to the
   * record for which it was made.
   */
  private keepsWaitingEdit(slot: Slot, value: unknown, change: Cause): boolean {
    const before = this.slot;
    this.slot = slot;
    if (!before || !this.hasStarted) return false;
    if (isSameRecord(before, slot))
      return isSame(value, this.stored) && !this.isOverruledBy(change);
    const entry = this.field.read();
    const isUnsent = !isCheckbox(this.control) && !isSame(entry, this.shown);
    const place = placeIn(before);
    if (isUnsent && isSame(readPlace(place), this.stored))
      this.controller.guard(() => writePlace(place, entry, this.owner));
    return false;
  }

  /** Fills in the data from the control's initial value, if the data has no value yet. */
  private offer(): void {
    const { control, controller } = this;
    const value = (this.shown = this.field.read());
    if (this.startsUnset || this.isDataAwaited || isMorphing(control)) return;
    declareInScope(this);
    if (!mayFillInData(controller, this, value)) return;
    this.send(value);
    if (isCheckbox(control) && isObject(this.stored)) offeredArrays.add(this.stored);
  }

  private get isBox(): boolean {
    return isCheckbox(this.control) && !this.options.prop;
  }

  private get tick(): Tick {
    return [this.field.convert(valueOfBox(this.control)), readControl(this.control)];
  }

  private send(value: unknown, boxes: TwoWay[] = [this]): void {
    const { place, owner, controller, isBox } = this;
    if (!owner) fail('missing-target', 'there is no scope, host or row to write to');
    this.isEditWaiting = this.isDataAwaited;
    if (this.isEditWaiting) return;
    // Checkboxes share an array only through a plain path. A computed key gives each its own place.
    const { expression } = this.options.binding;
    const mayShare = isBox && expression.op === Op.Source;
    const current =
      readPlace(place) ?? (mayShare && isOneOfMany(controller, expression, owner) ? [] : undefined);
    this.shown = value;
    const stored =
      isBox && isList(current)
        ? withTicks(
            current,
            boxes.map(({ tick }) => tick),
          )
        : value;
    for (const box of boxes) box.stored = stored;
    this.hasStarted = true;
    writePlace(place, stored, owner);
    for (const box of boxes) box.outrankAssignments();
  }
}

function isFieldList(value: unknown): boolean {
  return isObject(value) && !Array.isArray(value) && isElement(value[0]);
}
