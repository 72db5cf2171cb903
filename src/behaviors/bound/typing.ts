import { isList } from '../../core/base/index.js';
import {
  type Control,
  isChooser,
  isRadio,
  kindOf,
  typedValueAmong,
  optionsOf,
  peersOf,
  tickedAmong,
} from '../../core/controls/index.js';
import { holdsDate, readDate, showDate } from './dates.js';

/** Gives an entry the type of the value that it replaces. It remembers that type while there is no value. */
export class Typing {
  private type: 'number' | 'boolean' | 'string' | undefined;
  private isSet = false;
  private date: Date | undefined;
  /** What stands for no choice. */
  private none: unknown = null;

  constructor(private readonly control: Element) {}

  learn(value: unknown): void {
    if (value == null || value === '') {
      this.none = value ?? null;
      return;
    }
    this.isSet = value instanceof Set;
    this.date = value instanceof Date && holdsDate(this.control) ? value : undefined;
    const [sample] = isList(value) ? value : [value];
    if (typeof sample === 'number' || typeof sample === 'boolean')
      this.type = typeof sample as 'number' | 'boolean';
    // An option such as "all" may stand among numbers.
    else if (typeof sample === 'string' && (isNumeric(sample) || isBoolean(sample)))
      this.type = 'string';
  }

  /** From what the control holds, or what a checkbox stands for, to data. */
  readonly convert = (entered: unknown): unknown => {
    const { control, type } = this;
    if (Array.isArray(entered)) {
      const members = entered.map(this.convert);
      return this.isSet ? new Set(members) : members;
    }
    if (typeof entered !== 'string') return entered;
    if (this.date) return readDate(control as Control, this.date);
    const isBox = !!kindOf(control)?.box;
    if (type === 'string' || !(isBox || isChooser(control))) return entered;
    const meaning = typedValueAmong(choicesOf(control), entered);
    if (meaning !== undefined || !type) return meaning ?? entered;
    if (type === 'number' && isNumeric(entered)) return Number(entered);
    if (type === 'boolean' && isBoolean(entered)) return entered === 'true';
    return entered || this.none;
  };

  /** From data to what the control takes. */
  toEntry(value: unknown): unknown {
    if (value instanceof Set && !kindOf(this.control)?.box) return [...value];
    return value instanceof Date && this.date ? showDate(this.control as Control, value) : value;
  }
}

/** A radio gives its group's choice, where a checkbox gives only its own value. */
function choicesOf(control: Element): Element[] {
  if (isRadio(control)) return tickedAmong(peersOf(control));
  return kindOf(control)?.box ? [control] : optionsOf(control);
}

function isNumeric(text: string): boolean {
  return /^-?\d*\.?\d+$/.test(text);
}

function isBoolean(text: string): boolean {
  return text === 'true' || text === 'false';
}
