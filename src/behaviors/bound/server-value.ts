// In a scope, what the server sent in a control tells an edit from the markup's own value.
import { isList, isSameList, toText, toTexts } from '../../core/base/index.js';
import { isTemplate, ownAttributeOf } from '../../core/dom/index.js';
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

/** Whatever these hold may have been written by a binding. */
const boundBefore = new WeakSet<Element>();

export class ServerValue {
  /** Whether someone edited the control before the library came to it. */
  readonly wasEdited: boolean;
  private readonly value: ReturnType<typeof readDefault>;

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

  /**
   * For a name that bare fields have declared: notes what the server sends in this one now, and
   * tells whether it sent something else before. It goes by names, since a morph reuses any field.
   */
  isNewsTo(scope: NameScope, path: Path): boolean {
    const { control } = this;
    const sent = scope.declaredByFields.get(path[0]!);
    // What a template makes is not from the server, and a row may have been laid over another item's.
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
  return indexBy('name', element).get(ownAttributeOf(control, 'name')!) ?? [control];
}
