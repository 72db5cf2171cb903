// A page may have thousands of fields and options. They all share one accessor for each watched
// property, because a prototype or a pair of closures for each would slow them all down.
import { getOrCreate } from '../base/index.js';
import { isCustom, isElement } from '../dom/index.js';
import { type Stop, publish } from '../messages/index.js';
import { awaitedTag } from './definitions.js';
import { defineAccessor, prototypeOf } from './intercept.js';

const accessors = new Map<string, PropertyDescriptor>();

/** Whether the object is a built-in form control that inherits the property. */
export function inheritsAsControl(owner: object, name: string): boolean {
  return (
    isElement(owner) &&
    !isCustom(owner) &&
    'form' in owner &&
    name in owner &&
    !Object.hasOwn(owner, name) &&
    !awaitedTag(owner)
  );
}

/** Gives the control an own accessor, which forwards to the inherited one and publishes `topic`. */
export function interceptOnControl(control: object, name: string, topic: string): Stop {
  const accessor = getOrCreate(accessors, name, () => createAccessor(name, topic));
  return defineAccessor(control, name, accessor);
}

/**
 * Creates the accessor that all controls share. If `interceptOnControl` created it, its functions
 * would close over the first control, and keep that control from being garbage-collected.
 */
function createAccessor(name: string, topic: string): PropertyDescriptor {
  return {
    configurable: true,
    get(this: object): unknown {
      return Reflect.get(prototypeOf(this), name, this);
    },
    set(this: object, value: unknown) {
      Reflect.set(prototypeOf(this), name, value, this);
      publish(this, topic);
    },
  };
}
