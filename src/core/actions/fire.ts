import { native } from '../dom/index.js';
import { expectObject, expectString, unshared } from '../config/index.js';

export type Fire = (element: Element, value: unknown) => void;

/** A name gives a bubbling, composed event; `{type, init}` gives just what `init` says. The value is the default `detail`. */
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
