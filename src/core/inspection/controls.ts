import { isSameList } from '../base/index.js';
import { locate, ownerOfLastStep } from '../expression/index.js';
import { CUSTOM, isRadio, kindOf, peersOf } from '../controls/index.js';
import type { Binding } from '../resolver/index.js';
import { type Controller, enhancementsOf } from '../registry/index.js';

/** Whether the library takes the element for a custom control, and so uses its `value` property. */
export function isCustomControl(element: Element): boolean {
  return kindOf(element) === CUSTOM;
}

/** Whether the element is a radio that be-bound ties to other data than the first of its group. */
export function isRadioOfOtherData(element: Element): boolean {
  const first = isRadio(element) && peersOf(element).find(boundSlotOf);
  const own = boundSlotOf(element);
  return !!first && !!own && !isSameList(own, boundSlotOf(first)!);
}

/** The object and the key that the element's be-bound writes to, once that has a value. */
function boundSlotOf(element: Element): unknown[] | undefined {
  const [controller] = enhancementsOf(element, 'be-bound') as Controller[];
  const binding = controller?.owned[0] as Binding | undefined;
  if (!binding?.hasValue) return undefined;
  const place = locate(binding.valuePlan.expression, {}, binding);
  return [ownerOfLastStep(place), place.path.at(-1)];
}
