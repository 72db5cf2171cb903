// A date field shows one part of a `Date`, and an edit leaves the other parts as they were.
import { parseDate } from '../../core/base/index.js';
import { type Control, isNativeControl } from '../../core/controls/index.js';

const MINUTE = 60_000;
const DAY = 24 * 60 * MINUTE;
const ZERO_TIME = '0000-00-00T00:00:00.000';

/** Maps each input type to the position of its value within an ISO date and time string. */
const PARTS: Record<string, [start: number, end: number]> = {
  date: [0, 10],
  month: [0, 7],
  time: [11, 16],
  'datetime-local': [0, 16],
};

/** Holds the dates that were entered in local time, even if they happen to be midnight in UTC. */
const localDates = new WeakSet<Date>();

export function holdsDate(control: Element): boolean {
  return isNativeControl(control) && Object.hasOwn(PARTS, typeAttributeOf(control));
}

export function showDate(field: Control, date: Date): string {
  if (isNaN(date.getTime())) return '';
  return wallClockOf(field, date).slice(...partOf(field));
}

/**
 * Returns the date `before` with the field's part replaced by the field's value. The result is
 * `null` while the field is empty or has a year of more than four digits.
 */
export function readDate(field: Control, before: Date): Date | null {
  const { value } = field;
  const type = typeAttributeOf(field);
  if (!value || /^\d{5}/.test(value)) return null;
  if (isNaN(before.getTime())) before = new Date(0);
  if (value === showDate(field, before)) return before;
  const whole = wallClockOf(field, before);
  const [start, end] = partOf(field);
  // The day is reset to the first, because the old day may not exist in the new month. A browser
  // leaves out seconds that are zero.
  const part =
    type === 'month' ? `${value}-01` : value + ZERO_TIME.slice(start + value.length, end);
  const text = whole.slice(0, start) + part + whole.slice(start + part.length);
  const date = parseDate(isUtcDay(field, before) ? text.slice(0, 10) : text);
  if (!isUtcDay(field, before)) localDates.add(date);
  return isNaN(date.getTime()) ? null : date;
}

/** Returns where the field's value is in an ISO string. A time is as precise as the field's `step`. */
function partOf(field: Control): [start: number, end: number] {
  const [start, end] = PARTS[typeAttributeOf(field)]!;
  const step = end > 10 ? Number(field.step) : 0;
  return [start, step % 1 ? ZERO_TIME.length : step % 60 ? end + 3 : end];
}

/**
 * Returns whether the date is read as a calendar day in UTC. Midnight in UTC, as from
 * `new Date('2027-01-10')`, means that day in every time zone. Any other time is read as local.
 */
function isUtcDay(field: Control, date: Date): boolean {
  return (
    !typeAttributeOf(field).includes('time') && date.getTime() % DAY === 0 && !localDates.has(date)
  );
}

function wallClockOf(field: Control, date: Date): string {
  const offset = isUtcDay(field, date) ? 0 : date.getTimezoneOffset() * MINUTE;
  return new Date(date.getTime() - offset).toISOString().slice(0, -1);
}

/** Reads the attribute, because `field.type` is "text" in a browser that has no month picker. */
function typeAttributeOf(field: Control): string {
  return field.getAttribute('type')?.toLowerCase() ?? '';
}
