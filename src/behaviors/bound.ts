import { isObject } from '../core/base/collections.js';
import { isControl, isCustom, isParsed, rootOf, tagOf } from '../core/base/dom.js';
import { fail } from '../core/base/errors.js';
import { oncePerRound } from '../core/base/scheduler.js';
import { stopAll } from '../core/base/topics.js';
import { expectString } from '../core/config/options.js';
import { readPath } from '../core/config/path.js';
import type { BuiltIn, Instance } from '../core/registry/instance.js';
import { bareBinding } from '../core/resolver/bare.js';
import {
  EDIT_EVENTS,
  watchContent,
  watchRadioGroup,
  watchRestoration,
} from '../core/resolver/changes.js';
import { type Binding, From, compileBinding } from '../core/resolver/compile.js';
import type { Connection } from '../core/resolver/connection.js';
import { isRadio, naturalProperty, radioGroupOf, readNatural } from '../core/resolver/natural.js';
import { watch } from '../core/resolver/watch.js';
import { isReapplying, respectEditing } from '../core/writer/controls.js';
import { announceWrite, pathTarget } from '../core/writer/targets.js';
import { writeNatural } from '../core/writer/write.js';

export const bound: BuiltIn<Binding | null> = {
  name: 'be-bound',
  acceptsText: true,
  isReady: isParsed,

  compile(value) {
    if (value === undefined) return null;
    const binding = compileBinding(expectString(value, 'the value'));
    const isWritable =
      binding.from === From.Host || (binding.from === From.Row && binding.path!.length > 1);
    if (!isWritable || binding.conversions.length)
      fail('bad-binding', 'it needs a path on the host or on $item');
    return binding;
  },

  connect(instance, binding) {
    const { element } = instance;
    if (!isControl(element) && !isCustom(element))
      fail('wrong-element', 'it belongs on a form control or a custom element');
    new TwoWay(instance, binding ?? bareBinding(element, ['name', 'id'])).watchControl();
  },
};

/** Above zero while a value goes to a control, whose change must not travel back. */
let writesUnderWay = 0;

class TwoWay {
  private readonly element: Element;
  private readonly connection: Connection;
  /** The control's value when the two sides last agreed. */
  private agreed: unknown;
  /** False until one side has given the other a value. */
  private hasStarted = false;
  private mayHaveChanged = false;

  constructor(
    private readonly instance: Instance,
    binding: Binding,
  ) {
    this.element = instance.element;
    this.connection = instance.connect(binding, (value) => this.receive(value));
    instance.onUpdate(() => {
      if (!this.hasStarted) this.offer();
      else if (this.mayHaveChanged) this.sendIfChanged();
      this.mayHaveChanged = false;
    });
  }

  watchControl(): void {
    const { instance, element } = this;
    const checkLater = () => {
      if (writesUnderWay) return;
      this.mayHaveChanged = true;
      instance.requestUpdate();
    };
    const sendNow = () => {
      if (!writesUnderWay && !isReapplying()) instance.guard(() => this.sendIfChanged());
    };
    respectEditing(instance);
    // Capturing listeners come first, so other listeners on the control find the host up to date.
    for (const type of [...EDIT_EVENTS, 'value-changed'])
      instance.listen(element, type, sendNow, { capture: true });
    instance.onRelease(
      watch(element, naturalProperty(element), isRadio(element) ? checkLater : sendNow),
    );
    if (tagOf(element) === 'select')
      instance.onRelease(watchContent(element, () => this.acceptOptions()));
    instance.follow(rootOf, () =>
      stopAll([
        watchRestoration(element, checkLater),
        ...(isRadio(element) ? [watchRadioGroup(element, checkLater)] : []),
      ]),
    );
  }

  private receive(value: unknown): void {
    this.hasStarted ||= value !== undefined;
    if (!this.hasStarted) return;
    const { element } = this;
    writesUnderWay++;
    try {
      const group = isRadio(element) ? radioGroupOf(element) : undefined;
      if (!group) writeNatural(element, value);
      // The attribute may be on one member of the group or on all.
      else
        oncePerRound(group, `bound ${String(value)}`, () =>
          group.map((radio) => writeNatural(radio, value == null ? false : `${value as string}`)),
        );
    } finally {
      writesUnderWay--;
    }
    this.agreed = this.read();
  }

  private acceptOptions(): void {
    if (this.hasStarted) this.receive(this.connection.value);
    else this.instance.requestUpdate();
  }

  /** At the start, the control fills in a value that the host lacks. */
  private offer(): void {
    const { source, binding } = this.connection;
    const holder = readPath(source, binding.path!.slice(0, -1));
    const hasNoOptions =
      tagOf(this.element) === 'select' && !(this.element as HTMLSelectElement).length;
    this.agreed = this.read();
    if (
      isObject(holder) &&
      Object.isExtensible(holder) &&
      !hasNoOptions &&
      this.agreed !== undefined
    )
      this.send(this.agreed);
  }

  private sendIfChanged(): void {
    const value = this.read();
    if (!isSame(value, this.agreed)) this.send(value);
  }

  private send(value: unknown): void {
    const { source, binding } = this.connection;
    if (!source) fail('missing-target', 'there is no host or row to write to');
    const target = pathTarget(binding.path!);
    const current = target.read(source);
    this.agreed = value;
    this.hasStarted = true;
    if (
      Array.isArray(current) &&
      naturalProperty(this.element) === 'checked' &&
      !isRadio(this.element)
    ) {
      const own = (this.element as HTMLInputElement).value;
      value = [
        ...(current as unknown[]).filter((member) => String(member) !== own),
        ...(value ? [own] : []),
      ];
    }
    target.write(source, value);
    announceWrite(source, binding.path!);
  }

  private read(): unknown {
    return readNatural(this.element, true);
  }
}

function isSame(one: unknown, other: unknown): boolean {
  if (!Array.isArray(one) || !Array.isArray(other) || one === other) return Object.is(one, other);
  return one.length === other.length && one.every((member, index) => member === other[index]);
}
