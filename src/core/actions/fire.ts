import { native } from '../dom/index.js';
import { expectObject, expectString, unshared } from '../config/index.js';

export type Fire = (element: Element, value: unknown) => void;

/**
 * Compiles the `fire` option. A string gives a bubbling, composed event, and `{type, init}` gives
 * an event with only the settings in `init`. The value is the `detail`, unless `init` has one.
 */
export function compileFire(written: unknown): Fire {
  const { type, init } =
    typeof written === 'string'
      ? { type: written, init: { bubbles: true, composed: true } }
      : expectObject(written, 'fire');
  const name = expectString(type, 'fire.type');
  const settings = expectObject(init, 'fire.init');
  return (element, detail) => {
    native(element).dispatchEvent(new CustomEvent(name, { detail, ...unshared(settings) }));
  };
}
