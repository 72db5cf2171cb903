import type { Data } from '../base/collections.js';
import { describe, fail, quote } from '../base/errors.js';
import { isElement, native } from '../base/dom.js';
import { type Path, readPath } from '../config/path.js';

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
  'togglePopover',
];

type Method = (this: unknown, ...values: unknown[]) => unknown;

/** Built-in methods get only `chosen` arguments, since they would misread the usual ones. */
export function callMethod(
  recipient: unknown,
  path: Path,
  usual: unknown[],
  chosen: unknown[] | undefined,
): unknown {
  const name = path.at(-1)!;
  const holder = readPath(recipient, path.slice(0, -1)) as Data | undefined;
  // A form's field may have the method's name.
  const isHidden = isElement(holder) && native(holder) !== holder && isElement(holder[name]);
  const method = (
    isHidden ? Reflect.get(HTMLFormElement.prototype, name, holder) : holder?.[name]
  ) as unknown;
  if (typeof method !== 'function') {
    fail(
      'missing-method',
      `${isElement(recipient) ? describe(recipient) : 'the item'} has no method ${quote(path.join('.'))}`,
    );
  }
  if (!isBuiltIn(method as Method)) return (method as Method).apply(holder, chosen ?? usual);
  if (!BUILT_IN_METHODS.includes(method.name))
    fail('refused', `the built-in method ${quote(name)} is refused`);
  return (method as Method).apply(holder, chosen ?? []);
}

/** Bound functions print as native code too. */
export function isBuiltIn(method: Method): boolean {
  return (
    /^function \w+\(\) \{\s+\[native code\]/.test(String(method)) &&
    !method.name.startsWith('bound ')
  );
}
