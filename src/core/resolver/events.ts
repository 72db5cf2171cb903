import { type Data, isPlainObject, toArray } from '../base/index.js';
import { PARKED, attributeOf, native } from '../dom/index.js';
import { expectObject, parsePath } from '../config/index.js';
import { readPath } from '../expression/index.js';

export type EventTest = (event: Event) => boolean;

export function compileEventFilter({ eventFilter }: Data): EventTest | undefined {
  return eventFilter === undefined ? eventFilter : compileMatch(eventFilter);
}

/** Each key is a path. An array accepts any of its values, and an object tests further in. */
function compileMatch(wanted: unknown): (subject: unknown) => boolean {
  const tests = Object.entries(expectObject(wanted, 'eventFilter')).map(([key, accepted]) => {
    const path = parsePath(key, 'eventFilter');
    const test = isPlainObject(accepted)
      ? compileMatch(accepted)
      : (value: unknown) => toArray(accepted).includes(value);
    return (subject: unknown) => test(readPath(subject, path));
  });
  return (subject) => tests.every((test) => test(subject));
}

/** Enables an element that shipped disabled, once as many listeners are ready as `disabled` counts. */
export function nudge(element: Element): void {
  const waitingFor = Number(attributeOf(element, 'disabled'));
  if (waitingFor > 1) native(element).setAttribute('disabled', String(waitingFor - 1));
  // A hidden branch enables its own controls when it shows.
  else if (attributeOf(element, `${PARKED}disabled`) === null)
    native(element).removeAttribute('disabled');
}
