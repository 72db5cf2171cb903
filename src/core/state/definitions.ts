import { type Data, inBrowser, shared } from '../base/index.js';
import { rootOf, shadowHostOf } from '../dom/index.js';
import { publish } from '../messages/index.js';
import { logicalParentOf, scopeAround } from '../ownership/index.js';
import { startStateAround } from '../registry/index.js';
import type { Scope } from './scope.js';

/** The result of `defineScope`. It tells `scopeOf` which scope to find, and the state's type. */
export interface ScopeDefinition<State extends object = Data> {
  readonly name: string;
  readonly make: (values: never) => State;
}

export const SCOPE_NAME = /^[\p{ID_Start}_$][\p{ID_Continue}$.:-]*/u;

/** Holds the definitions by name. A new name is published as a topic on this map. */
export const scopeDefinitions = shared(
  'scopeDefinitions',
  () => new Map<string, ScopeDefinition<object>>(),
);

/**
 * Defines the state of elements with `be-scoped="name"`. `make` is called with the starting values
 * from the attribute. A second definition of a name is ignored, so loading a script twice is safe.
 */
export function defineScope<State extends object, Values extends object = Data>(
  name: string,
  make: (values: Values) => State,
): ScopeDefinition<State> {
  if (typeof name !== 'string' || SCOPE_NAME.exec(name)?.[0] !== name || typeof make !== 'function')
    throw new TypeError('defineScope needs a name like "cart" and a function that makes the state');
  const definition = { name, make };
  if (inBrowser && !scopeDefinitions.has(name)) {
    scopeDefinitions.set(name, definition);
    publish(scopeDefinitions, name);
  }
  return definition;
}

/**
 * Returns the state of the nearest scope on or around the node. If a definition is given, only
 * scopes with that definition count.
 */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- markup has no types
export function scopeOf<State extends object = Record<string, any>>(
  node: Node | null | undefined,
  definition?: ScopeDefinition<State>,
): State | undefined {
  if (!node) return undefined;
  // The scopes are set up now, so that a script which has just imported the library or added the
  // markup need not wait for an update.
  startStateAround(node);
  let scope = scopeAround(node) as Scope | undefined;
  while (scope && definition && scope.name !== definition.name)
    scope = scopeAround(logicalParentOf(scope.element)) as Scope | undefined;
  if (!scope) return scopeOf(shadowHostOf(rootOf(node)), definition);
  return scope.awaitedDefinition ? undefined : (scope.state as State);
}
