import { type Data, shared } from '../base/index.js';
import { logicalParentOf } from './blocks.js';
import type { Context } from './context.js';

/** What the rest of the core needs to know of a scope. A reader that asks of a name depends on the answer. */
export interface NameScope {
  readonly element: Element;
  /** The context that it adds, as it was last worked out. */
  context: Context | undefined;
  /** The definition that it waits for. Until that comes, any name may be one of its own. */
  readonly awaited: string | undefined;
  declares(name: string): boolean;
  /** The object that has the name, or would get it. */
  holderOf(name: string): Data;
  /** Whether the lack of a value may only be for now. */
  isPending(name: string): boolean;
  /** Whether other elements have had its state. */
  readonly isShared: boolean;
  /** The names whose values came from storage, each with the value that it had before. */
  readonly restored: Map<string, unknown>;
  /** The names that bare fields have declared, each with what the server sent in those fields. */
  readonly declaredByFields: Map<string, Map<string, string>>;
}

/** The scope of each element in the page that has one. */
export const scopes = shared('scopes', () => new WeakMap<Node, NameScope>());

/** The nearest in the node's own root, which may be the node's. */
export function scopeAround(node: Node | null): NameScope | undefined {
  for (; node; node = logicalParentOf(node)) {
    const scope = scopes.get(node);
    if (scope) return scope;
  }
  return undefined;
}
