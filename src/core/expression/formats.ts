import { getOrCreate, isCalendarDay, parseDate, toText } from '../base/index.js';
import { attributeOf, closest, rootOf, shadowHostOf } from '../dom/index.js';

type Language = string | undefined;
type Format = (language: Language, value: unknown, ...settings: never[]) => string;

const MAX_CACHED = 200;

/** Caches `Intl` formatters, because creating one costs far more than using one. */
const formatters = new Map<string, unknown>();

function formatter<Formatter, Options>(
  Type: new (language: Language, options?: Options) => Formatter,
  language: Language,
  options?: Options,
): Formatter {
  if (formatters.size > MAX_CACHED) formatters.clear();
  const key = JSON.stringify([Type.name, language, options]);
  return getOrCreate(
    formatters,
    key,
    () => new Type(toValidLocale(language), options),
  ) as Formatter;
}

/**
 * Converts a `lang` attribute to a locale for `Intl`, or to `undefined` if that fails. Browsers
 * accept any text in the attribute, such as `en_US`, but `Intl` throws on an invalid locale.
 */
function toValidLocale(language: Language): Language {
  try {
    return language && Intl.getCanonicalLocales(language.replaceAll('_', '-'))[0];
  } catch {
    return undefined;
  }
}

export function languageOf(element: Element | undefined): Language {
  if (!element) return undefined;
  const marked = closest(element, '[lang]');
  if (!marked) return languageOf(shadowHostOf(rootOf(element)));
  return attributeOf(marked, 'lang') || undefined;
}

/** Converts to a number, but an empty or missing value gives `NaN`. */
function toNumber(value: unknown): number {
  return value == null || value === '' ? NaN : Number(value);
}

function number(language: Language, value: unknown, options?: Intl.NumberFormatOptions): string {
  const amount = toNumber(value);
  if (isNaN(amount)) return '';
  const format = formatter(Intl.NumberFormat, language, options);
  // An amount that rounds to zero gets no minus sign.
  return format.format(format.format(amount) === format.format(-0) ? 0 : amount);
}

function money(language: Language, value: unknown, currency?: string): string {
  return currency ? number(language, value, { style: 'currency', currency }) : '';
}

function date(language: Language, value: unknown, options?: Intl.DateTimeFormatOptions): string {
  const moment = value instanceof Date ? value : parseDate((value ?? NaN) as string);
  if (isNaN(moment.getTime())) return '';
  // A date with no time is parsed as midnight in UTC, so it must be formatted in UTC too. Time
  // zones west of Greenwich would otherwise show the day before.
  if (isCalendarDay(moment)) options = { ...options, timeZone: 'UTC' };
  return formatter(Intl.DateTimeFormat, language, options).format(moment);
}

function plural(language: Language, value: unknown, one: unknown, other: unknown): string {
  const count = toNumber(value);
  if (isNaN(count)) return '';
  // The two forms are in the page's language. The browser's own may have no singular.
  const isOne =
    formatter(Intl.PluralRules, toValidLocale(language) ?? 'en').select(count) === 'one';
  return toText(isOne ? one : other).replaceAll('#', number(language, count));
}

export const FORMATS: Record<string, Format> = {
  $number: number,
  $money: money,
  $date: date,
  $plural: plural,
};

/** Returns the function that an expression calls, which formats in the element's language. */
export function formatFor(element: Element, name: string): unknown {
  return (value: unknown, ...settings: never[]) =>
    FORMATS[name]!(languageOf(element), value, ...settings);
}
