import { isList, isObject } from '../../core/base/index.js';
import { attributeOf, isElement, isNode, isParsed, native } from '../../core/dom/index.js';
import { fail } from '../../core/messages/index.js';
import { Cause, beforeNextRound, isReactive, rawOf } from '../../core/updates/index.js';
import { hiddenRangeAround, isMorphing, scopeAround } from '../../core/ownership/index.js';
import {
  Op,
  type Place,
  holderAt,
  locate,
  placeOfValue,
  readPlace,
} from '../../core/expression/index.js';
import { awaitedTag } from '../../core/watching/index.js';
import {
  afterGesture,
  asEcho,
  awaitsOptions,
  editing,
  isBeingTicked,
  isSettling,
  looksLikeBox,
  readControl,
  valueOfBox,
} from '../../core/controls/index.js';
import { type Binding, type Connection, asScope } from '../../core/resolver/index.js';
import { checkAssignable, isAssignable, writePlace } from '../../core/writer/index.js';
import type { Instance } from '../../core/registry/index.js';
import { Field, isSame } from './field.js';
import { isCheckbox, isOneOfMany, offeredArrays, toggleMember, toggledArrays } from './lists.js';
import type { Options } from './options.js';
import { Sent } from './sent.js';
import { type Slot, isSameRecord, makeWayTo, slotOf } from './slot.js';

/** Keeps a control and a path in agreement. Whichever of them changed last wins. */
export class TwoWay {
  /** What the path had when the two last agreed. */
  stored: unknown;
  /** False until its first update. */
  hasRun = false;
  /** False until one side has given the other a value. */
  hasStarted = false;
  /** True while the control is due to be given the stored value again. */
  isReshaped = false;

  private readonly connection: Connection;
  private readonly field: Field;
  private readonly sent: Sent;
  /** True for an edit that was made while the scope's definition was awaited. */
  private isEditWaiting = false;
  /** True from a morph until the control is given its value again. */
  private isMorphed = false;
  /** What the control had when the two last agreed. */
  private shown: unknown;
  /** Where the control's entry belongs, as of the last value that it was given. */
  private slot: Slot | undefined;

