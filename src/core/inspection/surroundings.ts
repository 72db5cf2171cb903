// The scopes, the rows and the host that the markup on an element can refer to.
import { type Context, scopeAround, siteOf } from '../ownership/index.js';
import { type ScopeView, viewOfScope } from './scopes.js';

export function hostAround(element: Element): Element | undefined {
  return siteOf(element).context.hosts[0];
}

/** Whether there is a scope on or around the element, even one that a `data-is-hostish` element hides. */
export function isInScope(element: Element): boolean {
  return !!scopeAround(element);
}

/** The scopes whose names the element can use, innermost first. */
export function scopesAround(element: Element): ScopeView[] {
  return visibleContexts(element).flatMap(({ ownScope }) =>
    ownScope ? viewOfScope(ownScope) : [],
  );
}

/** Whether the element can use the names of any scope or row. */
export function seesNames(element: Element): boolean {
  return visibleContexts(element).some(({ block, ownScope }) => ownScope ?? block?.range.names);
}

/** The names that scopes and rows offer to the element, innermost first. */
export function namesAround(element: Element): string[] {
  return visibleContexts(element).flatMap(({ block, ownScope }) => [
    ...(block?.range.names ?? []).flatMap((name) => name ?? []),
    ...(ownScope ? viewOfScope(ownScope).listNames() : []),
  ]);
}

function visibleContexts(element: Element): Context[] {
  const contexts: Context[] = [];
  let at: Context | undefined = siteOf(element).context;
  for (; at; at = at.isBoundary ? undefined : at.parent) contexts.push(at);
  return contexts;
}
