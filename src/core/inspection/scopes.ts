import { type Data, getOrCreate } from '../base/index.js';
import { rawOf } from '../updates/index.js';
import { type NameScope, scopes } from '../ownership/index.js';
import type { Scope } from '../state/index.js';

/** The names of one element. A scope always has the same view, which follows its changes. */
export interface ScopeView {
  readonly element: Element;
  /** The definition that it waits for. */
  readonly awaited: string | undefined;
  /** The object that `scopeOf` gives to scripts. A reader of it is told when the scope gets another. */
  readonly state: Data;
  declares(name: string): boolean;
  /** Its names, with those that it computes or inherits. */
  listNames(): string[];
  /** The value that is stored under the name. It runs no getter. */
  storedValueOf(name: string): unknown;
}

const views = new WeakMap<NameScope, ScopeView>();

/** The element's own scope. */
export function scopeOn(element: Element): ScopeView | undefined {
  const scope = scopes.get(element);
  return scope && viewOfScope(scope);
}

export function viewOfScope(scope: NameScope): ScopeView {
  return getOrCreate(views, scope, () => createView(scope as Scope));
}

function createView(scope: Scope): ScopeView {
  return {
    element: scope.element,
    get awaited() {
      return scope.awaitedDefinition;
    },
    get state() {
      // A scope announces a new state to those who have asked it for any name.
      scope.declares('');
      return scope.state;
    },
    declares: (name) => scope.declares(name),
    listNames: () => [rawOf(scope.state), scope.computed?.values ?? null].flatMap(membersOf),
    storedValueOf: (name): unknown =>
      Object.getOwnPropertyDescriptor(rawOf(scope.state), name)?.value,
  };
}

function membersOf(object: object | null): string[] {
  if (!object || object === Object.prototype) return [];
  return [...Object.getOwnPropertyNames(object), ...membersOf(Reflect.getPrototypeOf(object))];
}
