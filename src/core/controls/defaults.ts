// What the markup gives a built-in control, whatever has been entered since.
import { oncePerBatch } from '../updates/index.js';
import { peersOf } from './groups.js';
import { type Control, SELECT, isNativeControl, kindOf } from './kinds.js';
import { optionsOf } from './options.js';

/** A checkbox gives a boolean, and any other the texts that a reset would leave it with. */
export function readDefault(control: Element): boolean | string[] | undefined {
  if (!isNativeControl(control)) return undefined;
  const kind = kindOf(control)!;
  if (kind.box === 'checkbox') return control.defaultChecked;
  if (kind.box) {
    const peers = peersOf(control) as Control[];
    // Each radio of a group asks, and they share one look at it.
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
