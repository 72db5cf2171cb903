import { type Data, inBrowser, shared } from '../base/index.js';
import { rootOf, shadowHostOf } from '../dom/index.js';
import { publish } from '../messages/index.js';
import { logicalParentOf, scopeAround } from '../ownership/index.js';
import { startStateAround } from '../registry/index.js';
import type { Scope } from './scope.js';

/** What `defineScope` returns. It tells `scopeOf` which scope is meant, and its type. */
export interface ScopeDefinition<State extends object = Data> {
  readonly name: string;
  readonly make: (values: never) => State;
}

export const SCOPE_NAME = /^[\p{ID_Start}_$][\p{ID_Continue}$.:-]*/u;

/** Each name is also a topic, published when it is defined. */
export const scopeDefinitions = shared(
  'scopeDefinitions',
  () => new Map<string, ScopeDefinition<object>>(),
);

/**
 * Says what state `be-scoped="name"` has. `make` gets the starting values from the attribute.
 * A name that is taken keeps its first definition, so loading twice does no harm.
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

/** The state of the nearest scope on or around the node, or of the nearest with that definition. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- markup declares it, so a script may use it as it likes
export function scopeOf<State extends object = Record<string, any>>(
  node: Node | null | undefined,
  definition?: ScopeDefinition<State>,
): State | undefined {
  if (!node) return undefined;
  // A script that has just imported the library, or added the markup, need not wait for an update.
  startStateAround(node);
  let scope = scopeAround(node) as Scope | undefined;
  while (scope && definition && scope.name !== definition.name)
    scope = scopeAround(logicalParentOf(scope.element)) as Scope | undefined;
  if (!scope) return scopeOf(shadowHostOf(rootOf(node)), definition);
  return scope.awaited ? undefined : (scope.state as State);
}
