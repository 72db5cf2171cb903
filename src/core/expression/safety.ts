// What markup may read and call. Every step of every path, however it was written, comes through here.
import { type Data, isObject } from '../base/index.js';
import { isNode, native } from '../dom/index.js';
import { fail, quote } from '../messages/index.js';
import { rawOf } from '../updates/index.js';
import type { Path } from '../config/index.js';

export type Method = (this: unknown, ...values: unknown[]) => unknown;

const DOCUMENT_NODE = 9;
const MAKES_CODE = /^((Async)?(Generator)?Function|eval)$/;

/** The browser's methods that markup may call. None of them turns text into markup or code. */
export const BUILT_IN_METHODS = [
  'blur',
  'checkValidity',
  'click',
  'close',
  'focus',
  'hidePopover',
  'load',
  'pause',
  'play',
  'preventDefault',
  'reportValidity',
  'requestClose',
  'requestFullscreen',
  'requestSubmit',
  'reset',
  'scrollIntoView',
  'select',
  'show',
  'showModal',
  'showPicker',
  'showPopover',
  'stepDown',
  'stepUp',
  'stopImmediatePropagation',
  'stopPropagation',
  'togglePopover',
];

/** The types whose own methods may all be called. They go by tag, since a frame has classes of its own. */
const PLAIN_TYPES = [String, Number, Boolean, Array, Date, Map, Set];

/** Returns the value, unless it would open the way to everything else. `name` is what led to it. */
export function admit<Value>(value: Value, name: string): Value {
  if (!isObject(value) && typeof value !== 'function') return value;
  // A reader of reactive data must not come to depend on these names.
  const object = rawOf(value) as Data;
  if (object.window === object || (object.nodeType === DOCUMENT_NODE && isNode(object)))
    fail('refused', `${quote(name)} leads to a document or window, which is refused`);
  if ((object.constructor as Method | undefined)?.prototype === object || makesCode(value))
    fail('refused', `${quote(name)} leads to a prototype or to Function, which is refused`);
  return value;
}

function makesCode(value: unknown): boolean {
  return typeof value === 'function' && MAKES_CODE.test(value.name) && isBuiltIn(value as Method);
}

/** The key has passed `checkPath`. */
export function readMember(owner: unknown, key: string): unknown {
  if (typeof owner === 'function' && /^(call|apply|bind)$/.test(key))
    fail('refused', `the built-in method ${quote(key)} is refused`);
  const value = (owner as Data | undefined)?.[key];
  if (typeof value !== 'object' && typeof value !== 'function') return value;
  // A form's field may have the name of one of its members.
  const isHidden =
    isObject(value) && native(owner as Node) !== owner && key in HTMLFormElement.prototype;
  return admit(isHidden ? Reflect.get(HTMLFormElement.prototype, key, owner) : value, key);
}

/** Follows a path, giving `undefined` where it ends early. `visit` gets the objects met. */
export function readPath(start: unknown, path: Path, visit?: (object: object) => void): unknown {
  let value = start;
  for (const step of path) {
    value = readMember(value, step);
    if (isObject(value)) visit?.(value);
  }
  return value;
}

/** Bound functions print as native code too. */
export function isBuiltIn(method: Method): boolean {
  return (
    /^function [\w[\]. ]+\(\) \{\s+\[native code\]/.test(String(method)) &&
    !method.name.startsWith('bound ')
  );
}

/** Returns the method, if markup may call it on the holder. `name` is how the markup knows it. */
export function checkCall(method: Method, holder: unknown, name: string): Method {
  if (!isBuiltIn(method) || BUILT_IN_METHODS.includes(method.name)) return method;
  const tag = Object.prototype.toString.call(holder);
  const type = PLAIN_TYPES.find((one) => tag === `[object ${one.name}]`);
  return type && Object.hasOwn(type.prototype, method.name)
    ? method
    : fail('refused', `the built-in method ${quote(name)} is refused`);
}

/** Whoever is given a function may call it on anything, so it must be one of the page's or ours. */
export function checkPassed(value: unknown): unknown {
  if (typeof value === 'function' && isBuiltIn(value as Method))
    fail('refused', `passing the built-in method ${quote(value.name)} as a value is refused`);
  return value;
}
