// In a scope, what the server sent in a control tells an edit from the markup's own value.
import { isList, isSameList, toText, toTexts } from '../../core/base/index.js';
import { Topic, subscribe } from '../../core/messages/index.js';
import { scopeAround } from '../../core/ownership/index.js';
import {
  type Control,
  isRadio,
  readByName,
  readControl,
  readDefault,
  valueOfBox,
} from '../../core/controls/index.js';
import type { Instance } from '../../core/registry/index.js';

/** Whatever these hold may have been written by a binding. */
const boundBefore = new WeakSet<Element>();

export class Sent {
  /** Whether someone edited the control before the library came to it. */
  readonly wasEdited: boolean;
  private value: ReturnType<typeof readDefault>;

  constructor(private readonly control: Element) {
    this.value = readDefault(control);
    // These make a value up where the markup has none.
    const isInvented = /range|color/.test((control as Control).type) && !toText(this.value);
    this.wasEdited =
      this.value !== undefined &&
      !isInvented &&
      !boundBefore.has(control) &&
      !this.shows(isRadio(control) ? readByName(control) : readControl(control));
    boundBefore.add(control);
  }

  /** Whether the markup stands for this value. */
  shows(entry: unknown): boolean {
    const { value, control } = this;
    if (Array.isArray(value)) return isSameList(value, toTexts(entry));
    const isOn = isList(entry) ? toTexts([...entry]).includes(toText(valueOfBox(control))) : entry;
    return value === !!isOn;
  }

  /** Calls back after each morph of the scope, and says whether the server now sends another value. */
  onMorph(instance: Instance, listener: (isNew: boolean) => void): void {
    const compare = () => {
      const before = this.value;
      this.value = readDefault(this.control);
      listener(!isSameList(toTexts(before), toTexts(this.value)));
    };
    instance.follow(scopeAround, (scope) =>
      scope ? subscribe(scope.element, Topic.Morphed, compare) : () => undefined,
    );
  }
}
