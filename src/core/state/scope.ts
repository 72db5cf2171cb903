import { type Data, getOrCreate, shared } from '../base/index.js';
import { SCOPED, isConnected, native } from '../dom/index.js';
import { Topic, publish, stopAll, subscribe } from '../messages/index.js';
import { Cause, Signal } from '../updates/index.js';
import { type NameScope, scopes } from '../ownership/index.js';
import { type Instance, refreshSoon } from '../registry/index.js';
import { reactive } from './reactive.js';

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
  /** The names whose values came from storage. */
  readonly restored = new Set<string>();

  private isShared = false;
  /** Changes when the state or the derived names are others. */
  private readonly signal = new Signal();

  constructor(readonly element: Element) {}

  declares(name: string): boolean {
    return name in this.holderOf(name) || !!this.awaited;
  }

  holderOf(name: string): Data {
    this.signal.track();
    return this.derives(name) ? this.derived!.values : this.state;
  }

  isOnItsWay(name: string): boolean {
    return this.derives(name) ? this.derived!.isOnItsWay(name) : !!this.awaited;
  }

  isFresh(name: string): boolean {
    return !this.isShared && !this.restored.has(name);
  }

  setState(state: object, awaited?: string): void {
    this.state = reactive(state as Data);
    this.awaited = awaited;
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

/** No server sends the mark, so a morph takes it away. That tells that the content must be written again. */
function putInPlay(scope: Scope): () => void {
  const { element } = scope;
  const mark = () => native(element).setAttribute(SCOPED, '');
  const onMorph = () => {
    mark();
    refreshSoon(element);
  };
  scopes.set(element, scope);
  mark();
  return stopAll([
    subscribe(element, Topic.Morphed, onMorph),
    () => {
      scopes.delete(element);
      if (isConnected(element)) native(element).removeAttribute(SCOPED);
    },
  ]);
}
