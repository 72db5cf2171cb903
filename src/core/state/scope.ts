import { type Data, getOrCreate, shared } from '../base/index.js';
import { isConnected } from '../dom/index.js';
import { Topic, publish, subscribe } from '../messages/index.js';
import { Cause, afterFlush, rawOf } from '../updates/index.js';
import { type Context, type NameScope, markForMorphs, scopes, unmark, withScope } from '../ownership/index.js';
import { hasProperty } from '../watching/index.js';
import { type Controller } from '../registry/index.js';
import { reactive, trackName } from './reactive.js';
import { trackerOf } from './tracker.js';

/** The names that be-computed gives a scope. */
export interface ComputedNames {
  readonly values: Data;
  isPending(name: string): boolean;
}

const known = shared('knownScopes', () => ({
  /** An element that leaves the page has its scope again when it comes back. */
  byElement: new WeakMap<Element, Scope>(),
  states: new WeakSet<object>(),
}));

/** The names of one element. It publishes `Topic.Defined` when it gets another state. */
export class Scope implements NameScope {
  state: Data = reactive({});
  context: Context | undefined;
  /** The definition that it has, or waits for. */
  name: string | undefined;
  awaited: string | undefined;
  /** Kept apart from the state, which other elements may share. */
  computed: ComputedNames | undefined;
  isShared = false;
  readonly restored = new Map<string, unknown>();
  readonly declaredByFields = new Map<string, Map<string, string>>();

  constructor(readonly element: Element) {}

  declares(name: string): boolean {
    trackName(this.state, name);
    if (this.awaited || this.computes(name)) return true;
    const raw = rawOf(this.state);
    // What is not enumerable is another element's computed name.
    const own = Object.getOwnPropertyDescriptor(raw, name);
    return own ? own.enumerable! : hasProperty(raw, name) && !(name in Object.prototype);
  }

  holderOf(name: string): Data {
    return this.computes(name) ? this.computed!.values : this.state;
  }

  isPending(name: string): boolean {
    return this.computes(name) ? this.computed!.isPending(name) : !!this.awaited;
  }

  setState(state: object, awaited?: string): void {
    this.announceNames();
    this.state = reactive(state as Data);
    this.awaited = awaited;
    this.restored.clear();
    this.declaredByFields.clear();
    this.isShared = known.states.has(this.state);
    known.states.add(this.state);
    publish(this, Topic.Defined);
  }

  setComputed(computed: ComputedNames | undefined): void {
    this.computed = computed;
    this.announceNames();
  }

  /** Whoever has asked for a name depends on the state's signal for it, even if the state lacks it. */
  private announceNames(): void {
    trackerOf(this.state)?.announceAll(Cause.Replaced);
  }

  private computes(name: string): boolean {
    return !!this.computed && name in this.computed.values;
  }
}

/** Gives the controller's element a scope, for as long as any controller holds it. */
export function holdScope(controller: Controller): Scope {
  const { element } = controller;
  const scope = getOrCreate(known.byElement, element, () => new Scope(element));
  controller.onRelease(
    subscribe(
      scope,
      Topic.Held,
      () => undefined,
      () => putInPlay(scope),
    ),
  );
  controller.context = withScope(element, controller.context);
  return scope;
}

function putInPlay(scope: Scope): () => void {
  const { element } = scope;
  scopes.set(element, scope);
  markForMorphs(element);
  return () => {
    scopes.delete(element);
    // With new options it is back at once, perhaps in the middle of a morph.
    afterFlush(() => {
      if (scopes.has(element)) return;
      scope.context = undefined;
      if (isConnected(element)) unmark(element);
    });
  };
}
