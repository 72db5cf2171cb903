import { sharedWeakMap } from './shared.js';

/** Holds the dates that were parsed from a day, a month or a year, with the time that each had then. */
const calendarDays = sharedWeakMap<Date, number>('calendarDays');

/** Works like `new Date(value)`, and remembers a date that was given without a time. */
export function parseDate(value: string): Date {
  const date = new Date(value);
  if (typeof value === 'string' && /^\d{4}(-\d\d){0,2}$/.test(value)) calendarDays.set(date, +date);
  return date;
}

/** Returns whether a date is midnight in UTC only because it stands for that day in every time zone. */
export function isCalendarDay(date: Date): boolean {
  return calendarDays.get(date) === +date;
}
