import { isList, isObject, isSameList, sizeOf, toText } from '../../core/base/index.js';
import { oncePerBatch, rawOf } from '../../core/updates/index.js';
import { readMember } from '../../core/expression/index.js';
import {
  EDITABLE,
  isNativeControl,
  isRadio,
  kindOf,
  peersOf,
  checkedAmong,
  valueOfBox,
  readControl,
  showValue,
} from '../../core/controls/index.js';
import { PARSERS } from '../../core/resolver/index.js';
import { checkWrite, writeProperty } from '../../core/writer/index.js';
import { showDate } from './dates.js';
import type { Tick } from './lists.js';
import type { Options } from './options.js';
import type { TwoWay } from './two-way.js';
import { TypeKeeper } from './typing.js';

/** Maps each element that has had be-bound to its latest binding. */
export const twoWays = new WeakMap<Element, TwoWay>();

const EMPTY_AS_NULL_PARSERS = [
  PARSERS.int,
  PARSERS.float,
  PARSERS.number,
  PARSERS.date,
  PARSERS.object,
];

/**
 * Reads and writes the element of a two-way binding, converting between the entry (what the control
 * holds) and the value in the data.
 */
export class Field {
  /** Preserves the type of a value in reactive data, unless `parseValAs` or `prop` is given. */
  private typing: TypeKeeper | undefined = undefined;

  constructor(
    readonly control: Element,
    private readonly options: Options,
  ) {}

  /** Makes later entries convert to the type of this value. */
  keepTypeOf(value: unknown): void {
    const { parse, prop } = this.options;
    if (!parse && !prop) (this.typing ??= new TypeKeeper(this.control)).learn(value);
  }

  /**
   * Returns the entry. A radio gives `undefined` if the checked radio of its group has a binding of
   * its own, which may be to other data, unless `ofWholeGroup` is true.
   */
  read(ofWholeGroup?: boolean): unknown {
    const { control } = this;
    const { prop } = this.options;
    if (prop) return readMember(control, prop);
    if (!isRadio(control)) return readControl(control);
    const [checked] = checkedAmong(peersOf(control));
    if (!checked) return null;
    return ofWholeGroup || checked === control || !twoWays.has(checked)
      ? valueOfBox(checked)
      : undefined;
  }

  differsFrom(earlier: unknown): boolean {
    const entry = this.read();
    return !isSame(entry, earlier) && (entry !== undefined || !isRadio(this.control));
  }

  /**
   * Returns whether a field or a select has kept the entry that stood for the value. An object may have
   * changed inside, and so counts only if it was parsed from the entry.
   */
  stillShows(value: unknown, entry: unknown): boolean {
    const isParsed = !!this.options.parse && typeof entry === 'string';
    return (!isObject(value) || isParsed) && !kindOf(this.control)?.box && !this.differsFrom(entry);
  }

  /** Converts the control's entry, or a checkbox's `value`, to the value for the data. */
  convert(entered: unknown): unknown {
    const { trim, parse } = this.options;
    if (Array.isArray(entered) && (trim || parse)) return entered.map((one) => this.convert(one));
    if (typeof entered === 'boolean') return entered;
    const value = trim && typeof entered === 'string' ? entered.trim() : entered;
    if (!parse) return this.typing ? this.typing.convert(value) : value;
    // An empty field gives `null` for a number, date or object, like an empty number input.
    return value === '' && EMPTY_AS_NULL_PARSERS.includes(parse) ? null : parse(value);
  }

  tickFor(isOn: unknown): Tick {
    return [this.convert(valueOfBox(this.control)), isOn];
  }

  show(value: unknown): void {
    const { control } = this;
    const { prop } = this.options;
    if (prop) return writeProperty(control, prop, value);
    if (kindOf(control) === EDITABLE) checkWrite(control, 'innerText', value);
    if (!isRadio(control)) return showValue(control, this.toEntry(value));
    const peers = peersOf(control);
    const choice = value == null ? false : toText(value);
    showValue(control, choice);
    // A radio's binding also stands for the radios of its group that have none.
    oncePerBatch(peers, `bound ${choice}`, () =>
      peers.map((radio) => twoWays.has(radio) || showValue(radio, choice)),
    );
  }

  /**
   * Converts a value from the data to an entry, if the value's plain string form would be wrong.
   */
  toEntry(value: unknown): unknown {
    const { control } = this;
    const { parse } = this.options;
    if (this.typing) return this.typing.toEntry(value);
    if (!parse || !isNativeControl(control) || kindOf(control)!.box) return value;
    if (parse === PARSERS.object) return value == null ? value : JSON.stringify(value);
    if (!(value instanceof Date)) return value;
    if (isNaN(value.getTime())) return null;
    // `parseValAs` reads a date as midnight in UTC, and a date with a time as local time.
    if (control.type === 'datetime-local') return showDate(control, value);
    return value.toISOString().slice(0, control.type === 'month' ? 7 : 10);
  }
}

/**
 * Compares two values, and compares lists and dates by content. A `<select multiple>` gives a new
 * array each time it is read, and `parseValAs` gives a new date.
 */
export function isSame(one: unknown, other: unknown): boolean {
  if (Object.is(rawOf(one), rawOf(other))) return true;
  if (one instanceof Date && other instanceof Date)
    return Object.is(one.getTime(), other.getTime());
  if (!isList(one) || !isList(other)) return false;
  return sizeOf(one) === sizeOf(other) && isSameList([...one], [...other]);
}
