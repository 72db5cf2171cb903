// This module reads the value that the markup gives a built-in control, ignoring any later edits.
import { oncePerBatch } from '../updates/index.js';
import { peersOf } from './groups.js';
import { type Control, SELECT, isNativeControl, kindOf } from './kinds.js';
import { optionsOf } from './options.js';

/**
 * Returns the state that a form reset would give a built-in control: a boolean for a checkbox, and
 * an array of values for any other control.
 */
export function readDefault(control: Element): boolean | string[] | undefined {
  if (!isNativeControl(control)) return undefined;
  const kind = kindOf(control)!;
  if (kind.box === 'checkbox') return control.defaultChecked;
  if (kind.box) {
    const peers = peersOf(control) as Control[];
    // Every radio of a group needs the same result, so the group is searched only once.
    return oncePerBatch(peers, 'default', () => [
      peers.findLast((radio) => radio.defaultChecked)?.value ?? '',
    ]);
  }
  if (kind !== SELECT) return [control.defaultValue];
  const options = optionsOf(control);
  const marked = options.filter((option) => option.defaultSelected);
  if (control.multiple) return marked.map((option) => option.value);
  return [(marked.at(-1) ?? options.find((option) => !option.disabled))?.value ?? ''];
}
