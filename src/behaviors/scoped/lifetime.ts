import { type Data, drain, isObject } from '../../core/base/index.js';
import { isParsed, native } from '../../core/dom/index.js';
import { fail, quote, report } from '../../core/messages/index.js';
import { type Job, readFor, schedule, unschedule } from '../../core/updates/index.js';
import { depthOf } from '../../core/ownership/index.js';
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
  apply(values: Data): void {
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
    } else scope.setState(copyOf(values));
    this.written = values;
    if (this.visit) return;
    this.visit = this.createOwner();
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

  /** Ahead of the element's bindings, which may need what `init` sets up. */
  rank(): number {
    return depthOf(this.scope.element) - 0.5;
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
    const given = noticingReads(copyOf(values), (key) => unread.delete(key));
    const outer = readFor(undefined);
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
      readFor(outer);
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
function copyOf(values: Data): Data {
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
