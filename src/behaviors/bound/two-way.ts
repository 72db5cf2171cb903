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

/** Keeps a control and a path in agreement. Whichever of them changed last wins. */
export class TwoWay {
  /** What the path had when the two last agreed. */
  stored: unknown;
  /** False until its first update. */
  hasRun = false;
  /** False until one side has given the other a value. */
  hasStarted = false;
  /** True while the control is due to be given the stored value again. */
  hasNewChoices = false;
  /** The same, after a morph. */
  isMorphed = false;
  /** In a scope: what was entered and has not been sent, over which value, and where it belongs. */
  draft: (Slot & { entered: unknown; stored: unknown }) | undefined;

  readonly field: Field;
  readonly sent: ServerValue;

  private readonly binding: Binding;
  /** True for an edit that was made while the data was awaited. */
  private isEditWaiting = false;
  /** What the control had when the two last agreed. */
  private shown: unknown;
  /** Where the control's entry belongs, as of the last value that it was given. */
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
    controller.onUpdate(() => {
      this.hasRun = true;
      if (!this.hasStarted) this.offer();
    });
  }

  /** Whether the control is yet to be defined, and its `value` may turn out not to be its state. */
  get mayBecomeBox(): boolean {
    const { control, stored } = this;
    return (
      !this.options.prop &&
      !!awaitedTag(control) &&
      (looksLikeBox(control) || typeof stored === 'boolean' || Array.isArray(stored))
    );
  }

  /** Whether the path still has what it had when the two last agreed. */
  get isStoredCurrent(): boolean {
    return !this.isOverruledBy(this.binding.cause) && isSame(readPlace(this.place), this.stored);
  }

  /** An edit that waits gives way to an assignment of its own name, but not of an object or a list around it. */
  private isOverruledBy(cause: Cause): boolean {
    return cause === Cause.Assigned && (!this.mayWait || this.place.path.length === 1);
  }

  /** The control has had the last word, whatever the host was given before. */
  private outrankAssignments(): void {
    if (this.binding.cause === Cause.Assigned) this.binding.cause = Cause.Mutated;
  }

  /** Whether the control may hold an edit that has not been sent. */
  get mayWait(): boolean {
    return !!(this.options.debounce ?? this.options.on);
  }

  get place(): Place {
    return withoutTracking(() => locate(this.options.binding.expression, {}, this.binding));
  }

  /** The host, the scope or the row where the path begins. */
  get owner(): Owner {
    const [source] = this.options.binding.sources;
    return source && withoutTracking(() => findSource(this.controller, source));
  }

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

  /** Sends the changes of checkboxes that share its array, itself among them. */
  sendTicks(boxes: TwoWay[]): void {
    this.controller.guard(() => this.send(this.field.read(), boxes));
  }

  /** Checks once a script or a reset has finished. An edit that `isCertain` outranks what the host was given before it. */
  checkLater(isCertain?: boolean): void {
    if (isCertain) {
      this.outrankAssignments();
      this.controller.guard(() => (this.stored = readPlace(this.place)));
    }
    beforeNextRound(this.check);
  }

  /** Sends the control's value if that has changed, unless the host has a newer one. */
  readonly check = (): void => {
    const { controller, binding, control } = this;
    const isLive = this.hasRun && controller.owned.includes(binding);
    // Hidden, it has not been given its value again, and what it shows says nothing.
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
    // Else the control would offer its value next, and fail again.
    this.hasStarted ||= !isAssignable(place);
    checkAssignable(place);
    if (value === control || isFieldList(value)) {
      this.hasStarted = true;
      fail('bad-binding', 'a form cannot hold a value under the name of its own field');
    }
    // It may be another field by now. The answer to the morph comes here again.
    if (isMorphing(control)) return;
    const isFromServer = this.isMorphed || !this.hasStarted;
    this.isMorphed = false;
    if (this.isDataAwaited) return;
    this.learnType(value);
    if (isFromServer && (this.isEditWaiting || isNewerThanScope(this, value))) {
      this.hasNewChoices = false;
      return this.send(this.field.read());
    }
    const mayKeepEntry = this.hasStarted && !this.hasNewChoices;
    if (this.mayWait && this.keepsWaitingEdit(slotOf(place), value, change) && mayKeepEntry) return;
    const keepsEntry = mayKeepEntry && this.field.standsFor(value, this.shown);
    this.stored = value;
    // A box is ticked before the listeners of its click run, and says so only after them.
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
    // The definition of what may become a box brings the value here again.
    if (!keepsEntry && !this.mayBecomeBox) asNonEdit(() => this.field.show(value));
    this.shown = keepsEntry ? value : this.field.read();
  }

  /** Whether a scope waits for its definition, or a server's row for its item. */
  private get isDataAwaited(): boolean {
    const { owner } = this;
    const [source] = this.options.binding.sources;
    const row = source && asRow(owner, source);
    return row ? !hasItem(row) : !!asScope(owner)?.awaitedDefinition;
  }

  private learnType(value: unknown): void {
    const { field, place } = this;
    const scope = asScope(this.owner);
    if (!scope && !isReactive(ownerOfLastStep(place))) return;
    // A stored value may be empty, where the one that it replaced had a type.
    const [name, ...steps] = place.path;
    if (!this.hasStarted) field.keepTypeOf(readPath(scope?.restored.get(name!), steps));
    field.keepTypeOf(value);
  }

  /** An edit stays while the value under it does. If the binding has moved on, the edit goes to where it was made. */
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

  /** At the start, the control fills in a value that the host lacks. */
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
    // A computed key gives each box a place of its own.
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
