// This module has the rules for what markup may read and call. Every step of every path is checked
// here, in whichever syntax the path was written.
import { type Data, isObject } from '../base/index.js';
import { isNode, native } from '../dom/index.js';
import { fail, quote } from '../messages/index.js';
import { rawOf } from '../updates/index.js';
import type { Path } from '../config/index.js';

export type Method = (this: unknown, ...values: unknown[]) => unknown;

const DOCUMENT_NODE = 9;
const MAKES_CODE = /^((Async)?(Generator)?Function|eval)$/;

/** Lists the browser's methods that markup may call. None of them turns text into HTML or code. */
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

/**
 * Markup may call every method that these types define. A value's type is told by its
 * `Object.prototype.toString` tag and not with `instanceof`, because an iframe has its own classes.
 */
const PLAIN_TYPES = [String, Number, Boolean, Array, Date, Map, Set];

/**
 * Returns the value, but throws if it is a window, a document, a prototype or a function that
 * compiles code, since markup could reach everything else from those. `name` is the property or
 * variable that gave the value, for the error message.
 */
export function checkReadable<Value>(value: Value, name: string): Value {
  if (!isObject(value) && typeof value !== 'function') return value;
  // The checks bypass a reactive proxy, so that no watcher depends on the properties they read.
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

/** Reads a property and checks its value. The caller must have checked the key with `checkPath`. */
export function readMember(owner: unknown, key: string): unknown {
  if (typeof owner === 'function' && /^(call|apply|bind)$/.test(key))
    fail('refused', `the built-in method ${quote(key)} is refused`);
  const value = (owner as Data | undefined)?.[key];
  if (typeof value !== 'object' && typeof value !== 'function') return value;
  // A field named `reset`, for example, hides the form's member of that name. The member wins here.
  const isShadowedByField =
    isObject(value) && native(owner as Node) !== owner && key in HTMLFormElement.prototype;
  return checkReadable(
    isShadowedByField ? Reflect.get(HTMLFormElement.prototype, key, owner) : value,
    key,
  );
}

/**
 * Returns the value at the end of a path, or `undefined` if a step on the way is missing. `visit`
 * is called with the value of each step, if that value is an object.
 */
export function readPath(start: unknown, path: Path, visit?: (object: object) => void): unknown {
  let value = start;
  for (const step of path) {
    value = readMember(value, step);
    if (isObject(value)) visit?.(value);
  }
  return value;
}

/**
 * Returns whether the browser implements the function. The result of `bind` also prints as native
 * code, but does not count.
 */
export function isBuiltIn(method: Method): boolean {
  return (
    /^function [\w[\]. ]+\(\) \{\s+\[native code\]/.test(String(method)) &&
    !method.name.startsWith('bound ')
  );
}

/**
 * Returns the method if markup may call it on `holder`, and throws otherwise. `name` is the
 * method's name as the markup wrote it, for the error message.
 */
export function checkCall(method: Method, holder: unknown, name: string): Method {
  if (!isBuiltIn(method) || BUILT_IN_METHODS.includes(method.name)) return method;
  const tag = Object.prototype.toString.call(holder);
  const type = PLAIN_TYPES.find((one) => tag === `[object ${one.name}]`);
  return type && Object.hasOwn(type.prototype, method.name)
    ? method
    : fail('refused', `the built-in method ${quote(name)} is refused`);
}

/**
 * Returns a value that markup passes on or stores, but throws if it is a built-in function. The
 * receiver could call that function on any object, which would bypass `checkCall`.
 */
export function checkPassed(value: unknown): unknown {
  if (typeof value === 'function' && isBuiltIn(value as Method))
    fail('refused', `passing the built-in method ${quote(value.name)} as a value is refused`);
  return value;
}
