import { isList, isObject, isSameList, sizeOf, toText } from '../../core/base/index.js';
import { oncePerBatch, rawOf } from '../../core/updates/index.js';
import { readMember } from '../../core/expression/index.js';
import {
  isNativeControl,
  isRadio,
  kindOf,
  peersOf,
  readByName,
  readControl,
  showValue,
} from '../../core/controls/index.js';
import { PARSERS } from '../../core/resolver/index.js';
import { writeProperty } from '../../core/writer/index.js';
import { holdsDate } from './dates.js';
import { isCheckbox } from './lists.js';
import type { Options } from './options.js';
import { TypeKeeper } from './typing.js';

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
  private typing: TypeKeeper | undefined;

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
   * Returns whether the control's entry already converts to the value, as "1." does to 1. `sent` is
   * the result of the entry's last conversion.
   */
  standsFor(value: unknown, sent: unknown): boolean {
    const { typing, control } = this;
    if (!this.hasConversionOption) {
      // The option "9.90" converts to 9.9, and a date whose year is too long converts to `null`.
      const mayDiffer = typeof value === 'number' || (value === null && holdsDate(control));
      return !!typing && mayDiffer && !isCheckbox(control) && this.read() === value;
    }
    try {
      return isSame(this.read(), value) || (isObject(value) && value === sent);
    } catch {
      // An entry that cannot be parsed is replaced by the value.
      return false;
    }
  }

  private get hasConversionOption(): boolean {
    return this.options.trim || !!this.options.parse;
  }

  read(): unknown {
    const { control } = this;
    const { prop } = this.options;
    if (prop) return this.convert(readMember(control, prop));
    return this.convert(isRadio(control) ? readByName(control) : readControl(control));
  }

  /** Converts the control's entry, or a checkbox's `value`, to the value for the data. */
  readonly convert = (entered: unknown): unknown => {
    const { trim, parse } = this.options;
    if (Array.isArray(entered) && this.hasConversionOption) return entered.map(this.convert);
    if (typeof entered === 'boolean') return entered;
    const value = trim && typeof entered === 'string' ? entered.trim() : entered;
    if (!parse) return this.typing ? this.typing.convert(value) : value;
    // An empty field gives `null` for a number, date or object, like an empty number input.
    return value === '' && EMPTY_AS_NULL_PARSERS.includes(parse) ? null : parse(value);
  };

  show(value: unknown): void {
    const { control } = this;
    const { prop } = this.options;
    if (prop) return writeProperty(control, prop, value);
    if (!isRadio(control)) return showValue(control, this.toEntry(value));
    const peers = peersOf(control);
    const choice = value == null ? false : toText(value);
    // All radios of the group are written, once per batch, because be-bound may be on one or on
    // all.
    oncePerBatch(peers, `bound ${choice}`, () => peers.map((radio) => showValue(radio, choice)));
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
    if (control.type !== 'datetime-local')
      return value.toISOString().slice(0, control.type === 'month' ? 7 : 10);
    return new Date(value.getTime() - value.getTimezoneOffset() * 60_000)
      .toISOString()
      .slice(0, -1);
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
