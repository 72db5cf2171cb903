// The library keeps no record of its errors. Those that the markup alone causes can be found again.
import { checkBindable } from '../../behaviors/bound/bound.js';
import { tagOf } from '../../core/base/dom.js';
import { type ErrorDetail, type Fault, fail } from '../../core/base/errors.js';
import { hiveRehearsals, rehearse, takeSnapshot } from './library.js';

export function earlierErrors(): [Element, ErrorDetail][] {
  const errors: [Element, ErrorDetail][] = [];
  const attempt = (element: Element, behavior: string, check: () => void) => {
    try {
      check();
    } catch (error) {
      const fault = (error as Error | null)?.name === 'BeKitError' ? (error as Fault) : undefined;
      const message = fault?.message ?? String(error);
      errors.push([element, { behavior, code: fault?.code ?? 'exception', message }]);
    }
  };
  for (const [element, uses] of takeSnapshot()) {
    for (const use of uses) {
      attempt(element, use.behavior, () => {
        rehearse(use);
        checkElement(element, use.behavior);
      });
    }
  }
  for (const [hive, check] of hiveRehearsals()) attempt(hive, tagOf(hive), check);
  return errors;
}

/** These behaviors check their element as they connect, which cannot safely be repeated. */
function checkElement(element: Element, behavior: string): void {
  if (behavior === 'be-switched' && tagOf(element) !== 'template')
    fail('wrong-element', 'it belongs on a <template>');
  if (behavior === 'be-bound') checkBindable(element);
}
