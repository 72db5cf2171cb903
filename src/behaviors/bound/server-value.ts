// This module remembers the value that the server's markup gave a control. In a scope, be-bound
// uses that value to recognize an edit by the user, and a new value from the server.
import { isList, isSameList, toText, toTexts } from '../../core/base/index.js';
import { isTemplate, originalAttributeOf } from '../../core/dom/index.js';
import { type NameScope, findBlock, indexBy } from '../../core/ownership/index.js';
import type { Path } from '../../core/config/index.js';
import {
  type Control,
  isRadio,
  kindOf,
  readByName,
  readControl,
  readDefault,
  valueOfBox,
} from '../../core/controls/index.js';

/** Holds the controls that have had a binding, whose value may therefore not come from the user. */
const boundBefore = new WeakSet<Element>();

export class ServerValue {
  /** True if the user edited the control before be-bound started on it. */
  readonly wasEdited: boolean;
  private readonly value: ReturnType<typeof readDefault>;

  constructor(private readonly control: Element) {
    this.value = readDefault(control);
    // A range or color input makes up a value if the markup gives none, which is not an edit.
    const isInvented = /range|color/.test((control as Control).type) && !toText(this.value);
    this.wasEdited =
      this.value !== undefined &&
      !isInvented &&
      !boundBefore.has(control) &&
      !this.shows(isRadio(control) ? readByName(control) : readControl(control));
    boundBefore.add(control);
  }

  /** Returns whether the entry equals the value in the control's markup. */
  shows(entry: unknown): boolean {
    const { value, control } = this;
    if (Array.isArray(value)) return isSameList(value, toTexts(entry));
    const isOn = isList(entry) ? toTexts([...entry]).includes(toText(valueOfBox(control))) : entry;
    return value === !!isOn;
  }

  /**
   * Records the value in the control's markup, and returns whether the server sent a different
   * value for the same path before. This applies only to names that a field with an empty be-bound
   * has declared. Values are recorded by path, because a morph may reuse an element for another
   * field.
   */
  isNewsTo(scope: NameScope, path: Path): boolean {
    const { control } = this;
    const sent = scope.declaredByFields.get(path[0]!);
    // A field that a template created does not count. Its markup is not from the server, and its
    // row may have shown another item before.
    if (
      !sent ||
      this.value === undefined ||
      findBlock(control, ({ template }) => isTemplate(template))
    )
      return false;
    const { type, value } = control as Control;
    // Fields of one name may each have a value of their own.
    if (!kindOf(control)!.box && namesakesOf(control, scope).length > 1) return false;
    const key = [...path, type, type === 'checkbox' && value].join();
    const [before, now] = [sent.get(key), JSON.stringify(readDefault(control))];
    sent.set(key, now);
    return before !== undefined && before !== now;
  }
}

/** The fields in the scope that have the control's name, itself included. */
export function namesakesOf(control: Element, { element }: NameScope): Element[] {
  return indexBy('name', element).get(originalAttributeOf(control, 'name')!) ?? [control];
}
