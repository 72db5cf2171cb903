import { closest, isCustom, isElement, parentOf, rootOf, shadowHostOf } from '../dom/index.js';

export const HOSTISH = 'data-is-hostish';

/** The element whose properties and methods the markup around `element` refers to. */
export function hostOf(element: Element): Element | undefined {
  return hostsOf(element)[0];
}

/** The host and, where it is merely the nearest dashed ancestor, the further ones. */
export function hostsOf(element: Element): Element[] {
  let parent: Node | null = parentOf(element);
  const host = closest(parent, `[${HOSTISH}]`) ?? shadowHostOf(rootOf(element));
  if (host) return [host];
  const dashed: Element[] = [];
  for (; isElement(parent); parent = parentOf(parent)) if (isCustom(parent)) dashed.push(parent);
  return dashed;
}
