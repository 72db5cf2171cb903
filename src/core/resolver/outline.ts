import { isObject } from '../base/index.js';
import { isNode } from '../dom/index.js';

/**
 * All that a value holds, as a flat list, to tell later whether it was changed in place. It runs no
 * getter. An outermost array counts only by its members, since a getter may make it anew each time.
 */
export function outlineOf(value: unknown): unknown[] {
  const outline = Array.isArray(value) ? [value.length, ...(value as unknown[])] : [value];
  const seen = new Set<unknown>();
  // It grows as it is read.
  for (const part of outline) {
    if (!isObject(part) || seen.has(part) || isNode(part)) continue;
    seen.add(part);
    if (part instanceof Date) outline.push(part.getTime());
    else if (part instanceof Map || part instanceof Set)
      part.forEach((member: unknown, key: unknown) => outline.push(key, member));
    else if (!ArrayBuffer.isView(part)) {
      for (const key of Object.keys(part))
        outline.push(key, Object.getOwnPropertyDescriptor(part, key)!.value);
    }
  }
  return outline;
}
