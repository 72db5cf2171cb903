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
import { Typing } from './typing.js';

const WITHOUT_EMPTY = [PARSERS.int, PARSERS.float, PARSERS.number, PARSERS.date, PARSERS.object];

/** The element's side of a two-way binding, in the terms of the data. */
export class Field {
  /** For a value in a scope, unless an option says how to convert it. */
  private typing: Typing | undefined;

  constructor(
    readonly control: Element,
    private readonly options: Options,
  ) {}

  /** From now on, entries take the type of this value. */
  keepTypeOf(value: unknown): void {
    const { parse, prop } = this.options;
    if (!parse && !prop) (this.typing ??= new Typing(this.control)).learn(value);
  }

  /** Whether the entry converts to the value already, as "1." does to 1. `sent` is what it was last made into. */
  standsFor(value: unknown, sent: unknown): boolean {
    const { typing, control } = this;
    if (!this.converts) {
      // The option "9.90" stands for 9.9, and a date with too long a year for `null`.
      const mayDiffer = typeof value === 'number' || (value === null && holdsDate(control));
      return !!typing && mayDiffer && !isCheckbox(control) && this.read() === value;
    }
    try {
      return isSame(this.read(), value) || (isObject(value) && value === sent);
    } catch {
      // What does not parse gives way to the value.
      return false;
    }
  }

  private get converts(): boolean {
    return this.options.trim || !!this.options.parse;
  }

  read(): unknown {
    const { control } = this;
    const { prop } = this.options;
    if (prop) return this.convert(readMember(control, prop));
    return this.convert(isRadio(control) ? readByName(control) : readControl(control));
  }

  /** From what the control holds, or what a checkbox stands for, to data. */
  readonly convert = (entered: unknown): unknown => {
    const { trim, parse } = this.options;
    if (Array.isArray(entered) && this.converts) return entered.map(this.convert);
    if (typeof entered === 'boolean') return entered;
    const value = trim && typeof entered === 'string' ? entered.trim() : entered;
    if (!parse) return this.typing ? this.typing.convert(value) : value;
    // An empty field has no number or date, as an empty number input has none.
    return value === '' && WITHOUT_EMPTY.includes(parse) ? null : parse(value);
  };

  show(value: unknown): void {
    const { control } = this;
    const { prop } = this.options;
    if (prop) return writeProperty(control, prop, value);
    if (!isRadio(control)) return showValue(control, this.toEntry(value));
    const peers = peersOf(control);
    const choice = value == null ? false : toText(value);
    // The attribute may be on one member of the group or on all.
    oncePerBatch(peers, `bound ${choice}`, () => peers.map((radio) => showValue(radio, choice)));
  }

  /** Undoes `convert`, where a value's own text would not. */
  toEntry(value: unknown): unknown {
    const { control } = this;
    const { parse } = this.options;
    if (this.typing) return this.typing.toEntry(value);
    if (!parse || !isNativeControl(control) || kindOf(control)!.box) return value;
    if (parse === PARSERS.object) return value == null ? value : JSON.stringify(value);
    if (!(value instanceof Date)) return value;
    if (isNaN(value.getTime())) return null;
    // A date is read as midnight in UTC, and a date with a time as local.
    if (control.type !== 'datetime-local')
      return value.toISOString().slice(0, control.type === 'month' ? 7 : 10);
    return new Date(value.getTime() - value.getTimezoneOffset() * 60_000)
      .toISOString()
      .slice(0, -1);
  }
}

/** A multiple select gives a new array at each reading, and `parseValAs` a new date. */
export function isSame(one: unknown, other: unknown): boolean {
  if (Object.is(rawOf(one), rawOf(other))) return true;
  if (one instanceof Date && other instanceof Date)
    return Object.is(one.getTime(), other.getTime());
  if (!isList(one) || !isList(other)) return false;
  return sizeOf(one) === sizeOf(other) && isSameList([...one], [...other]);
}
