import { type Data, toArray } from '../base/collections.js';
import { attributeOf, native } from '../base/dom.js';
import { expectObject } from '../config/options.js';
import { parsePath, readPath } from '../config/path.js';

export type EventTest = (event: Event) => boolean;

/** Each key is a path on the event; an array accepts any of its values. */
export function compileEventFilter({ eventFilter }: Data): EventTest | undefined {
  if (eventFilter === undefined) return undefined;
  const tests = Object.entries(expectObject(eventFilter, 'eventFilter')).map(
    ([key, accepted]) => [parsePath(key, 'eventFilter'), toArray(accepted)] as const,
  );
  return (event) => tests.every(([path, accepted]) => accepted.includes(readPath(event, path)));
}

/** Enables an element that shipped disabled, once as many listeners are ready as `disabled` counts. */
export function nudge(element: Element): void {
  const waitingFor = Number(attributeOf(element, 'disabled'));
  if (waitingFor > 1) native(element).setAttribute('disabled', String(waitingFor - 1));
  // A hidden branch enables its own controls when it shows.
  else if (attributeOf(element, 'data-switched-disabled') === null)
    native(element).removeAttribute('disabled');
}
