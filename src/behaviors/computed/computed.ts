// be-computed adds read-only names to an element's scope, each with the value of a binding.
import { type Data, getOrCreate } from '../../core/base/index.js';
import { type Stop, Topic, fail, quote, stopAll, subscribe } from '../../core/messages/index.js';
import { MAIN, expectObject, toOptions } from '../../core/config/index.js';
import { parseName } from '../../core/expression/index.js';
import { type ValuePlan, compileBinding } from '../../core/resolver/index.js';
import type { BuiltIn } from '../../core/registry/index.js';
import { retainScope } from '../../core/state/index.js';
import { Computation } from './computation.js';

export const computed: BuiltIn<[name: string, valuePlan: ValuePlan][]> = {
  name: 'be-computed',
  statePriority: 2,

  expand: (text) => toOptions(text, /(?:)/),

  compile: (value) =>
    Object.entries(expectObject(value)).map(([key, written]) => [
      parseComputedName(key),
      compileBinding(written),
    ]),

  connect(controller, bindings) {
    const scope = retainScope(controller);
    const computations = new Map(
      bindings.map(([name, binding]) => [
        name,
        controller.own(new Computation(controller, name, binding)),
      ]),
    );
    let withdraw: Stop | undefined;
    const declare = () => {
      withdraw?.();
      const values = Object.create(null) as Data;
      const stops: Stop[] = [];
      for (const computation of computations.values()) {
        controller.guard(() => {
          stops.push(exposeOnState(scope.state, computation));
          defineName(values, computation.name, () => computation.get());
        });
      }
      withdraw = stopAll(stops);
      scope.setComputed({ values, isPending: (name) => computations.get(name)!.isWaiting });
    };
    declare();
    controller.onRelease(subscribe(scope, Topic.Defined, declare));
    controller.onRelease(() => {
      withdraw?.();
      scope.setComputed(undefined);
    });
  },
};

function parseComputedName(key: string): string {
  if (key === MAIN) fail('bad-option', 'each value needs a name, as in "total: price * qty"');
  return parseName(key);
}

function defineName(holder: Data, name: string, get: () => unknown): void {
  const set = () => fail('bad-binding', `${quote(name)} is computed, and cannot be assigned`);
  Object.defineProperty(holder, name, { get, set, configurable: true });
}

/** Holds computations by state and name. Elements that share a state may each compute one name. */
const exposedComputations = new WeakMap<Data, Map<string, Set<Computation>>>();

/**
 * Defines the computed name on the state, so that scripts and the state's own methods can read it.
 * If several elements compute the name, the state gives the first one's value.
 */
function exposeOnState(state: Data, computation: Computation): Stop {
  const { name } = computation;
  const byName = getOrCreate(exposedComputations, state, () => new Map());
  const all = getOrCreate(byName, name, () => new Set());
  if (!all.size && Object.hasOwn(state, name))
    fail('bad-option', `${quote(name)} is in the scope already, and cannot be computed too`);
  if (!all.size) defineName(state, name, valueOfFirst.bind(null, all));
  all.add(computation);
  return () => {
    all.delete(computation);
    if (!all.size) Reflect.deleteProperty(state, name);
  };
}

function valueOfFirst([first]: Set<Computation>): unknown {
  return first?.get();
}
