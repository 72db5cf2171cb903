import { closest, isCustom, isElement, parentOf, rootOf, shadowHostOf } from '../dom/index.js';

export const HOSTISH = 'data-is-hostish';

/** The element whose properties and methods the markup around `element` refers to. */
export function hostOf(element: Element): Element | undefined {
  let parent: Node | null = parentOf(element);
  const host = closest(parent, `[${HOSTISH}]`) ?? shadowHostOf(rootOf(element));
  if (host) return host;
  for (; isElement(parent); parent = parentOf(parent)) if (isCustom(parent)) return parent;
  return undefined;
}
