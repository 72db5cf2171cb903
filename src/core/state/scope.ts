import { type Data, getOrCreate, shared } from '../base/index.js';
import { isConnected } from '../dom/index.js';
import { Topic, publish } from '../messages/index.js';
import { Cause, afterFlush, rawOf } from '../updates/index.js';
import {
  type Context,
  type NameScope,
  type PersistentName,
  markForMorphs,
  scopes,
  unmark,
  withScope,
} from '../ownership/index.js';
import { hasProperty } from '../watching/index.js';
import { type Controller } from '../registry/index.js';
import { reactive, trackName } from './reactive.js';
import { trackerOf } from './tracker.js';

/** The names that be-computed adds to a scope. */
export interface ComputedNames {
  readonly values: Data;
  isPending(name: string): boolean;
}

const knownScopes = shared('knownScopes', () => ({
  /** Keeps each element's scope, so that a removed element has the same one when it returns. */
  byElement: new WeakMap<Element, Scope>(),
  /** Holds every state that a scope has been given, to detect when scopes share one. */
  states: new WeakSet<object>(),
}));

/**
 * Holds the state and the computed names that one element offers to the markup on and inside it.
 * `Topic.Defined` is published on the scope when its state is replaced.
 */
export class Scope implements NameScope {
  /** The number of controllers that have retained the scope. */
  holders = 0;
  context: Context | undefined;
  name: string | undefined;
  awaitedDefinition: string | undefined;
  /**
   * The computed names are kept apart from the state, because other elements may share the state.
   */
  computed: ComputedNames | undefined;
  isShared = false;
  readonly persistentNames = new Map<string, PersistentName>();
  readonly declaredByFields = new Map<string, Map<string, string>>();

  private ownState: Data | undefined;

  constructor(readonly element: Element) {}

  /** The state is an empty object until `setState` is called. */
  get state(): Data {
    return (this.ownState ??= reactive({}));
  }

  /** Whether the scope has the name. The current reader comes to depend on the name either way. */
  declares(name: string): boolean {
    trackName(this.state, name);
    if (this.awaitedDefinition || this.computes(name)) return true;
    const raw = rawOf(this.state);
    // A non-enumerable property is a computed name of another element that shares this state.
    const own = Object.getOwnPropertyDescriptor(raw, name);
    return own ? own.enumerable! : hasProperty(raw, name) && !(name in Object.prototype);
  }

  computes(name: string): boolean {
    return !!this.computed && name in this.computed.values;
  }

  objectWithName(name: string): Data {
    return this.computes(name) ? this.computed!.values : this.state;
  }

  isPending(name: string): boolean {
    return this.computes(name) ? this.computed!.isPending(name) : !!this.awaitedDefinition;
  }

  setState(state: object, awaited?: string): void {
    this.announceNames();
    this.ownState = reactive(state as Data);
    this.awaitedDefinition = awaited;
    this.declaredByFields.clear();
    this.isShared = knownScopes.states.has(this.state);
    knownScopes.states.add(this.state);
    publish(this, Topic.Defined);
  }

  setComputed(computed: ComputedNames | undefined): void {
    this.computed = computed;
    this.announceNames();
  }

  /**
   * Makes every watcher that has looked up a name in this scope stale. `declares` makes a watcher
   * depend on the state's signal for the name, even if the state lacks that name.
   */
  private announceNames(): void {
    if (this.ownState) trackerOf(this.ownState)?.announceAll(Cause.Replaced);
  }
}

/** Gives the controller's element a scope, which lasts until its last controller is released. */
export function retainScope(controller: Controller): Scope {
  const { element } = controller;
  const scope = getOrCreate(knownScopes.byElement, element, () => new Scope(element));
  scope.holders++;
  scopes.set(element, scope);
  markForMorphs(element);
  controller.onRelease(() => releaseScope(scope));
  controller.context = withScope(element, controller.context);
  return scope;
}

function releaseScope(scope: Scope): void {
  const { element } = scope;
  if (--scope.holders) return;
  scopes.delete(element);
  // A behavior that gets new options retains the scope again at once, perhaps in the middle of a
  // morph. The context and the marker attribute are therefore kept until the flush is over.
  afterFlush(() => {
    if (scope.holders) return;
    scope.context = undefined;
    if (isConnected(element)) unmark(element);
  });
}
