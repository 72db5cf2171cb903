import { isList, isObject, isSameList, toText } from '../../core/base/collections.js';
import { attributeOf, isElement, isNode, isParsed, native } from '../../core/base/dom.js';
import { fail } from '../../core/base/errors.js';
import { hiddenRangeAround } from '../../core/base/ownership.js';
import { beforeNextRound, oncePerRound } from '../../core/base/scheduler.js';
import { readPath } from '../../core/config/path.js';
import { asEcho, editing } from '../../core/controls/editing.js';
import { afterGesture, isBeingTicked } from '../../core/controls/gesture.js';
import { peersOf, readByName } from '../../core/controls/groups.js';
import { isSettling } from '../../core/controls/hearing.js';
import { isRadio, readControl } from '../../core/controls/kinds.js';
import { awaitsOptions } from '../../core/controls/options.js';
import { looksLikeBox, showValue } from '../../core/controls/writing.js';
import type { Instance } from '../../core/registry/instance.js';
import type { Binding } from '../../core/resolver/compile.js';
import type { Connection } from '../../core/resolver/connection.js';
import { awaitedTag } from '../../core/watching/definitions.js';
import { type Target, announceWrite, pathTarget } from '../../core/writer/targets.js';
import { isCheckbox, isOneOfMany, offeredArrays, toggleMember, toggledArrays } from './lists.js';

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
  private readonly target: Target;
  /** What the control had when the two last agreed. */
  private shown: unknown;
  /** The connection's count of changes, as of the last time that the control had the last word. */
  private changesSeen = 0;

  /** `startsUnset` says that the path's first value is only a default of the browser's. */
  constructor(
    private readonly instance: Instance,
    readonly control: Element,
    binding: Binding,
    private readonly startsUnset: boolean,
  ) {
    this.target = pathTarget(binding.path!);
    this.connection = instance.connect(binding, (value) => this.receive(value));
    instance.onUpdate(() => {
      this.hasRun = true;
      if (!this.hasStarted) this.offer();
    });
  }

  /** Whether the control is yet to be defined, and its `value` may turn out not to be its state. */
  get mayBecomeBox(): boolean {
    const { control, stored } = this;
    return (
      !!awaitedTag(control) &&
      (looksLikeBox(control) || typeof stored === 'boolean' || Array.isArray(stored))
    );
  }

  showAgain(): void {
    this.isReshaped = true;
    this.connection.reread();
  }

  sendIfChanged(isKnownToDiffer?: boolean): void {
    if (editing.echoes) return;
    this.instance.guard(() => {
      const value = this.read();
      if (isKnownToDiffer || !isSame(value, this.shown)) this.send(value);
    });
  }

  /** Checks once a script or a reset has finished. An edit that `isCertain` outranks what the host was given before it. */
  checkLater(isCertain?: boolean): void {
    if (isCertain) {
      this.changesSeen = this.connection.changes;
      this.instance.guard(() => (this.stored = this.target.read(this.connection.source!)));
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
      const value = this.target.read(connection.source!);
      const hostIsNewer = connection.changes !== this.changesSeen || !isSame(value, this.stored);
      // After a form reset, checkboxes that share an array each make their change in turn.
      if (!hostIsNewer || toggledArrays.has(value as object)) this.sendIfChanged();
    });
  };

  private receive(value: unknown): void {
    const { control, connection } = this;
    if (value === control || isFieldList(value)) {
      this.hasStarted = true;
      fail('bad-binding', 'a form cannot hold a value under the name of its own field');
    }
    this.stored = value;
    this.changesSeen = connection.changes;
    // A box is ticked before the listeners of its click run, and says so only after them.
    if (isBeingTicked(control)) return afterGesture(connection.reread);
    this.isReshaped = false;
    if (!this.hasStarted) {
      const isUnset =
        value === undefined ||
        (offeredArrays.has(value as object) && (isSettling(control) || readControl(control))) ||
        (this.startsUnset && !connection.changes);
      if (isUnset) return;
    }
    this.hasStarted = true;
    asEcho(() => this.show(value));
    this.shown = this.read();
  }

  private show(value: unknown): void {
    // Its definition brings the value here again.
    if (this.mayBecomeBox) return;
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
    if (!value && (awaitedTag(holder) || awaitsOptions(control))) return;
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
    this.stored = isList(current) && isCheckbox(control) ? toggleMember(current, control) : value;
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
