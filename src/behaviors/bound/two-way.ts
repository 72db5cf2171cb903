import { isObject, isSameList, toArray, toText } from '../../core/base/collections.js';
import { attributeOf, isCustom, isElement, isNode, isParsed, native } from '../../core/base/dom.js';
import { fail } from '../../core/base/errors.js';
import { hiddenRangeAround } from '../../core/base/ownership.js';
import { beforeNextRound, oncePerRound } from '../../core/base/scheduler.js';
import { readPath } from '../../core/config/path.js';
import { asEcho, editing } from '../../core/controls/editing.js';
import { afterGesture, isBeingTicked } from '../../core/controls/gesture.js';
import { peersOf, readByName } from '../../core/controls/groups.js';
import { Change, isSettling } from '../../core/controls/hearing.js';
import {
  CUSTOM,
  isNativeControl,
  isRadio,
  kindOf,
  readControl,
} from '../../core/controls/kinds.js';
import { isChooser, missingOptions, optionsOf } from '../../core/controls/options.js';
import { showValue } from '../../core/controls/writing.js';
import type { Instance } from '../../core/registry/instance.js';
import type { Binding } from '../../core/resolver/compile.js';
import type { Connection } from '../../core/resolver/connection.js';
import { awaitedTag } from '../../core/watching/definitions.js';
import { checkNotScript } from '../../core/writer/safety.js';
import { type Target, announceWrite, pathTarget } from '../../core/writer/targets.js';
import { isCheckbox, isOneOfMany, offeredArrays, toggleMember, toggledArrays } from './lists.js';

/** Keeps a control and a path in agreement. Whichever of them changed last wins. */
export class TwoWay {
  private readonly connection: Connection;
  private readonly target: Target;
  /** What the control and the path each had when they last agreed. */
  private shown: unknown;
  private stored: unknown;
  /** The connection's count of changes, as of the last time that the control had the last word. */
  private changesSeen = 0;
  /** False until one side has given the other a value. */
  private hasStarted = false;
  /** True while the control is due to be given the stored value again. */
  private isReshaped = false;

  /** `startsUnset` says that the path's first value is only a default of the browser's. */
  constructor(
    private readonly instance: Instance,
    private readonly control: Element,
    binding: Binding,
    private readonly startsUnset: boolean,
  ) {
    checkNotScript(control);
    this.target = pathTarget(binding.path!);
    this.connection = instance.connect(binding, (value) => this.receive(value));
    instance.onUpdate(() => {
      if (!this.hasStarted) this.offer();
    });
  }

  /** The control has announced an edit. */
  onEdit(): void {
    // A component may come to show a value only after it was given it, so `shown` can be out of date.
    const differs =
      kindOf(this.control) === CUSTOM &&
      this.hasStarted &&
      toText(this.read()) !== toText(this.stored);
    this.sendIfChanged(differs);
  }

  onChange(change: Change): void {
    const { control } = this;
    if (change === Change.Reshaped) {
      this.isReshaped = true;
      return this.connection.reread();
    }
    if (editing.echoes) return;
    if (change === Change.Retouched) {
      if (!this.hasStarted) this.instance.requestUpdate();
      // A component's markup follows its value, not the other way round. A radio answers only for its own check.
      else if (
        !isCustom(control) &&
        !this.isLeftOfChoice() &&
        !missingOptions(control, this.stored).length
      )
        this.check();
    } else if (change === Change.Stirred || this.isLeftOfChoice()) {
      this.changesSeen = this.connection.changes;
      this.checkLater();
    } else if (!this.isComponentsOwnChange()) this.sendIfChanged();
  }

  /** Looks for an edit once the script or the reset that may be making one has finished. */
  checkLater(): void {
    beforeNextRound(this.check);
  }

