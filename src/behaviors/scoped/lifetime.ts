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

/**
 * Manages the state that be-scoped gives one element, and the effects that start and stop with the
 * state. A `Lifetime` is also a job for the scheduler, which calls the state's `init` method.
 */
export class Lifetime implements Job {
  rank = 0;
  queuedAt = 0;
  /** The values from the attribute, as they were when it was last applied. */
  private appliedValues: Data | undefined;
  /**
   * Owns the effects that the definition's `make` function started. They are restarted when the
   * element returns to the page, because `make` does not run again.
   */
  private readonly makeEffects = this.createOwner();
  /** Owns the effects and the clean-up function of `init`, while the element is in the page. */
  private initRun: (EffectOwner & { cleanUp?: unknown }) | undefined;

  constructor(
    private readonly scope: Scope,
    readonly name: string | undefined,
  ) {
    scope.name = name;
  }

  /**
   * Creates the state. If the state exists, only values that changed in the attribute are assigned.
   */
  apply(values: Data, depth: number): void {
    const { scope, name, appliedValues } = this;
    const definition = name && scopeDefinitions.get(name);
    if (appliedValues) {
      this.assign(values, (key) => {
        const isNew = !(key in appliedValues) || !isSameData(appliedValues[key], values[key]);
        // A new starting value reaches only those who have stored no value of their own.
        const persistent = scope.persistentNames.get(key);
        if (isNew) persistent?.takeAsDefault();
        return isNew && !persistent?.isStored;
      });
      if (!this.initRun) for (const effect of this.makeEffects.effects) effect.start();
    } else if (name) {
      // The scope is marked as waiting for its definition. It keeps waiting if `make` throws, so
      // the markup keeps the content that the server sent.
      scope.setState({}, name);
      if (!definition) return;
      this.make(definition, values);
    } else scope.setState(copyValues(values));
    this.appliedValues = values;
    if (this.initRun) return;
    this.initRun = this.createOwner();
    // `init` runs before the element's bindings, which may need what `init` sets up.
    this.rank = rankAt(depth, Turn.Early);
    schedule(this);
  }

  end(): void {
    const { initRun } = this;
    if (!initRun) return;
    this.initRun = undefined;
    unschedule(this);
    for (const effect of [...this.makeEffects.effects, ...initRun.effects]) effect.stop();
    this.cleanUp(initRun.cleanUp);
  }

  run(): void {
    const { state, element } = this.scope;
    const initRun = this.initRun!;
    const onResult = (result: unknown) => {
      if (this.initRun === initRun) initRun.cleanUp = result;
      else this.cleanUp(result);
    };
    try {
      const { init } = state;
      if (typeof init !== 'function') return;
      // An `init` that takes the element as an argument waits until the element is fully parsed.
      // Bindings can use the state in the meantime.
      if (init.length && !isParsed(element)) {
        const retry = () => this.initRun === initRun && schedule(this);
        native(element).ownerDocument.addEventListener('readystatechange', retry, { once: true });
        return;
      }
      const result: unknown = withEffectOwner(initRun, (): unknown => init.call(state, element));
      if (result instanceof Promise) result.then(onResult, this.report);
      else onResult(result);
    } catch (error) {
      this.report(error);
    }
  }

  readonly report = (error: unknown): void => report(this.scope.element, 'be-scoped', error);

  /**
   * Creates the state from a definition. A value from the attribute is assigned to the result if
   * the definition's `make` function did not read the value, or left its key out of the result.
   */
  private make({ name, make }: ScopeDefinition<object>, values: Data): void {
    const unread = new Set(Object.keys(values));
    const given = trackFirstReads(copyValues(values), (key) => unread.delete(key));
    const outer = setReader(undefined);
    try {
      const state = withEffectOwner(this.makeEffects, () => make(given as never));
      if (!isObject(state) || state instanceof Promise)
        fail(
          'bad-option',
          `the scope ${quote(name)} must be made as an object; await in its init()`,
        );
      this.assign(values, (key) => unread.has(key) || !(key in state), reactive(state));
      this.scope.setState(state);
    } catch (error) {
      for (const effect of drain(this.makeEffects.effects)) effect.stop();
      throw error;
    } finally {
      setReader(outer);
    }
  }

  private assign(
    values: Data,
    shouldAssign: (key: string) => boolean,
    state = this.scope.state,
  ): void {
    for (const key of Object.keys(values).filter(shouldAssign)) {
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

/**
 * Copies the values for one element. Elements with the same attribute text share one options
 * object, even if the text is empty.
 */
function copyValues(values: Data): Data {
  return { ...unshared(values) };
}

/**
 * Calls `onRead` when a property of the object is first read. Each property becomes a plain data
 * property at its first use. Accessors are used because a proxy could not be cloned.
 */
function trackFirstReads(object: Data, onRead: (key: string) => void): Data {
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
