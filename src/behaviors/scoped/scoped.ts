// be-scoped gives an element and its descendants reactive state. The state is either data written
// in the attribute, or made by a function that was registered with `defineScope`.
import { attributeOf, isConnected } from '../../core/dom/index.js';
import { subscribe } from '../../core/messages/index.js';
import type { BuiltIn } from '../../core/registry/index.js';
import { retainScope, scopeDefinitions } from '../../core/state/index.js';
import { Lifetime } from './lifetime.js';
import { type Options, compile, expand } from './options.js';

/** Holds each element's `Lifetime`, which survives attribute changes and removal from the page. */
const lifetimes = new WeakMap<Element, Lifetime>();

export const scoped: BuiltIn<Options> = {
  name: 'be-scoped',
  statePriority: 2,
  expand,
  compile,

  connect(controller, options) {
    const { element } = controller;
    const { attribute } = controller.plan;
    const scope = retainScope(controller);
    let lifetime = lifetimes.get(element);
    if (!lifetime || lifetime.name !== options.name) {
      lifetime?.end();
      lifetimes.set(element, (lifetime = new Lifetime(scope, options.name)));
    }
    const apply = () => controller.guard(() => lifetime.apply(options.values, controller.depth));
    controller.onRelease(() => {
      if (!controller.hasEnded) return;
      lifetime.end();
      if (!attribute || !isConnected(element) || attributeOf(element, attribute) !== null) return;
      lifetimes.delete(element);
      scope.name = undefined;
      scope.setState({});
    });
    if (options.name && !scopeDefinitions.has(options.name))
      controller.onRelease(subscribe(scopeDefinitions, options.name, apply));
    apply();
  },
};
