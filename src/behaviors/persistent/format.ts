// This module reads and writes the format of the stored data. docs/be-persistent.md defines the
// format, and every later release must be able to read it.
import {
  type Data,
  isCalendarDay,
  isObject,
  isPlainObject,
  parseDate,
} from '../../core/base/index.js';
import { trackContents } from '../../core/updates/index.js';

const FORMAT = 1;
const TAG = '$type';

/**
 * Maps each `$type` to a function that rebuilds, from the stored `value`, what JSON cannot express.
 * A function throws if it cannot use the `value`.
 */
const REVIVERS: Record<string, (value: never) => unknown> = {
  Set: (members: unknown[]) => new Set(members.map(decode)),
  Map: (entries: unknown[]) => new Map(entries.map(decodeEntry)),
  Object: (entries: unknown[]): unknown => Object.fromEntries(entries.map(decodeEntry)),
  Date: (text: string | null) => parseDate(text ?? ''),
  Number,
  BigInt,
  undefined: () => undefined,
};

/** @external What one key holds. Both members are keyed by name, and the values are still encoded. */
export interface Contents {
  values: Data;
  /** When each value was written. Only a key with several names needs and has this. */
  times?: Record<string, number> | undefined;
}

export function writeEntry({ values, times }: Contents): string {
  const isShared = Object.keys(values).length > 1;
  return JSON.stringify({ version: FORMAT, values, times: isShared ? times : undefined });
}

/** Parses stored text. Throws if any value cannot be decoded. */
export function readEntry(text: string): Contents {
  const { version, values, times } = Object(JSON.parse(text)) as Contents & Data;
  if (version !== FORMAT || !isPlainObject(values))
    throw new TypeError(`it is not in format ${FORMAT}`);
  Object.values(values).forEach(decode);
  return { values, times };
}

/**
 * Converts a value to plain JSON data. The conversion reads every nested value, so an effect that
 * calls this function depends on them all.
 */
export function encode(value: unknown): unknown {
  if (value === undefined || typeof value === 'function') return { [TAG]: 'undefined' };
  if (typeof value === 'bigint') return tagged('BigInt', String(value));
  if (typeof value === 'number' && !isFinite(value)) return tagged('Number', String(value));
  if (!isObject(value)) return value;
  trackContents(value);
  if (Array.isArray(value)) return [...(value as unknown[])].map(encode);
  if (value instanceof Set) return tagged('Set', encode([...value]));
  if (value instanceof Map) return tagged('Map', encode([...value]));
  if (value instanceof Date)
    return tagged('Date', isCalendarDay(value) ? value.toJSON().slice(0, 10) : value.toJSON());
  if (typeof value.toJSON === 'function') return encode((value.toJSON as () => unknown)());
  const entries = Object.entries(value).map(([key, member]) => [key, encode(member)]);
  return TAG in value ? tagged('Object', entries) : Object.fromEntries(entries);
}

export function decode(data: unknown): unknown {
  if (!isObject(data)) return data;
  if (Array.isArray(data)) return data.map(decode);
  if (!(TAG in data)) return Object.fromEntries(Object.entries(data).map(decodeEntry));
  const type = String(data[TAG]);
  if (!Object.hasOwn(REVIVERS, type)) throw new TypeError(`the type ${type} is unknown`);
  return REVIVERS[type]!(data.value as never);
}

function decodeEntry(entry: unknown): [PropertyKey, unknown] {
  return (entry as unknown[]).map(decode) as [PropertyKey, unknown];
}

function tagged(type: string, value: unknown): Data {
  return { [TAG]: type, value };
}
