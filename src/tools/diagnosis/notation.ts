import { isPlainObject } from '../../core/base/index.js';

/** Data as JSON5 that can stand in an attribute in double quotes. */
export function notate(value: unknown): string {
  if (typeof value === 'string')
    return `'${value.replace(/['\\]/g, '\\$&').replaceAll('"', '\\x22').replaceAll('\n', '\\n')}'`;
  if (Array.isArray(value)) return `[${value.map(notate).join(', ')}]`;
  return isPlainObject(value) ? `{${notateEntries(value)}}` : String(value);
}

export function notateEntries(options: object): string {
  return Object.entries(options)
    .map(([key, value]) => `${/^[a-z_$][\w$]*$/i.test(key) ? key : notate(key)}: ${notate(value)}`)
    .join(', ');
}
