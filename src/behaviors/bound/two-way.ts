import { isObject } from '../../core/base/collections.js';
import { isControl, matches } from '../../core/base/dom.js';
import { fail } from '../../core/base/errors.js';
import { readPath } from '../../core/config/path.js';
import type { Instance } from '../../core/registry/instance.js';
import type { Binding } from '../../core/resolver/compile.js';
import type { Connection } from '../../core/resolver/connection.js';
import { naturalProperty, readNatural } from '../../core/resolver/natural.js';
import { awaitedTag } from '../../core/resolver/watch.js';
import { announceWrite, pathTarget } from '../../core/writer/targets.js';
import { isEcho, isSame, showValue, toggleMember, toggledArrays } from './control.js';

/** Keeps a control and a path in agreement. */
export class TwoWay {
  private readonly connection: Connection;
  /** The control's value when the two sides last agreed. */
  private agreed: unknown;
  private received: unknown;
  /** False until one side has given the other a value. */
  private hasStarted = false;
  private mayHaveChanged = false;

  constructor(
    private readonly instance: Instance,
    binding: Binding,
  ) {
    this.connection = instance.connect(binding, (value) => this.receive(value));
    instance.onUpdate(() => {
      const { mayHaveChanged } = this;
      this.mayHaveChanged = false;
      if (!this.hasStarted) this.offer();
      else if (mayHaveChanged) this.sendNow();
    });
  }

  readonly sendNow = (): void => {
    if (isEcho()) return;
    this.instance.guard(() => {
      const value = this.read();
      if (!isSame(value, this.agreed)) this.send(value);
    });
  };

  /** Sends the control's value at the next update, unless the host has a newer one by then. */
  readonly sendLater = (): void => {
    if (isEcho()) return;
    this.mayHaveChanged = true;
    this.instance.requestUpdate();
  };

  /** The options of a select or the members of a radio group have changed. */
  readonly showAgain = (): void => {
    if (!this.mayHaveChanged) this.connection.reread();
  };

  private receive(value: unknown): void {
    const { element } = this.instance;
    if (value === element || value instanceof RadioNodeList) {
      this.hasStarted = true;
      fail('bad-binding', 'a form cannot hold a value under the name of its own field');
    }
    this.hasStarted ||= value !== undefined;
    if (!this.hasStarted || this.hasNewerEdit(value)) return;
    showValue(element, (this.received = value));
    this.agreed = this.read();
  }

  /** Whether showing the value would undo an edit that is about to be sent. */
  private hasNewerEdit(value: unknown): boolean {
    // After a form reset, checkboxes that share an array each make their change in turn.
    if (this.mayHaveChanged) return toggledArrays.has(value as object);
    // A box is ticked before the listeners of its click run, and says so only after them.
    return (
      value === this.received &&
      naturalProperty(this.instance.element) === 'checked' &&
      this.read() !== this.agreed
    );
  }

  /** At the start, the control fills in a value that the host lacks. */
  private offer(): void {
    const { source, binding } = this.connection;
    const holder = readPath(source, binding.path!.slice(0, -1));
    const value = (this.agreed = this.read());
    if (value === undefined || !isObject(holder) || !Object.isExtensible(holder)) return;
    // An empty control waits for its options, and for the defaults of a host that is yet to be defined.
    const hasNoOptions = matches(this.instance.element, 'select:not(:has(option))');
    if (!hasNoOptions && (value || !awaitedTag(holder))) this.send(value);
  }

  private send(value: unknown): void {
    const { element } = this.instance;
    const { source, binding } = this.connection;
    if (!source) fail('missing-target', 'there is no host or row to write to');
    const target = pathTarget(binding.path!);
    const current = target.read(source);
    const isMember = Array.isArray(current) && isControl(element) && element.type === 'checkbox';
    this.agreed = value;
    this.hasStarted = true;
    target.write(source, isMember ? toggleMember(current, element) : value);
    announceWrite(source, binding.path!);
  }

  private read(): unknown {
    return readNatural(this.instance.element, true);
  }
}
