// The library keeps no record of its errors. Those that the markup alone causes can be found again.
import { tagOf } from '../../core/dom/index.js';
import type { ErrorDetail, Fault } from '../../core/messages/index.js';
import {
  type BehaviorView,
  behaviorsOn,
  enhancedElements,
  hiveElements,
  rehearseHive,
} from '../../core/inspection/index.js';
import { checkElement } from '../diagnosis/elements.js';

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
  for (const element of enhancedElements())
    for (const behavior of behaviorsOn(element))
      attempt(element, behavior.name, () => rehearse(behavior));
  for (const hive of hiveElements()) attempt(hive, tagOf(hive), () => rehearseHive(hive));
  return errors;
}

/** Repeats the steps that leave the page as it is, and throws what they threw the first time. */
function rehearse(behavior: BehaviorView): void {
  const options = behavior.compileOptions();
  for (const binding of behavior.listBindings()) binding.readSources();
  checkElement(behavior.name, behavior.element, options);
}
