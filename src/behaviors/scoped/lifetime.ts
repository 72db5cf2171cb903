import { type Data, drain, isObject } from '../../core/base/index.js';
import { isParsed, native } from '../../core/dom/index.js';
import { fail, quote, report } from '../../core/messages/index.js';
import {
  type Job,
  Turn,
  rankAt,
  setReader,
  schedule,
  unschedule,
} from '../../core/updates/index.js';
import { unshared } from '../../core/config/index.js';
import {
  type Effect,
  type EffectOwner,
  type Scope,
  type ScopeDefinition,
  reactive,
  scopeDefinitions,
  withEffectOwner,
} from '../../core/state/index.js';
import { isSameData } from './options.js';

/** The state that be-scoped gives one element, and all that starts and ends with it. Its job is `init`. */
export class Lifetime implements Job {
  rank = 0;
  queuedAt = 0;
  /** The values of the attribute that was applied last. */
  private written: Data | undefined;
  /** Those that `make` started. It does not run again when the element comes back, so they do. */
  private readonly lasting = this.createOwner();
  /** Those that `init` started, while the element is in the page. */
  private visit: (EffectOwner & { cleanUp?: unknown }) | undefined;

  constructor(
    private readonly scope: Scope,
    readonly name: string | undefined,
  ) {
    scope.name = name;
  }

  /** Makes the state or, if it is there, assigns the names whose written value is another. */
  apply(values: Data, depth: number): void {
    const { scope, name, written } = this;
    const definition = name && scopeDefinitions.get(name);
    if (written) {
      this.assign(values, (key) => !(key in written) || !isSameData(written[key], values[key]));
      if (!this.visit) for (const effect of this.lasting.effects) effect.start();
    } else if (name) {
      // It stays so if `make` throws, and the markup then keeps what the server sent.
      scope.setState({}, name);
      if (!definition) return;
      this.make(definition, values);
    } else scope.setState(ownValues(values));
    this.written = values;
    if (this.visit) return;
    this.visit = this.createOwner();
    // `init` runs ahead of the element's bindings, which may need what it sets up.
    this.rank = rankAt(depth, Turn.Early);
    schedule(this);
  }

  end(): void {
    const { visit } = this;
    if (!visit) return;
    this.visit = undefined;
    unschedule(this);
    for (const effect of [...this.lasting.effects, ...visit.effects]) effect.stop();
    this.cleanUp(visit.cleanUp);
  }

  run(): void {
    const { state, element } = this.scope;
    const visit = this.visit!;
    const onResult = (result: unknown) => {
      if (this.visit === visit) visit.cleanUp = result;
      else this.cleanUp(result);
    };
    try {
      const { init } = state;
      if (typeof init !== 'function') return;
      // One that asks for its element must see all of it. The state is of use meanwhile.
      if (init.length && !isParsed(element)) {
        const retry = () => this.visit === visit && schedule(this);
        native(element).ownerDocument.addEventListener('readystatechange', retry, { once: true });
        return;
      }
      const result: unknown = withEffectOwner(visit, (): unknown => init.call(state, element));
      if (result instanceof Promise) result.then(onResult, this.report);
      else onResult(result);
    } catch (error) {
      this.report(error);
    }
  }

  readonly report = (error: unknown): void => report(this.scope.element, 'be-scoped', error);

  /** A starting value that `make` has not looked at, or has left out, is laid over its result. */
  private make({ name, make }: ScopeDefinition<object>, values: Data): void {
    const unread = new Set(Object.keys(values));
    const given = noticingReads(ownValues(values), (key) => unread.delete(key));
    const outer = setReader(undefined);
    try {
      const state = withEffectOwner(this.lasting, () => make(given as never));
      if (!isObject(state) || state instanceof Promise)
        fail(
          'bad-option',
          `the scope ${quote(name)} must be made as an object; await in its init()`,
        );
      this.assign(values, (key) => unread.has(key) || !(key in state), reactive(state));
      this.scope.setState(state);
    } catch (error) {
      for (const effect of drain(this.lasting.effects)) effect.stop();
      throw error;
    } finally {
      setReader(outer);
    }
  }

  private assign(values: Data, isDue: (key: string) => boolean, state = this.scope.state): void {
    for (const key of Object.keys(values).filter(isDue)) {
      try {
        state[key] = unshared(values[key]);
      } catch (error) {
        this.report(error);
      }
    }
  }

  private cleanUp(result: unknown): void {
    try {
      if (typeof result === 'function') result.call(this.scope.state);
    } catch (error) {
      this.report(error);
    }
  }

  private createOwner(): EffectOwner {
    return { effects: new Set<Effect>(), report: (error) => this.report(error) };
  }
}

/** Elements with the same text have the same options, also where that text is empty. */
function ownValues(values: Data): Data {
  return { ...unshared(values) };
}

/** Each property is an ordinary one again from its first use. A proxy could not be cloned. */
function noticingReads(object: Data, onRead: (key: string) => void): Data {
  for (const [key, value] of Object.entries(object)) {
    const set = (given: unknown) =>
      Object.defineProperty(object, key, { value: given, writable: true });
    const get = () => {
      onRead(key);
      set(value);
      return value;
    };
    Object.defineProperty(object, key, { get, set });
  }
  return object;
}
