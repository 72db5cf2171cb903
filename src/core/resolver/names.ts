// The one look-up of names: outward through scopes and rows, and then on the host.
import { closest, isElement, isLeftToPlatform, parentOf } from '../dom/index.js';
import { type Block, type NameScope, blocks, scopes } from '../ownership/index.js';
import type { Source } from '../expression/index.js';
import { awaitedTag, hasProperty } from '../watching/index.js';
import { HOSTISH, hostsOf } from './host.js';

type Declarer = Block | NameScope;

export function findDeclaration(
  element: Element,
  { path, mayDeclare }: Source,
): Declarer | Element | undefined {
  const name = path?.[0];
  if (!name) return hostsOf(element)[0];
  let nearest: NameScope | undefined;
  for (const declarer of declarersAround(element)) {
    if ('range' in declarer ? declarer.range.names!.includes(name) : declarer.declares(name))
      return declarer;
    if (!('range' in declarer)) nearest ??= declarer;
  }
  const hosts = hostsOf(element);
  const fallback = mayDeclare && nearest;
  if (hosts.length < 2 && !fallback) return hosts[0];
  // Every element has a `title`, which must not keep a scope from having one.
  const hasName = (host: Element) =>
    hasProperty(host, name) && !(fallback && isLeftToPlatform(host, name));
  if (fallback) return hosts.find(hasName) ?? fallback;
  return (awaitedTag(hosts[0]) ? undefined : hosts.find(hasName)) ?? hosts[0];
}

/** The scopes, and the rows that have names, innermost first. A `data-is-hostish` hides those around it. */
export function declarersAround(element: Element): Declarer[] {
  const declarers: Declarer[] = [];
  const hostish = closest(parentOf(element), `[${HOSTISH}]`);
  for (let at: Node | null = element; at;) {
    const scope = scopes.get(at);
    if (scope) declarers.push(scope);
    if (at === hostish) break;
    const block = blocks.get(at);
    if (block?.range.names) declarers.push(block);
    at = block?.range.template ?? parentOf(at);
  }
  return declarers;
}

/** The owner, if it is a scope. */
export function asScope(owner: object | null | undefined): NameScope | undefined {
  return owner && 'holderOf' in owner && !isElement(owner) ? (owner as NameScope) : undefined;
}
