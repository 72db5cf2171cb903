// A date field shows one part of a `Date`, and an edit leaves the other parts as they were.
import { type Control, isNativeControl } from '../../core/controls/index.js';

const MINUTE = 60_000;
const DAY = 24 * 60 * MINUTE;

/** Where each kind of field has its text in a whole date and time. */
const PARTS: Record<string, [start: number, end: number]> = {
  date: [0, 10],
  month: [0, 7],
  time: [11, 16],
  'datetime-local': [0, 16],
};

/** Those that were entered as a local time, which may fall on midnight in UTC by chance. */
const localDates = new WeakSet<Date>();

export function holdsDate(control: Element): boolean {
  return isNativeControl(control) && Object.hasOwn(PARTS, typeOf(control));
}

export function showDate(field: Control, date: Date): string {
  if (isNaN(date.getTime())) return '';
  const [start, end] = PARTS[typeOf(field)]!;
  const hasSeconds = end > 10 && Number(field.step || 60) < 60;
  return wallClockOf(field, date).slice(start, hasSeconds ? 19 : end);
}

/** `null` while the field is empty, or has a year of over four digits. */
export function readDate(field: Control, before: Date): Date | null {
  const { value } = field;
  const type = typeOf(field);
  if (!value || /^\d{5}/.test(value)) return null;
  if (isNaN(before.getTime())) before = new Date(0);
  if (value === showDate(field, before)) return before;
  const whole = wallClockOf(field, before);
  const [start] = PARTS[type]!;
  // The day that it had may not be in the new month.
  const part = type === 'month' ? `${value}-01` : value;
  const text = whole.slice(0, start) + part + whole.slice(start + part.length);
  const date = new Date(isDay(field, before) ? `${text}Z` : text);
  if (!isDay(field, before)) localDates.add(date);
  return isNaN(date.getTime()) ? null : date;
}

/** Midnight in UTC, as `new Date('2027-01-10')` gives, is that day in every time zone. Any other time is local. */
function isDay(field: Control, date: Date): boolean {
  return !typeOf(field).includes('time') && date.getTime() % DAY === 0 && !localDates.has(date);
}

function wallClockOf(field: Control, date: Date): string {
  const offset = isDay(field, date) ? 0 : date.getTimezoneOffset() * MINUTE;
  return new Date(date.getTime() - offset).toISOString().slice(0, -1);
}

/** A browser with no month picker says that its field is a text field. */
function typeOf(field: Control): string {
  return field.getAttribute('type')?.toLowerCase() ?? '';
}
