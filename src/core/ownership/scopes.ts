import { type Data, sharedWeakMap } from '../base/index.js';
import { logicalParentOf } from './blocks.js';
import type { Context } from './context.js';

/**
 * The part of a `Scope` (see the `state` folder) that lower layers need. A watcher that asks
 * whether the scope declares a name depends on the answer.
 */
export interface NameScope {
  readonly element: Element;
  readonly state: Data;
  /** The cached context that includes this scope. */
  context: Context | undefined;
  /**
   * The name of the `defineScope` definition that the scope is waiting for. Until it is defined,
   * the scope claims to declare every name.
   */
  readonly awaitedDefinition: string | undefined;
  declares(name: string): boolean;
  /** Returns the object that has the name as a property, or would get it when it is assigned. */
  objectWithName(name: string): Data;
  /** Returns whether the name's value may still be on its way. */
  isPending(name: string): boolean;
  /** True if the scope's state object had already been given to a scope before. */
  readonly isShared: boolean;
  /** The name of the `defineScope` definition that the scope has, or is waiting for. */
  readonly name: string | undefined;
  computes(name: string): boolean;
  readonly persistentNames: Map<string, PersistentName>;
  /**
   * Maps each name that was declared by fields whose `be-bound` gives no binding to the values
   * that the server sent in those fields.
   */
  readonly declaredByFields: Map<string, Map<string, string>>;
}

/** What other behaviors need to know of a name that be-persistent keeps. */
export interface PersistentName {
  /** True if the storage has a value for the name, which outranks anything that a server sends. */
  readonly isStored: boolean;
  /** The value that the name would have if nothing were stored. */
  readonly initialValue: unknown;
  /** Says that the name has just been given a default, which is not to be stored. */
  takeAsDefault(): void;
}

/** Maps each element in the page that has a scope to that scope. */
export const scopes = sharedWeakMap<Node, NameScope>('scopes');

/** Returns the scope of the node or of its nearest ancestor, within the node's own root. */
export function scopeAround(node: Node | null): NameScope | undefined {
  for (; node; node = logicalParentOf(node)) {
    const scope = scopes.get(node);
    if (scope) return scope;
  }
  return undefined;
}
