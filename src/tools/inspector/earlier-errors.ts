// The library keeps no record of its errors. Those that the markup alone causes can be found again.
import { tagOf } from '../../core/dom/index.js';
import type { ErrorDetail, Fault } from '../../core/messages/index.js';
import { checkBindable } from '../../behaviors/bound/bound.js';
import type { Options } from '../../behaviors/bound/options.js';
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
        const options = rehearse(use);
        // It checks its element as it connects, which cannot safely be repeated.
        if (use.behavior === 'be-bound') checkBindable(element, options as Options);
      });
    }
  }
  for (const [hive, check] of hiveRehearsals()) attempt(hive, tagOf(hive), check);
  return errors;
}
