import type { Path } from '../config/index.js';
import {
  type Method,
  checkCall,
  failForMethod,
  isBuiltIn,
  readMember,
  readPath,
} from '../expression/index.js';

/** Calls a method that an option names. Built-in ones get only `chosen` arguments, since they would misread the usual ones. */
export function callMethod(
  recipient: unknown,
  path: Path,
  usual: unknown[],
  chosen: unknown[] | undefined,
): unknown {
  const name = path.at(-1)!;
  const holder = readPath(recipient, path.slice(0, -1));
  const found = readMember(holder, name);
  if (typeof found !== 'function') failForMethod(recipient, path.join('.'));
  const method = checkCall(found as Method, holder, name);
  return method.apply(holder, chosen ?? (isBuiltIn(method) ? [] : usual));
}
