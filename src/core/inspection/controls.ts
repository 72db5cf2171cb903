import { CUSTOM, kindOf } from '../controls/index.js';

/** Whether the library takes the element for a custom control, and so uses its `value` property. */
export function isCustomControl(element: Element): boolean {
  return kindOf(element) === CUSTOM;
}
