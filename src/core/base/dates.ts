import { shared } from './shared.js';

const DAY = 24 * 60 * 60_000;

/** Holds the dates that were given in local time, even if they happen to be midnight in UTC. */
const localDates = shared('localDates', () => new WeakSet<Date>());

/** Works like `new Date(value)`, and remembers whether the value was a time with no time zone. */
export function parseDate(value: string): Date {
  const date = new Date(value);
  if (/T[\d:.]+$/.test(value)) localDates.add(date);
  return date;
}

/**
 * Returns whether a date stands for a day in the calendar. Midnight in UTC, as from
 * `new Date('2027-01-10')`, means that day in every time zone.
 */
export function isCalendarDay(date: unknown): boolean {
  return date instanceof Date && date.getTime() % DAY === 0 && !localDates.has(date);
}
