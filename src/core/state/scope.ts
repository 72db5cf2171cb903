import { type Data, getOrCreate, shared } from '../base/index.js';
import { isConnected } from '../dom/index.js';
import { Topic, publish, subscribe } from '../messages/index.js';
import { Cause, Signal, afterFlush, rawOf } from '../updates/index.js';
import { type NameScope, scopes } from '../ownership/index.js';
import { hasProperty } from '../watching/index.js';
import { type Instance, markForMorphs, unmark } from '../registry/index.js';
import { reactive, trackName } from './reactive.js';

/** The names that be-computed gives a scope. */
export interface Derived {
  readonly values: Data;
  isOnItsWay(name: string): boolean;
}

const known = shared('knownScopes', () => ({
  /** An element that leaves the page has its scope again when it comes back. */
  byElement: new WeakMap<Element, Scope>(),
  states: new WeakSet<object>(),
}));

/** The names of one element. It publishes `Topic.Defined` when it gets another state. */
export class Scope implements NameScope {
  state: Data = reactive({});
  /** The definition that it has, or waits for. */
  name: string | undefined;
  awaited: string | undefined;
  /** Kept apart from the state, which other elements may share. */
  derived: Derived | undefined;
  isShared = false;
  readonly restored = new Map<string, unknown>();
  readonly seeded = new Map<string, Map<string, string>>();

  /** Changes when the state or the derived names are others. */
  private readonly signal = new Signal();

  constructor(readonly element: Element) {}

  declares(name: string): boolean {
    const raw = rawOf(this.holderOf(name));
    if (this.awaited || this.derives(name)) return true;
    // What is not enumerable is another element's computed name.
    const own = Object.getOwnPropertyDescriptor(raw, name);
    return own ? own.enumerable! : hasProperty(raw, name) && !(name in Object.prototype);
  }

  holderOf(name: string): Data {
    this.signal.track();
    if (this.derives(name)) return this.derived!.values;
    trackName(this.state, name);
    return this.state;
  }

  isOnItsWay(name: string): boolean {
    return this.derives(name) ? this.derived!.isOnItsWay(name) : !!this.awaited;
  }

  setState(state: object, awaited?: string): void {
    this.state = reactive(state as Data);
    this.awaited = awaited;
    this.restored.clear();
    this.seeded.clear();
    this.isShared = known.states.has(this.state);
    known.states.add(this.state);
    this.signal.announce(Cause.Replaced);
    publish(this, Topic.Defined);
  }

  setDerived(derived: Derived | undefined): void {
    this.derived = derived;
    this.signal.announce(Cause.Replaced);
  }

  private derives(name: string): boolean {
    return !!this.derived && name in this.derived.values;
  }
}

/** Gives the instance's element a scope, for as long as any instance holds it. */
export function holdScope(instance: Instance): Scope {
  const { element } = instance;
  const scope = getOrCreate(known.byElement, element, () => new Scope(element));
  instance.onRelease(
    subscribe(
      scope,
      Topic.Held,
      () => undefined,
      () => putInPlay(scope),
    ),
  );
  return scope;
}

function putInPlay(scope: Scope): () => void {
  const { element } = scope;
  scopes.set(element, scope);
  markForMorphs(element);
  return () => {
    scopes.delete(element);
    // With new options it is back at once, perhaps in the middle of a morph.
    afterFlush(() => isConnected(element) && !scopes.has(element) && unmark(element));
  };
}
