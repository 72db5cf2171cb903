import { Cause } from '../updates/index.js';
import {
  type Method,
  type Place,
  checkCall,
  failForMethod,
  ownerOfLastStep,
  isBuiltIn,
  readMember,
} from '../expression/index.js';
import { announceWrite } from '../writer/index.js';

/** Matches the built-in methods that mutate their array, date, map or set. */
const CHANGES_IN_PLACE =
  /^(push|pop|(un)?shift|splice|sort|reverse|fill|copyWithin|add|delete|clear|set\w*)$/;

/**
 * Calls a method that an option names, with the `chosen` arguments or else the `usual` ones. A
 * built-in method never gets the `usual` arguments, because it would misinterpret them.
 */
export function callMethod(place: Place, usual: unknown[], chosen?: unknown[]): unknown {
  const name = place.path.at(-1)!;
  const holder = ownerOfLastStep(place);
  const found = readMember(holder, name);
  if (typeof found !== 'function') failForMethod(place);
  const method = checkCall(found as Method, holder, name);
  const result = method.apply(holder, chosen ?? (isBuiltIn(method) ? [] : usual));
  announceCall(place, method);
  return result;
}

/** Notifies the readers of an object if the method that was called is known to mutate it. */
export function announceCall(place: Place, method: Method): void {
  if (CHANGES_IN_PLACE.test(method.name) && isBuiltIn(method))
    announceWrite(place, Cause.Rearranged);
}