  /** `startsUnset` says that the path's first value is only a default of the browser's. */
  constructor(
    private readonly instance: Instance,
    readonly control: Element,
    readonly options: Options & { binding: Binding },
    private readonly startsUnset: boolean,
  ) {
    this.field = new Field(control, options);
    this.sent = new Sent(control);
    this.sent.onMorph(instance, (isNew) => {
      this.isMorphed = !isNew;
      if (isNew) this.sendIfChanged();
      else this.showAgain();
    });
    this.connection = instance.connect(options.binding, (value) => this.receive(value));
    instance.onUpdate(() => {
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
    return !this.isOverruledBy(this.connection.cause) && isSame(readPlace(this.place), this.stored);
  }

  /** An edit that waits gives way to an assignment of its own name, but not of an object or a list around it. */
  private isOverruledBy(cause: Cause): boolean {
    return cause === Cause.Assigned && (!this.mayWait || this.place.path.length === 1);
  }

  /** The control has had the last word, whatever the host was given before. */
  private outrankAssignments(): void {
    if (this.connection.cause === Cause.Assigned) this.connection.cause = Cause.Changed;
  }

  /** Whether the control may hold an edit that has not been sent. */
  private get mayWait(): boolean {
    return !!(this.options.debounce ?? this.options.on);
  }

  private get place(): Place {
    return locate(this.options.binding.expression, {}, this.connection);
  }

  /** The host, the scope or the row where the path begins. */
  private get owner(): object | null | undefined {
    return this.connection.readings[0]?.owner;
  }

  showAgain(): void {
    this.isReshaped = true;
    this.connection.invalidate();
  }

  sendIfChanged(isKnownToDiffer?: boolean): void {
    // A morph puts every control back to the server's value, which is no edit.
    if (editing.echoes || this.isMorphed || isMorphing(scopeAround(this.control))) return;
    this.instance.guard(() => {
      const value = this.field.read();
      if (isKnownToDiffer || !isSame(value, this.shown)) this.send(value);
    });
  }

  /** Checks once a script or a reset has finished. An edit that `isCertain` outranks what the host was given before it. */
  checkLater(isCertain?: boolean): void {
    if (isCertain) {
      this.outrankAssignments();
      this.instance.guard(() => (this.stored = readPlace(this.place)));
    }
    beforeNextRound(this.check);
  }

  /** Sends the control's value if that has changed, unless the host has a newer one. */
  readonly check = (): void => {
    const { instance, connection, control } = this;
    const isLive = this.hasRun && instance.connections?.includes(connection);
    // Hidden, it has not been given its value again, and what it shows says nothing.
    const isOutdated = this.isReshaped && hiddenRangeAround(control);
    if (!isLive || isOutdated || isSettling(control)) return;
    if (!this.hasStarted) return instance.requestUpdate();
    instance.guard(() => {
      // After a form reset, checkboxes that share an array each make their change in turn.
      if (this.isStoredCurrent || toggledArrays.has(rawOf(readPlace(this.place)) as object))
        this.sendIfChanged();
    });
  };

  private receive(value: unknown): void {
    const { control, connection, place } = this;
    // Else the control would offer its value next, and fail again.
    this.hasStarted ||= !isAssignable(place);
    checkAssignable(place);
    if (value === control || isFieldList(value)) {
      this.hasStarted = true;
      fail('bad-binding', 'a form cannot hold a value under the name of its own field');
    }
    this.isMorphed = false;
    const scope = asScope(this.owner);
    if (scope?.awaited) return;
    if (scope ?? isReactive(holderAt(place))) this.field.keepTypeOf(value);
    if (!this.hasStarted && this.outranks(value)) return this.send(this.field.read());
    const mayKeepEntry = this.hasStarted && !this.isReshaped;
    if (this.mayWait && this.keepsWaitingEdit(slotOf(place), value) && mayKeepEntry) return;
    const keepsEntry = mayKeepEntry && this.field.standsFor(value, this.shown);
    this.stored = value;
    // A box is ticked before the listeners of its click run, and says so only after them.
    if (isBeingTicked(control)) return afterGesture(() => connection.invalidate());
    this.isReshaped = false;
    if (!this.hasStarted) {
      const isUnset =
        value === undefined ||
        (offeredArrays.has(rawOf(value) as object) &&
          (isSettling(control) || readControl(control))) ||
        (this.startsUnset && connection.lastCause !== Cause.Assigned);
      if (isUnset) return;
    }
    this.hasStarted = true;
    // The definition of what may become a box brings the value here again.
    if (!keepsEntry && !this.mayBecomeBox) asEcho(() => this.field.show(value));
    this.shown = keepsEntry ? value : this.field.read();
  }

  /** An edit from before the start wins over a scope's value that only repeats the markup, or came late. */
  private outranks(value: unknown): boolean {
    const { sent, place } = this;
    const isFresh = asScope(this.owner)?.isFresh(place.path[0]!);
    return (
      this.isEditWaiting ||
      (!!isFresh && value !== undefined && sent.wasEdited && sent.shows(this.field.toEntry(value)))
    );
  }

  /** An edit stays while the value under it does. If the binding has moved on, the edit goes to where it was made. */
  private keepsWaitingEdit(slot: Slot, value: unknown): boolean {
    const before = this.slot;
    this.slot = slot;
    if (!before || !this.hasStarted) return false;
    if (isSameRecord(before, slot))
      return isSame(value, this.stored) && !this.isOverruledBy(this.connection.lastCause);
    const entry = this.field.read();
    const isUnsent = !isCheckbox(this.control) && !isSame(entry, this.shown);
    const place = placeOfValue(before.holder, before.path.slice(-1));
    if (isUnsent && isSame(readPlace(place), this.stored))
      this.instance.guard(() => writePlace(place, entry, this.owner));
    return false;
  }

  /** At the start, the control fills in a value that the host lacks. */
  private offer(): void {
    const { control, instance, owner } = this;
    const value = (this.shown = this.field.read());
    const scope = asScope(owner);
    if (scope?.awaited) return;
    const { expression } = this.options.binding;
    if (scope && expression.op === Op.Source && expression.mayDeclare) makeWayTo(this.place);
    const holder = holderAt(this.place);
    if (
      this.startsUnset ||
      value === undefined ||
      !isObject(holder) ||
      !Object.isExtensible(holder)
    )
      return;
    if (isSettling(control) || isBeingTicked(control)) return;
    // An empty control waits for its options, and for the defaults of a host that is yet to be defined.
    if (!value && (awaitedTag(holder) || awaitsOptions(control))) return;
    const around = scope?.element ?? owner;
    if (
      isCheckbox(control) &&
      isNode(around) &&
      !isParsed(around) &&
      attributeOf(control, 'value') !== null
    ) {
      // More boxes for the same property may be on their way.
      return instance.listen(native(control).ownerDocument, 'readystatechange', () =>
        instance.requestUpdate(),
      );
    }
    this.send(value);
    if (isCheckbox(control) && isObject(this.stored)) offeredArrays.add(this.stored);
  }

  private send(value: unknown): void {
    const { control, place, owner, instance } = this;
    if (!owner) fail('missing-target', 'there is no scope, host or row to write to');
    this.isEditWaiting = !!asScope(owner)?.awaited;
    if (this.isEditWaiting) return;
    const isBox = isCheckbox(control) && !this.options.prop;
    // A computed key gives each box a place of its own.
    const { expression } = this.options.binding;
    const mayShare = isBox && expression.op === Op.Source;
    const current =
      readPlace(place) ?? (mayShare && isOneOfMany(instance, expression, owner) ? [] : undefined);
    this.shown = value;
    this.stored =
      isBox && isList(current)
        ? toggleMember(current, control, this.field.convert(valueOfBox(control)))
        : value;
    this.hasStarted = true;
    writePlace(place, this.stored, owner);
    this.outrankAssignments();
  }
}

function isFieldList(value: unknown): boolean {
  return isObject(value) && !Array.isArray(value) && isElement(value[0]);
}
