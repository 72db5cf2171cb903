import { isObject, isPlainObject } from '../../core/base/index.js';
import {
  attributeOf,
  isElement,
  native,
  rootOf,
  shadowHostOf,
  tagOf,
} from '../../core/dom/index.js';

const MAX_MEMBERS = 4;
const MAX_DEPTH = 2;

export function plural(count: number, noun: string): string {
  return `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`;
}

/** On one line, and no longer than the limit. */
export function shorten(text: string, limit: number): string {
  const line = text
    .slice(0, limit * 20)
    .replace(/\s+/g, ' ')
    .trim();
  return line.length > limit ? `${line.slice(0, limit)}…` : line;
}

/** The tag, with whatever best tells the element from others. */
export function labelOf(element: Element): string {
  const id = attributeOf(element, 'id');
  const name = attributeOf(element, 'name');
  const [className] = native(element).classList;
  const mark = id ? `#${id}` : name ? `[name=${name}]` : className ? `.${className}` : '';
  return shorten(tagOf(element) + mark, 60);
}

/** The shadow hosts around the element, outermost first. */
export function hostsAround(element: Element): Element[] {
  const host = shadowHostOf(rootOf(element));
  return host ? [...hostsAround(host), host] : [];
}

/** A short picture of any value. */
export function preview(value: unknown): string {
  try {
    return previewAt(value, 0);
  } catch {
    return '(unreadable)';
  }
}

function previewAt(value: unknown, depth: number): string {
  if (typeof value === 'string') return previewText(value, depth ? 24 : 120);
  if (typeof value === 'bigint') return `${value}n`;
  if (typeof value === 'function') return `function ${value.name}`.trim();
  if (!isObject(value)) return String(value);
  if (value instanceof Node && isElement(value)) return `<${labelOf(value)}>`;
  if (value instanceof Date) return isNaN(value.getTime()) ? 'Invalid Date' : value.toISOString();
  if (value instanceof Map) return `Map(${value.size})`;
  if (value instanceof Set) return `Set(${value.size})`;
  if (Array.isArray(value)) {
    if (depth >= MAX_DEPTH) return `Array(${value.length})`;
    const members = Array.from(value.slice(0, MAX_MEMBERS), (one) => previewAt(one, depth + 1));
    return `${value.length > MAX_MEMBERS ? `(${value.length}) ` : ''}[${list(members, value.length)}]`;
  }
  const kind = isPlainObject(value) ? '' : `${(value as object).constructor.name} `;
  if (depth >= MAX_DEPTH) return `${kind}{…}`;
  const keys = Object.keys(value);
  const members = keys.slice(0, MAX_MEMBERS).map((key) => {
    // Looking at a value must not run the page's getters.
    const member = Object.getOwnPropertyDescriptor(value, key)!;
    return `${key}: ${'value' in member ? previewAt(member.value, depth + 1) : '(getter)'}`;
  });
  return `${kind}{${list(members, keys.length)}}`;
}

function previewText(text: string, limit: number): string {
  return JSON.stringify(text.length > limit ? `${text.slice(0, limit)}…` : text);
}

function list(members: string[], total: number): string {
  return (total > members.length ? [...members, '…'] : members).join(', ');
}