  private readonly check = (): void => {
    const { instance, connection } = this;
    if (!instance.connections?.includes(connection) || isSettling(this.control)) return;
    // Hidden, it has not been given its value again, and what it shows says nothing.
    if (this.isReshaped && hiddenRangeAround(this.control)) return;
    instance.guard(() => {
      const value = this.target.read(connection.source!);
      const hostIsNewer = connection.changes !== this.changesSeen || !isSame(value, this.stored);
      // After a form reset, checkboxes that share an array each make their change in turn.
      if (hostIsNewer && !toggledArrays.has(value as object)) return;
      if (this.hasStarted && !this.isComponentsOwnChange()) this.sendIfChanged();
      else if (!this.hasStarted) instance.requestUpdate();
    });
  };

  private isLeftOfChoice(): boolean {
    return isRadio(this.control) && !readControl(this.control);
  }

  /** As it starts, or when it lacks an option for its value, a component may assign to itself. */
  private isComponentsOwnChange(): boolean {
    const { control, stored } = this;
    if (isNativeControl(control)) return false;
    if (this.isReshaped && kindOf(control) === CUSTOM) return true;
    const missing = missingOptions(control, stored);
    const offered = toArray(stored).filter((one) => !missing.includes(toText(one)));
    return missing.length > 0 && toText(this.read()) === toText(offered);
  }

  private sendIfChanged(isChanged?: boolean): void {
    if (editing.echoes) return;
    this.instance.guard(() => {
      const value = this.read();
      if (isChanged || !isSame(value, this.shown)) this.send(value);
    });
  }

  private receive(value: unknown): void {
    const { control, connection } = this;
    if (value === control || isFieldList(value)) {
      this.hasStarted = true;
      fail('bad-binding', 'a form cannot hold a value under the name of its own field');
    }
    // A box is ticked before the listeners of its click run, and says so only after them.
    if (isBeingTicked(control)) return afterGesture(connection.reread);
    this.stored = value;
    this.changesSeen = connection.changes;
    if (!this.hasStarted) {
      const isUnset =
        value === undefined ||
        (offeredArrays.has(value as object) && (isSettling(control) || readControl(control))) ||
        (this.startsUnset && !connection.changes);
      if (isUnset) return;
    }
    this.hasStarted = true;
    this.isReshaped = false;
    asEcho(() => this.show(value));
    this.shown = this.read();
  }

  private show(value: unknown): void {
    if (!isRadio(this.control)) return showValue(this.control, value);
    const peers = peersOf(this.control);
    const choice = value == null ? false : toText(value);
    // The attribute may be on one member of the group or on all.
    oncePerRound(peers, `bound ${choice}`, () => peers.map((radio) => showValue(radio, choice)));
  }

  /** At the start, the control fills in a value that the host lacks. */
  private offer(): void {
    const { control, instance } = this;
    const { source, binding } = this.connection;
    const holder = readPath(source, binding.path!.slice(0, -1));
    const value = (this.shown = this.read());
    if (
      this.startsUnset ||
      value === undefined ||
      !isObject(holder) ||
      !Object.isExtensible(holder)
    )
      return;
    if (isSettling(control) || isBeingTicked(control)) return;
    // An empty control waits for its options, and for the defaults of a host that is yet to be defined.
    if (!value && (awaitedTag(holder) || (isChooser(control) && !optionsOf(control).length)))
      return;
    if (
      isCheckbox(control) &&
      isNode(source) &&
      !isParsed(source) &&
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
    const { control, connection, target } = this;
    const { source, binding } = connection;
    if (!source) fail('missing-target', 'there is no host or row to write to');
    const current =
      target.read(source) ?? (isOneOfMany(this.instance, connection) ? [] : undefined);
    this.shown = value;
    this.stored =
      Array.isArray(current) && isCheckbox(control) ? toggleMember(current, control) : value;
    this.hasStarted = true;
    target.write(source, this.stored);
    this.changesSeen = connection.changes;
    announceWrite(source, binding.path!);
  }

  private read(): unknown {
    return isRadio(this.control) ? readByName(this.control) : readControl(this.control);
  }
}

/** A multiple select gives a new array at each reading. */
function isSame(one: unknown, other: unknown): boolean {
  return Array.isArray(one) && Array.isArray(other)
    ? isSameList(one, other)
    : Object.is(one, other);
}

function isFieldList(value: unknown): boolean {
  return isObject(value) && !Array.isArray(value) && isElement(value[0]);
}
