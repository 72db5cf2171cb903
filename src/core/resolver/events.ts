import { type Data, isPlainObject, toArray } from '../base/index.js';
import { SAVED_PREFIX, attributeOf, native } from '../dom/index.js';
import { expectObject, parsePath } from '../config/index.js';
import { readPath } from '../expression/index.js';
import { editing } from '../controls/index.js';

export type EventTest = (event: Event) => boolean;

export function compileEventFilter({ eventFilter }: Data): EventTest | undefined {
  return eventFilter === undefined ? eventFilter : compileMatch(eventFilter);
}

/**
 * Compiles an `eventFilter` object to a test. Each key is a path to read on the subject. An array
 * lists the accepted values, and a nested object is a filter for the value at that path.
 */
function compileMatch(wanted: unknown): (subject: unknown) => boolean {
  const tests = Object.entries(expectObject(wanted, 'eventFilter')).map(([key, accepted]) => {
    const path = parsePath(key, 'eventFilter');
    const test = isPlainObject(accepted)
      ? compileMatch(accepted)
      : (value: unknown) => toArray(accepted).includes(value);
    // A key that ends a composition counts as composing, although its events do not say so.
    const isComposed = (event: unknown) =>
      key === 'isComposing' && editing.isKeyComposed && !!(event as KeyboardEvent).key;
    return (subject: unknown) => test(isComposed(subject) || readPath(subject, path));
  });
  return (subject) => tests.every((test) => test(subject));
}

/**
 * Implements the option `nudge`, which enables a disabled element once its listeners are ready.
 * With `disabled="2"`, the first call lowers the count and the second removes the attribute.
 */
export function nudge(element: Element): void {
  const waitingFor = Number(attributeOf(element, 'disabled'));
  if (waitingFor > 1) native(element).setAttribute('disabled', String(waitingFor - 1));
  // A control that a hidden branch has disabled stays so. The branch enables it when it is shown.
  else if (attributeOf(element, `${SAVED_PREFIX}disabled`) === null)
    native(element).removeAttribute('disabled');
}
