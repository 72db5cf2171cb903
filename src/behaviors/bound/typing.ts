import { isList } from '../../core/base/index.js';
import {
  type Control,
  isChooser,
  isRadio,
  kindOf,
  typedValueAmong,
  optionsOf,
  peersOf,
  checkedAmong,
} from '../../core/controls/index.js';
import { holdsDate, readDate, showDate } from './dates.js';

/**
 * Converts a control's entry to the type of the value that the entry replaces. The type is
 * remembered while the value is empty.
 */
export class TypeKeeper {
  private type: 'number' | 'boolean' | 'string' | undefined;
  private isSet = false;
  private date: Date | undefined;
  /** The value that an empty choice converts to, which is `null` or `''`. */
  private emptyValue: unknown = null;

  constructor(private readonly control: Element) {}

  learn(value: unknown): void {
    if (value == null || value === '') {
      this.emptyValue = value ?? null;
      return;
    }
    this.isSet = value instanceof Set;
    this.date = value instanceof Date && holdsDate(this.control) ? value : undefined;
    const [sample] = isList(value) ? value : [value];
    if (typeof sample === 'number' || typeof sample === 'boolean')
      this.type = typeof sample as 'number' | 'boolean';
    // Only a string that looks like a number or a boolean changes the type, because an option such
    // as "all" may be listed among numbers.
    else if (typeof sample === 'string' && (isNumeric(sample) || isBoolean(sample)))
      this.type = 'string';
  }

  /** Converts the control's entry, or a checkbox's `value`, to the value for the data. */
  convert(entered: unknown): unknown {
    const { control, type } = this;
    if (Array.isArray(entered)) {
      const members = entered.map((one) => this.convert(one));
      return this.isSet ? new Set(members) : members;
    }
    if (typeof entered !== 'string') return entered;
    if (this.date) return readDate(control as Control, this.date);
    const isBox = !!kindOf(control)?.box;
    if (type === 'string' || !(isBox || isChooser(control))) return entered;
    const typedValue = typedValueAmong(choicesOf(control), entered);
    if (typedValue !== undefined || !type) return typedValue ?? entered;
    if (type === 'number' && isNumeric(entered)) return Number(entered);
    if (type === 'boolean' && isBoolean(entered)) return entered === 'true';
    return entered || this.emptyValue;
  }

  /** Converts a value from the data to an entry that the control can show. */
  toEntry(value: unknown): unknown {
    if (value instanceof Set && !kindOf(this.control)?.box) return [...value];
    return value instanceof Date && this.date ? showDate(this.control as Control, value) : value;
  }
}

/**
 * Returns the elements that the entry may come from: the checked radio of the group, the checkbox
 * itself, or the options of a select.
 */
function choicesOf(control: Element): Element[] {
  if (isRadio(control)) return checkedAmong(peersOf(control));
  return kindOf(control)?.box ? [control] : optionsOf(control);
}

function isNumeric(text: string): boolean {
  return /^-?\d*\.?\d+$/.test(text);
}

function isBoolean(text: string): boolean {
  return text === 'true' || text === 'false';
}
